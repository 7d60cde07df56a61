package io.forager.lotsizing.internal.search;

import io.forager.core.Search;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.network.Network;

/**
 * SCIP's part: a first plan where the other methods have none, fix-and-optimise, and on small
 * problems the whole model for a bound or a proof.
 */
final class MipMethod implements Method {
  /** Up to this many arcs, the whole MIP usually settles the problem at once. */
  static final double TINY_ARCS = 300;

  /** Beyond this many arcs a sub-problem's LP costs more than the annealing it would replace. */
  private static final double MOST_MIP_ARCS = 25_000;

  /** Up to this many, the whole MIP gets a turn in every other round, to prove the plan. */
  private static final double MOST_PROVABLE_ARCS = 8000;

  /** A larger textbook form would overrun its time before it had anything to say. */
  private static final double MOST_VARIABLES = 30_000;

  /**
   * Nodes, and shares of the time left, for a first plan and for a proof. Nodes double each round.
   */
  private static final long FIRST_PLAN_NODES = 50;

  private static final double FIRST_PLAN_SHARE = 0.3;
  private static final long PROOF_NODES = 100;
  private static final double PROOF_SHARE = 0.25;
  private static final int NODE_DOUBLINGS = 20;
  private static final Effort QUICK_PROOF = new Effort(500, PROOF_SHARE, Effort.Focus.THOROUGH);

  /**
   * Without a network, cuts give a better bound than prices do. That solve gets this work over the
   * square of its variables as nodes, and this share of the time left.
   */
  private static final double BOUND_WORK = 2e7;

  private static final double BOUND_SHARE = 0.5;
  private static final double MOST_BOUNDED_VARIABLES = 6000;

  /** On a larger textbook form, a MIP pays only once annealing has had this many rounds. */
  private static final int LATE_ROUND = 5;

  /**
   * With the bound this near, SCIP often closes the gap if it is not made to start again. So under
   * a time limit it then gets this share of the time left, and any number of nodes.
   */
  private static final double PROMISING_GAP = 0.05;

  private static final double PROMISING_SHARE = 0.75;

  /** In the first round, so many steps of fix-and-optimise in a row may fail. */
  private static final int PATIENCE = 1;

  /** So many more in later rounds where the ants' quantities are not exact. */
  private static final int PATIENCE_WITHOUT_NETWORK = 2;

  private final Incumbent<?> incumbent;
  private final Search<?> search;
  private final Guide guide;
  private final Models models;
  private final FixAndOptimise improver;
  private final boolean hasNetwork;
  private final double arcs;
  private final double variables;
  private final boolean isAffordable;
  private boolean hasExplained;

  MipMethod(Incumbent<?> incumbent, Guide guide) {
    this.incumbent = incumbent;
    this.guide = guide;
    search = incumbent.search();
    Instance instance = incumbent.instance();
    hasNetwork = guide.exactNetwork() != null;
    arcs = Network.arcs(instance);
    variables = Models.variables(instance);
    isAffordable = variables <= MOST_VARIABLES;
    models = new Models(instance, guide.exactNetwork(), Backend.SCIP, search);
    improver = new FixAndOptimise(incumbent, models, guide);
  }

  @Override
  public void start() {
    if (lacksPlan() && variables <= MOST_BOUNDED_VARIABLES) {
      completeHint(firstPlan(0));
    }
    if (arcs <= TINY_ARCS && !search.shouldStop()) {
      models.solveFree(incumbent, QUICK_PROOF);
    }
  }

  @Override
  public void round(int round) {
    if (lacksPlan()
        && (hasNetwork
            ? isAffordable
            : suitsRound(round) || (round >= LATE_ROUND && guide.hint().isPresent()))) {
      findFirstPlan(round);
    }
    if (incumbent.best().isEmpty()) {
      return;
    }
    int failures = 0;
    while (failures < patience(round) && !search.shouldStop()) {
      failures = improver.step() ? 0 : failures + 1;
    }
    if (round == 0 && !hasNetwork && variables <= MOST_BOUNDED_VARIABLES && !search.shouldStop()) {
      long nodes = (long) Math.max(1, BOUND_WORK / variables / variables);
      models.solveFree(incumbent, new Effort(nodes, BOUND_SHARE, Effort.Focus.BOUND));
    }
    if (arcs <= MOST_PROVABLE_ARCS && round % 2 == 1 && !search.shouldStop()) {
      models.solveFree(incumbent, proof(round));
    }
  }

  private Effort proof(int round) {
    long nodes = PROOF_NODES << Math.min(round, NODE_DOUBLINGS);
    return !hasNetwork && search.timeLeft().isPresent() && incumbent.isWithin(PROMISING_GAP)
        ? new Effort(Integer.MAX_VALUE, PROMISING_SHARE, Effort.Focus.THOROUGH)
        : new Effort(nodes, PROOF_SHARE, Effort.Focus.THOROUGH);
  }

  private int patience(int round) {
    if (hasNetwork) {
      return arcs <= MOST_MIP_ARCS ? PATIENCE + round / 2 : 0;
    }
    return suitsRound(round)
        ? PATIENCE + Math.min(round, 1) * PATIENCE_WITHOUT_NETWORK + round / 2
        : 0;
  }

  private boolean suitsRound(int round) {
    return variables <= MOST_BOUNDED_VARIABLES || (isAffordable && round >= LATE_ROUND);
  }

  private boolean lacksPlan() {
    return incumbent.best().isEmpty() && !search.shouldStop();
  }

  private void findFirstPlan(int round) {
    Effort effort = firstPlan(round);
    completeHint(effort);
    if (!hasExplained && lacksPlan()) {
      hasExplained = true;
      models.explain(incumbent, effort.shareOfTimeLeft());
    }
    // A network's ants get further by themselves than its MIP would.
    if (lacksPlan() && (round == 0 || !hasNetwork)) {
      models.solveFree(incumbent, effort);
    }
  }

  private void completeHint(Effort effort) {
    guide
        .hint()
        .ifPresent(
            hint -> {
              search.spend(1);
              models.solve(hint, search.bestObjective(), effort).offerTo(incumbent);
            });
  }

  private static Effort firstPlan(int round) {
    return new Effort(
        FIRST_PLAN_NODES << Math.min(round, NODE_DOUBLINGS),
        FIRST_PLAN_SHARE,
        Effort.Focus.THOROUGH);
  }
}
