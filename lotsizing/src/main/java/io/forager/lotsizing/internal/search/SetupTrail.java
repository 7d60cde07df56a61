package io.forager.lotsizing.internal.search;

import io.forager.core.engine.Ant;
import io.forager.core.engine.Trail;
import io.forager.lotsizing.internal.bound.Pricing;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * How an ant plans set-ups; a component is a source. A random ant plans every product against the
 * prices of time, with noise on the set-up costs. A guided ant follows the pheromone outright for
 * most products, and plans the rest with set-up costs that the pheromone lowers.
 */
final class SetupTrail implements Trail<Candidate> {
  private static final double NOISE = 0.25;
  private static final double REPLANNED_PRODUCTS = 2;

  private final Network network;
  private final ProductPlanner planner;
  private final double[] prices;
  private final double[] averages;
  private final BooleanSupplier timeIsUp;

  SetupTrail(Network network, Pricing pricing, BooleanSupplier timeIsUp) {
    this.network = network;
    this.timeIsUp = timeIsUp;
    planner = new ProductPlanner(network);
    prices = pricing.prices();
    averages = pricing.averages();
  }

  @Override
  public int components() {
    return averages.length;
  }

  @Override
  public Candidate build(Ant ant) {
    Candidate candidate = new Candidate(new boolean[averages.length], prices.clone());
    candidate.guided = ant.isGuided();
    RandomGenerator random = ant.random();
    for (int product = 0;
        product < network.products().length && !timeIsUp.getAsBoolean();
        product++) {
      IntToDoubleFunction liking = ant.isGuided() ? ant::pheromone : source -> averages[source];
      double threshold = 0.2 + 0.3 * random.nextDouble();
      for (Source source : network.products()[product].sources()) {
        candidate.open[source.id()] =
            source.kind() != Source.Kind.SETUP || liking.applyAsDouble(source.id()) > threshold;
      }
      if (!ant.isGuided()
          || random.nextDouble() * network.products().length < REPLANNED_PRODUCTS
          || !network.products()[product].isCoveredBy(candidate.open)) {
        double noise = Math.min(NOISE, 10 * NOISE / network.products().length);
        planner.plan(
            product,
            prices,
            source ->
                source.pricedSetup(prices)
                    * (1.1 - 0.3 * liking.applyAsDouble(source.id()))
                    * Math.exp(noise * random.nextGaussian()),
            candidate.open);
      }
    }
    return candidate;
  }

  @Override
  public Candidate copy(Candidate candidate) {
    return candidate.copy();
  }

  @Override
  public void mark(Candidate candidate, Marker marker) {
    for (int source = 0; source < candidate.open.length; source++) {
      if (candidate.open[source]) {
        marker.lay(source, 1);
      }
    }
  }
}
