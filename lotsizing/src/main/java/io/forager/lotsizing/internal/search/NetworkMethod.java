package io.forager.lotsizing.internal.search;

import io.forager.core.Search;
import io.forager.lotsizing.internal.bound.Pricing;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * For problems of one level: prices the network for a bound, and lets the colony build and anneal
 * its set-up patterns. {@link Budget} says how much of each.
 */
final class NetworkMethod implements Method, Guide {
  private static final int ANTS = 4;
  private static final int GUIDED_ANTS = 3;
  private static final int ITERATIONS_PER_ROUND = 2;
  private static final int LATE_TURNS = 4;

  private final Incumbent<?> incumbent;
  private final Search<?> search;
  private final Network network;
  private final boolean pheromone;
  private final Pricing pricing;
  private final Colony colony;
  private final Budget budget;
  private final boolean isExact;

  /** Patterns that ignore the sizes of lots would never be plans, so only the bound is of use. */
  private final boolean hasAnts;

  NetworkMethod(Incumbent<?> incumbent, Network network, boolean pheromone) {
    this.incumbent = incumbent;
    this.network = network;
    this.pheromone = pheromone;
    search = incumbent.search();
    isExact = Network.isExactFor(incumbent.instance());
    hasAnts = !incumbent.instance().hasLotRules();
    budget = new Budget(network, isExact);
    pricing = new Pricing(network, search);
    colony = new Colony(incumbent, network, pricing);
  }

  @Override
  public void start() {
    price(budget.firstPricingBlocks(search.evaluationsLeft()));
    if (hasAnts && !search.shouldStop()) {
      colony.run(0, 1, 1, budget.firstAntWork());
    }
  }

  @Override
  public void round(int turn) {
    // A relaxation's patterns must still be repaired, so it leaves the first turns to the others.
    int round = isExact ? turn : turn - LATE_TURNS;
    if (round < 0) {
      price(1);
      return;
    }
    price(budget.pricingBlocks(round, search.evaluationsLeft()));
    if (hasAnts && !search.shouldStop()) {
      int guided = pheromone && colony.hasFit() ? GUIDED_ANTS : 0;
      colony.run(guided, ANTS - guided, ITERATIONS_PER_ROUND, budget.antWork(round));
    }
  }

  @Override
  public @Nullable Network exactNetwork() {
    return isExact ? network : null;
  }

  @Override
  public Optional<Fixing> hint() {
    return colony.hasFit() ? Optional.of(colony.hint()) : Optional.empty();
  }

  @Override
  public Optional<ToDoubleFunction<Lot>> doubts(Plan plan) {
    if (!isExact) {
      return Optional.empty();
    }
    double[] averages = pricing.averages();
    return Optional.of(
        lot -> {
          Source source = network.products()[lot.product()].setupAt(lot.resource(), lot.period());
          return source == null
              ? 0
              : Math.abs(averages[source.id()] - Math.signum(plan.quantity(lot)));
        });
  }

  private void price(long blocks) {
    for (long block = 0; block < blocks && !pricing.hasStalled() && !search.shouldStop(); block++) {
      pricing.raise(incumbent);
    }
  }
}
