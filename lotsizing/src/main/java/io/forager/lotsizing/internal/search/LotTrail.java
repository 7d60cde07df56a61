package io.forager.lotsizing.internal.search;

import io.forager.core.engine.Ant;
import io.forager.core.engine.Trail;
import io.forager.lotsizing.internal.bound.EchelonPrices;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.mrp.Snapshot;
import io.forager.lotsizing.internal.mrp.SupplyGraph;
import io.forager.lotsizing.internal.network.Network;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How an ant plans the lots of several levels; a component is a lot of the supply graph. A random
 * ant plans every product against the echelon prices, with noise on the set-up costs. A guided ant
 * opens the lots that have enough pheromone.
 */
final class LotTrail implements Trail<LotTrail.Pattern> {
  /** The spread of the logarithm of a set-up cost's noise. */
  private static final double NOISE = 0.25;

  /** Each guided ant draws its threshold of pheromone between these, so that the ants differ. */
  private static final double LEAST_THRESHOLD = 0.2;

  private static final double MOST_THRESHOLD = 0.5;

  private final Instance instance;
  private final SupplyGraph graph;
  private final EchelonPrices prices;

  /** The lots that an ant opened, and the schedule that annealing made of them. */
  static final class Pattern {
    final BitSet open = new BitSet();
    boolean guided;
    @Nullable Snapshot schedule;

    static Pattern of(@Nullable Snapshot schedule) {
      Pattern pattern = new Pattern();
      pattern.schedule = schedule;
      return pattern;
    }

    /** The cost; a broken rule ranks a pattern behind every one without. */
    double rank() {
      if (schedule == null) {
        return Double.MAX_VALUE;
      }
      return schedule.fits() ? schedule.cost() : Network.PLENTY * (1 + schedule.breach());
    }
  }

  LotTrail(Instance instance, SupplyGraph graph, EchelonPrices prices) {
    this.instance = instance;
    this.graph = graph;
    this.prices = prices;
  }

  @Override
  public int components() {
    return graph.lots();
  }

  @Override
  public Pattern build(Ant ant) {
    Pattern pattern = new Pattern();
    pattern.guided = ant.isGuided();
    if (ant.isGuided()) {
      double threshold = ant.random().nextDouble(LEAST_THRESHOLD, MOST_THRESHOLD);
      IntStream.range(0, components())
          .filter(lot -> ant.pheromone(lot) > threshold)
          .forEach(pattern.open::set);
    } else {
      pattern.open.or(priced(() -> Math.exp(NOISE * ant.random().nextGaussian())));
    }
    return pattern;
  }

  /** The lots of each product's cheapest plan at the prices, with its set-up costs scaled. */
  BitSet priced(DoubleSupplier setupFactor) {
    BitSet open = new BitSet();
    for (int product = 0; product < instance.products(); product++) {
      prices.plan(product, setupFactor, (lot, quantity) -> open.set(graph.indexOf(lot)));
    }
    return open;
  }

  @Override
  public Pattern copy(Pattern pattern) {
    return Pattern.of(pattern.schedule);
  }

  @Override
  public void mark(Pattern pattern, Marker marker) {
    Snapshot schedule = pattern.schedule;
    for (int lot = 0; schedule != null && lot < components(); lot++) {
      if (schedule.lots()[lot] > 0) {
        marker.lay(lot, 1);
      }
    }
  }
}
