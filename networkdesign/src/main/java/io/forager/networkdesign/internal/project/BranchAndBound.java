package io.forager.networkdesign.internal.project;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.internal.work.ScratchPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Branch and bound on the system optimum, after LeBlanc, "An algorithm for the discrete network
 * design problem" (1975), with the budget in the bound. Invariant: every plan that beats the best
 * one lies in a waiting branch, or has been noted as unsettled.
 *
 * <p>A step hands the branches of least bound to a fixed number of {@link Dive}s. Each starts from
 * the same routes and has its allowance beforehand, so threads change nothing.
 */
final class BranchAndBound {
  /** Objectives within this share of each other count as equal. */
  static final double TIE = 1e-9;

  /** Enough for most machines' threads. */
  private static final int DIVES = 8;

  /** Longer dives have warmer starts, but hear later of each other's plans. */
  private static final int MOST_DIVE_LENGTH = 128;

  /**
   * Origins times arcs times equilibria in one dive, so that steps stay short on large networks.
   */
  private static final double DIVE_WORK = 1e6;

  /** The price of money starts from a guess, and needs these rounds to settle. */
  private static final int ROOT_ROUNDS = 30;

  /** That guess: all projects together would save this share of the objective. */
  private static final double FIRST_SAVING = 0.1;

  private final Funding funding;
  private final Search<?> search;
  private final PlanPricer pricer;
  private final ParallelLoop loop;
  private final Relaxation root;
  private final ScratchPool<Relaxation> relaxations;
  private final Queue<Branch> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private double unsettled = Double.POSITIVE_INFINITY;

  /** Bounds the root, which counts as no evaluation. The pricer must have an anchor. */
  BranchAndBound(Funding funding, Search<?> search, PlanPricer pricer) {
    this.funding = funding;
    this.search = search;
    this.pricer = pricer;
    loop = search.parallelLoop();
    root = new Relaxation(funding, search::timeIsUp);
    relaxations = new ScratchPool<>(() -> new Relaxation(funding, search::timeIsUp));
    double guess =
        FIRST_SAVING * search.bestObjective() / Arrays.stream(funding.space().costs).sum();
    Branch all = Branch.root(funding, Double.isFinite(guess) ? guess : 0);
    boolean bounded = funding.space().isConvex && root.start();
    waiting.add(bounded ? root.solve(all, Double.POSITIVE_INFINITY, ROOT_ROUNDS).branch() : all);
  }

  /** The bound from which a branch cannot beat an objective. */
  static double cutoffFor(double objective) {
    return objective * (1 - TIE);
  }

  /** Whether no branch can hold a better plan. */
  boolean isDone() {
    return waiting.isEmpty() || waiting.element().bound() >= cutoffFor(search.bestObjective());
  }

  /** An objective that no plan beats: the best plan's own, once that is proven. */
  double bound() {
    double least = isDone() ? unsettled : Math.min(unsettled, waiting.element().bound());
    return least >= cutoffFor(search.bestObjective()) ? search.bestObjective() : least;
  }

  /** Makes a step, and returns the dive with the best plan if one has beaten the search's. */
  Optional<Dive> step() {
    List<Dive> dives = new ArrayList<>();
    while (dives.size() < DIVES && !isDone()) {
      dives.add(new Dive(funding, waiting.remove(), search.bestObjective()));
    }
    long length =
        (long) Math.max(1, Math.min(MOST_DIVE_LENGTH, DIVE_WORK / funding.space().workPerRound()));
    long total = Math.min(search.evaluationsLeft(), length * dives.size());
    loop.run(
        dives.size(),
        slot -> run(dives.get(slot), total / dives.size() + (slot < total % dives.size() ? 1 : 0)));
    for (Dive dive : dives) {
      search.spend(dive.evaluations);
      waiting.addAll(dive.left);
      unsettled = Math.min(unsettled, dive.unsettled);
    }
    return dives.stream()
        .filter(dive -> dive.best != null)
        .min(Comparator.comparingDouble(dive -> dive.bestObjective));
  }

  private void run(Dive dive, long allowance) {
    Relaxation relaxation = relaxations.borrow();
    PlanEquilibrium equilibrium = pricer.workspaces.borrow();
    relaxation.startFrom(root);
    equilibrium.startFrom(pricer.anchor);
    dive.run(relaxation, equilibrium, allowance, search::timeIsUp);
    relaxations.giveBack(relaxation);
    pricer.workspaces.giveBack(equilibrium);
  }
}
