package io.forager.knapsack.internal.model;

import io.forager.core.Search;
import io.forager.core.StopReason;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a solve has found, in the user's own decimals: the best set, and whether it is proven. */
public final class Incumbent {
  /** Where values had to be rounded, a proof holds to within this share of the total. */
  private static final BigDecimal ROUNDED_PROOF = new BigDecimal("1e-9");

  /** A search takes a plan this near its bound as proven, which whole units may not bear out. */
  private static final double NEAREST_OPEN_BOUND = 1e-11;

  private final Instance instance;
  private final Search<?> search;
  private final ObjDoubleConsumer<boolean[]> taker;
  private boolean @Nullable [] best;
  private BigDecimal total = BigDecimal.ZERO;
  private boolean proven;

  /** The taker hands a set and its objective to the search. */
  public Incumbent(Instance instance, Search<?> search, ObjDoubleConsumer<boolean[]> taker) {
    this.instance = instance;
    this.search = search;
    this.taker = taker;
  }

  /** The problem as the user gave it. */
  public Instance instance() {
    return instance;
  }

  /** The clock, limits and threads. */
  public Search<?> search() {
    return search;
  }

  /** The best set so far. */
  public Optional<boolean[]> best() {
    return Optional.ofNullable(best);
  }

  /** Whether the best set is proven. */
  public boolean isProven() {
    return proven;
  }

  /** Keeps a feasible set if it is worth more than the best, or as much for less, and says so. */
  public boolean offer(boolean[] chosen) {
    BigDecimal worth = instance.worth(chosen);
    int order = best == null ? 1 : worth.compareTo(total);
    if (order < 0 || (order == 0 && !winsTie(chosen))) {
      return false;
    }
    best = chosen;
    total = worth;
    // A double may not tell the two sets apart; the checker sets the final figure.
    taker.accept(chosen, Math.max(worth.doubleValue(), Math.nextUp(search.bestObjective())));
    return true;
  }

  /** Shows the user a bound, in these units, that no set is known to meet. */
  void showBound(long bound, Scaled profits) {
    double value = profits.decimal(bound).doubleValue();
    boolean unitShows = profits.isExact() && Math.abs(bound) * NEAREST_OPEN_BOUND < 1;
    search.offerBound(unitShows ? value : value + NEAREST_OPEN_BOUND * Math.abs(value));
  }

  /** Takes a bound that the best set meets in these units: a proof, unless they are too coarse. */
  void meetBound(long bound, Scaled profits) {
    BigDecimal doubt = profits.decimal(bound).subtract(total);
    if (doubt.compareTo(ROUNDED_PROOF.multiply(total.abs())) > 0) {
      showBound(bound, profits);
    } else {
      proven = true;
      search.stop(StopReason.PROVEN);
    }
  }

  /** Takes back any proof, since a set has shown a claim to be false. */
  void dropBound() {
    search.warn("a plan beat the solver's bound, so that bound was dropped; report this");
    if (proven) {
      proven = false;
      search.stop(StopReason.COMPLETED);
    }
  }

  /** Of sets worth the same, the cheaper wins, and then the one that starts its projects sooner. */
  private boolean winsTie(boolean[] chosen) {
    if (best == null || Arrays.equals(chosen, best)) {
      return false;
    }
    int byCost =
        Amounts.total(instance.costs(), chosen).compareTo(Amounts.total(instance.costs(), best));
    return byCost < 0
        || (byCost == 0 && instance.items().hasYears() && sumOfStarts(chosen) < sumOfStarts(best));
  }

  private long sumOfStarts(boolean[] chosen) {
    return IntStream.range(0, chosen.length)
        .filter(item -> chosen[item])
        .mapToLong(instance.items()::start)
        .sum();
  }
}
