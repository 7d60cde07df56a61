package io.forager.networkdesign.internal.project;

import io.forager.networkdesign.internal.design.DesignAudit;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A depth-first search of one branch for a limited number of equilibria, on one thread. */
final class Dive {
  /**
   * The flows settle tenfold a round, so a branch that is still undecided by then is best split.
   */
  private static final int MOST_ROUNDS = 8;

  /** The branches that it has not got to. */
  final Deque<Branch> left = new ArrayDeque<>();

  long evaluations;

  /** The best plan that it found, if that beats the objective it started with. */
  @Nullable BitSet best;

  double bestObjective;

  /** The least objective that a plan whose equilibrium would not settle may have. */
  double unsettled = Double.POSITIVE_INFINITY;

  private final Funding funding;

  Dive(Funding funding, Branch branch, double toBeat) {
    this.funding = funding;
    bestObjective = toBeat;
    left.push(branch);
  }

  /** Goes on until the branch is done, the allowance is spent or time is up. */
  void run(
      Relaxation relaxation,
      PlanEquilibrium equilibrium,
      long allowance,
      BooleanSupplier timeIsUp) {
    while (!left.isEmpty() && evaluations < allowance && !timeIsUp.getAsBoolean()) {
      Branch branch = left.pop();
      if (branch.bound() >= cutoff()) {
        continue;
      }
      evaluations++;
      if (branch.open().isEmpty()) {
        price(branch, equilibrium);
      } else if (funding.space().isConvex) {
        Relaxation.Outcome outcome = relaxation.solve(branch, cutoff(), MOST_ROUNDS);
        outcome
            .prices()
            .ifPresentOrElse(
                prices -> split(outcome.branch(), prices), () -> keep(outcome.branch()));
      } else {
        keep(branch.barring(branch.open().nextSetBit(0), funding));
        keep(branch.building(branch.open().nextSetBit(0), funding));
      }
    }
  }

  /**
   * Decides each project for which one way cannot win, and then splits on the one that gains most.
   */
  private void split(Branch whole, PriceBound prices) {
    Branch branch = whole;
    for (int project : whole.open().stream().toArray()) {
      if (branch.bound() < cutoff() && branch.open().get(project)) {
        Branch with = branch.building(project, funding);
        Branch without = branch.barring(project, funding);
        if (prices.of(with) >= cutoff()) {
          branch = without.bounded(prices.of(without));
        } else if (prices.of(without) >= cutoff()) {
          branch = with.bounded(prices.of(with));
        }
      }
    }
    if (branch.open().isEmpty() || branch.bound() >= cutoff()) {
      keep(branch);
      return;
    }
    int project =
        branch.open().stream().boxed().max(Comparator.comparingDouble(prices::gain)).orElseThrow();
    for (Branch part :
        List.of(branch.barring(project, funding), branch.building(project, funding))) {
      keep(part.bounded(prices.of(part)));
    }
  }

  private void price(Branch leaf, PlanEquilibrium equilibrium) {
    BitSet plan = leaf.built();
    PlanEquilibrium.Estimate estimate =
        equilibrium.estimate(plan, DesignAudit.GAP, cutoff() - funding.objective(plan, 0));
    double objective = funding.objective(plan, estimate.travelCost());
    if (Double.isNaN(objective)) {
      keep(leaf);
      return;
    }
    if (objective < cutoff()) {
      best = plan;
      bestObjective = objective;
    }
    double least = Math.max(leaf.bound(), funding.objective(plan, estimate.least()));
    if (least < cutoff()) {
      unsettled = Math.min(unsettled, least);
    }
  }

  private void keep(Branch branch) {
    if (branch.bound() < cutoff()) {
      left.push(branch);
    }
  }

  private double cutoff() {
    return BranchAndBound.cutoffFor(bestObjective);
  }
}
