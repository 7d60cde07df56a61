package io.forager.lotsizing.internal.search;

import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.network.Network;

/**
 * How much work each part of the default solver gets. Rounds grow, so that short and long limits
 * both suit it. Where the network is only a relaxation, more is left to the MIPs.
 */
final class Budget {
  /** Beyond this many arcs a sub-problem's LP costs more than the annealing it would replace. */
  private static final double MOST_MIP_ARCS = 25_000;

  /** Up to this many, the whole MIP gets a turn in every other round, to prove the plan. */
  private static final double MOST_PROVABLE_ARCS = 8000;

  /** Up to this many, it usually settles the problem at once. */
  private static final double TINY_ARCS = 300;

  /** A larger MIP would overrun its time before it had anything to say about a first plan. */
  private static final double MOST_RESCUE_VARIABLES = 30_000;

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

  /**
   * Nodes, and shares of the time left, for a first plan and for a proof. Nodes double each round.
   */
  private static final long FIRST_PLAN_NODES = 50;

  private static final double FIRST_PLAN_SHARE = 0.3;
  private static final long PROOF_NODES = 100;
  private static final double PROOF_SHARE = 0.25;
  private static final int NODE_DOUBLINGS = 20;
  static final Effort QUICK_PROOF = new Effort(500, PROOF_SHARE, false);

  private final Network network;
  private final Instance instance;
  private final boolean exact;
  private final double arcs;

  Budget(Network network) {
    this.network = network;
    instance = network.instance();
    exact = Network.isExactFor(instance);
    arcs = Network.arcs(instance);
  }

  /** Leaves evaluations for an ant, any quick proof and, after a relaxation, some MIPs. */
  long firstPricingBlocks(long evaluationsLeft) {
    long spare = exact ? evaluationsLeft - (allowsQuickProof() ? 2 : 1) : evaluationsLeft / 4;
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

  /** Whether a MIP should look for the first plan when the ants have none. */
  boolean allowsRescue() {
    return !exact || Models.variables(instance) <= MOST_RESCUE_VARIABLES;
  }

  Effort firstPlan(int round) {
    return new Effort(FIRST_PLAN_NODES << Math.min(round, NODE_DOUBLINGS), FIRST_PLAN_SHARE, false);
  }

  /** How many steps of fix-and-optimise in a row may fail before a round ends; 0 for no steps. */
  int patience(int round) {
    if (exact) {
      return arcs <= MOST_MIP_ARCS ? 1 + round / 2 : 0;
    }
    return 3 + round / 2;
  }

  boolean allowsQuickProof() {
    return arcs <= TINY_ARCS;
  }

  boolean allowsProof(int round) {
    return arcs <= MOST_PROVABLE_ARCS && round % 2 == 1;
  }

  Effort proof(int round) {
    return new Effort(PROOF_NODES << Math.min(round, NODE_DOUBLINGS), PROOF_SHARE, false);
  }

  private long blocks(double work) {
    return LEAST_PRICING_BLOCKS + (long) (work / arcs);
  }
}
