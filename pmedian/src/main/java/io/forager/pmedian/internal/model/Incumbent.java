package io.forager.pmedian.internal.model;

import io.forager.core.Search;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan of one search for the least shortfall and then the least cost, and how much of that
 * is proven. Plans go in and are priced from scratch; cutoffs for the bounds come out.
 */
public final class Incumbent {
  private final Instance instance;
  private final Search<?> search;
  private final BooleanSupplier mustYield;
  private final Consumer<Incumbent> listener;

  /** All costs are multiples of this; 0 if there is no such amount. */
  private final double costStep;

  private double budget = Double.POSITIVE_INFINITY;
  private double goodEnough = Double.NEGATIVE_INFINITY;
  private @Nullable Plan best;
  private @Nullable Figures figures;
  private Score score = Score.WORST;
  private double costBound;
  private long shortfallBound;

  /**
   * Starts without a plan.
   *
   * @param mustYield whether to stop before the search's own limits; it is polled from any thread
   * @param listener hears of every better plan or bound, once there is a plan
   */
  public Incumbent(
      Instance instance,
      Search<?> search,
      BooleanSupplier mustYield,
      Consumer<Incumbent> listener) {
    this.instance = instance;
    this.search = search;
    this.mustYield = mustYield;
    this.listener = listener;
    costStep = costStep(instance);
  }

  /** Refuses from now on any plan whose sites cost more than this to open. */
  public void limitOpeningCost(double most) {
    budget = most;
  }

  /** Asks only whether some plan costs at most this much. All costs must be whole numbers. */
  public void settleFor(double cost) {
    goodEnough = cost;
  }

  /** The problem. */
  public Instance instance() {
    return instance;
  }

  /** The limits, threads and random streams. */
  public Search<?> search() {
    return search;
  }

  /** Whether long loops must return now. Safe from any thread. */
  public boolean timeIsUp() {
    return search.timeIsUp() || mustYield.getAsBoolean();
  }

  /** Whether there is no more to do, or no more may be done. */
  public boolean shouldStop() {
    return isSettled() || search.shouldStop() || mustYield.getAsBoolean();
  }

  /** Keeps a plan that is feasible and the best so far, and says whether it was. */
  public boolean offer(Plan plan) {
    Figures priced = Figures.of(plan);
    Score offered =
        new Score(priced.shortfall(), priced.cost(instance.question())).beyond(instance.reach());
    if (!offered.beats(score)
        || priced.openingCost() > budget
        || !Checker.violations(plan, priced).isEmpty()) {
      return false;
    }
    best = plan;
    figures = priced;
    score = offered;
    listener.accept(this);
    return true;
  }

  /** Whether a plan that a solver scores like this is worth pricing. */
  public boolean isBeatenBy(Score claimed) {
    return best == null
        || claimed.beyond(instance.reach()).beats(score, Tolerances.REORDERING * score.cost());
  }

  /** Offers a cost that no plan undercuts unless it has more shortfall than the best. */
  public void offerCostBound(double bound) {
    if (bound > costBound) {
      costBound = bound;
      listener.accept(this);
    }
  }

  /** Offers a shortfall that no plan undercuts. */
  public void offerShortfallBound(long bound) {
    if (bound > shortfallBound) {
      shortfallBound = bound;
      listener.accept(this);
    }
  }

  /** Whether no plan has usefully less shortfall than the best: the first half of a proof. */
  public boolean hasLeastShortfall() {
    return score.shortfall() == 0 || shortfallBound > betterShortfall();
  }

  /** Whether no plan with as little shortfall is cheaper than the best: the second half. */
  public boolean hasLeastCost() {
    return score.cost() <= Math.max(0, goodEnough) || costBound > costCutoff();
  }

  /** Whether the best plan leaves out more than it may, so that its cost is of no interest. */
  public boolean fallsShort() {
    return instance.reach().isMandatory() && score.shortfall() > 0;
  }

  /** Whether the best plan is proven optimal, or it is proven that every plan falls short. */
  public boolean isSettled() {
    return best != null && hasLeastShortfall() && (fallsShort() || hasLeastCost());
  }

  /** The best plan; there must be one. */
  public Plan best() {
    return Objects.requireNonNull(best);
  }

  /** The best plan's figures; there must be one. */
  public Figures figures() {
    return Objects.requireNonNull(figures);
  }

  /** Whether a feasible plan was offered. */
  public boolean hasPlan() {
    return best != null;
  }

  /** The best plan's shortfall beyond the allowance and its cost, or {@link Score#WORST}. */
  public Score score() {
    return score;
  }

  /** The most shortfall that a plan may have and still rank with the best. */
  public long rivalShortfall() {
    return instance.reach().allowance() + score.shortfall();
  }

  /** The most shortfall that a plan may have and usefully have less than the best. */
  public long betterShortfall() {
    if (instance.reach().isMandatory()) {
      return instance.reach().allowance();
    }
    long blur = instance.question().split() ? (long) (Tolerances.PROOF * score.shortfall()) : 0;
    return rivalShortfall() - Math.max(1, blur);
  }

  /** The cost that a plan must stay below to be of interest. */
  public double costToBeat() {
    return goodEnough >= 0 ? Math.min(score.cost(), goodEnough + costStep) : score.cost();
  }

  /** A bound above this leaves no room for a plan of interest. */
  public double costCutoff() {
    double rounding = Tolerances.REORDERING * costToBeat();
    return costToBeat() - Math.max(costStep - rounding, Tolerances.PROOF * costToBeat());
  }

  /** The best bound on cost, raised to the next cost that a plan can have. */
  public double costBound() {
    return costStep == 0
        ? costBound
        : costStep * Math.ceil(costBound / costStep * (1 - Tolerances.REORDERING));
  }

  /** The best bound on shortfall. */
  public long shortfallBound() {
    return shortfallBound;
  }

  private static double costStep(Instance instance) {
    double[] fixedCosts = instance.sites().fixedCosts();
    if (!instance.countsDistance()) {
      return WholeNumbers.commonUnit(fixedCosts).orElse(0);
    }
    boolean whole =
        instance.distances().isIntegral()
            && !instance.hasRadius()
            && !(instance.question().split() && instance.isCapacitated())
            && DoubleStream.concat(
                    Arrays.stream(fixedCosts),
                    IntStream.range(0, instance.clientCount())
                        .filter(instance::matters)
                        .mapToDouble(instance::rate))
                .allMatch(cost -> cost == Math.rint(cost));
    return whole ? 1 : 0;
  }
}
