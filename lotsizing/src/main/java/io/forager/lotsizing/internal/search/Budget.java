package io.forager.lotsizing.internal.search;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.network.Network;

/**
 * How much work the network's pricing and its ants get. Rounds grow, so that short and long limits
 * both suit it.
 */
final class Budget {
  /** Arcs times blocks of pricing in the first round. It doubles in so many rounds. */
  private static final double PRICING_WORK = 3e7;

  private static final int PRICING_DOUBLINGS = 6;
  private static final int LEAST_PRICING_BLOCKS = 3;

  /**
   * The first ant's steps of arithmetic, about enough to make a pattern fit, by what they go to.
   */
  private static final double FIRST_WORK = 1e6;

  private static final double FIRST_WORK_PER_RESOURCE = 1e5;
  private static final double FIRST_WORK_PER_SOURCE = 3e3;
  private static final double FIRST_WORK_PER_PAIR_OF_LOTS = 5e3;

  /** An ant's steps in the first round with so many sources. It grows with their square root. */
  private static final double ANT_WORK = 5e7;

  private static final double USUAL_SOURCES = 200;

  /** It grows by this factor in so many rounds, up to where more would find nothing new. */
  private static final double ANT_GROWTH = 1.6;

  private static final int ANT_GROWTH_ROUNDS = 10;
  private static final double MOST_WORK_PER_SOURCE = 2e6;

  private final Network network;
  private final Instance instance;
  private final boolean exact;
  private final double arcs;

  Budget(Network network, boolean exact) {
    this.network = network;
    instance = network.instance();
    this.exact = exact;
    arcs = Network.arcs(instance);
  }

  /** Leaves evaluations for an ant, any quick proof and, after a relaxation, some MIPs. */
  long firstPricingBlocks(long evaluationsLeft) {
    long spare =
        exact ? evaluationsLeft - (arcs <= MipMethod.TINY_ARCS ? 2 : 1) : evaluationsLeft / 4;
    return Math.min(blocks(PRICING_WORK / 2), spare);
  }

  long pricingBlocks(int round, long evaluationsLeft) {
    return Math.min(
        blocks(PRICING_WORK * (1 << Math.min(round, PRICING_DOUBLINGS))), evaluationsLeft / 2);
  }

  long firstAntWork() {
    double lots = (double) instance.plants().length * instance.periods();
    return (long)
        (FIRST_WORK
            + FIRST_WORK_PER_RESOURCE * network.capacities().length
            + FIRST_WORK_PER_SOURCE * network.sources().length
            + FIRST_WORK_PER_PAIR_OF_LOTS * lots * lots);
  }

  long antWork(int round) {
    int sources = network.sources().length;
    double growth = Math.pow(ANT_GROWTH, Math.min(round, ANT_GROWTH_ROUNDS));
    return (long)
        Math.min(
            ANT_WORK * Math.sqrt(sources / USUAL_SOURCES) * growth, MOST_WORK_PER_SOURCE * sources);
  }

  private long blocks(double work) {
    return LEAST_PRICING_BLOCKS + (long) (work / arcs);
  }
}
