package io.forager.lotsizing.internal.search;

import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the MIPs can learn from another method. */
interface Guide {
  /** Knows nothing. */
  Guide NONE = new Guide() {};

  /** The network, if it is the whole problem. */
  default @Nullable Network exactNetwork() {
    return null;
  }

  /** Set-ups that fit the capacities, though perhaps not the other rules. */
  default Optional<Fixing> hint() {
    return Optional.empty();
  }

  /** How far a relaxation is from each of a plan's set-ups. */
  default Optional<ToDoubleFunction<Lot>> doubts(Plan plan) {
    return Optional.empty();
  }
}
