package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.search.Walk;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * Anneals a plan in continuous time, with shortfall at a price that rises while there is any to
 * avoid. A ratio is annealed as a difference, after Dinkelbach (1967): each unit delivered earns
 * what a unit costs in the present plan.
 *
 * <p>Between steps the plan keeps every rule, and its lacks are those of its stops at any times
 * within their windows, or less.
 */
final class TimedWalk implements Walk<TimedWalk> {
  /** Temperatures, in typical legs. */
  private static final double HOT = 2;

  private static final double COLD = 0.04;

  /** A repair is no hotter than this share of the price of a change, so as not to melt the plan. */
  private static final double REPAIR_HEAT = 0.5;

  /** Until this share of the run, a plan that lacks stock earns nothing by delivering more. */
  private static final double FRUGAL_UNTIL = 0.2;

  /** From this share of the run, and at this interval, a walk returns to its least shortfall. */
  private static final double FIRST_RETURN = 0.55;

  private static final double RETURN_INTERVAL = 0.1;

  /** Between walks, a truck outweighs this many legs for each site, so more than any cost. */
  private static final double TRUCK_WEIGHT = 1e3;

  /** Changes below these shares of a typical leg and of the objective are rounding. */
  private static final double COST_ROUNDING = 1e-6;

  private static final double OBJECTIVE_ROUNDING = 1e-10;

  final TimedPlan plan;
  private final TimedPlan best;
  private final TimedInstance instance;
  private final Criterion criterion;
  private final Scales scales;
  private final RandomGenerator random;
  private final BooleanSupplier timeIsUp;
  private final Neighbourhood neighbourhood;
  private final Downsizing downsizing;
  private final ShortfallPrice penalty;
  private final boolean hasStart;
  private final double hot;
  private final double cold;

  /** The least shortfall. */
  private final double floor;

  /** About what a plan delivers, which turns a cost per unit into a cost. */
  private final double volume;

  private double nextReturn = FIRST_RETURN;
  private boolean improved;

  /** A walk from a feasible plan that has at least one slot. */
  TimedWalk(TimedPlan start, Scales scales, RandomGenerator random, BooleanSupplier timeIsUp) {
    this.scales = scales;
    this.random = random;
    this.timeIsUp = timeIsUp;
    instance = start.instance;
    criterion = instance.rules().criterion();
    plan = start.copy();
    best = start.copy();
    neighbourhood = new Neighbourhood(plan, scales, random);
    downsizing = new Downsizing(plan, best, neighbourhood.rebuilder, random);
    penalty = new ShortfallPrice(instance.tanks(), scales.typicalLeg());
    hasStart =
        Arrays.stream(start.duties).flatMap(duty -> duty.calls.stream()).anyMatch(Call::isFree);
    cold = COLD * scales.typicalLeg();
    double price = hasStart ? start.changes.price : 0;
    double usual = HOT * scales.typicalLeg();
    hot = price > 0 ? Math.min(usual, cold + REPAIR_HEAT * price) : usual;
    floor = Arrays.stream(scales.unavoidable()).sum();
    volume =
        instance.tanks().stream()
            .mapToDouble(tank -> tank.usedBefore(instance.rules().horizon()) + tank.finalStock())
            .sum();
  }

  @Override
  public boolean begin() {
    if (!hasStart) {
      neighbourhood.rebuilder.construct(timeIsUp);
    }
    keep();
    improved = true;
    return true;
  }

  @Override
  public boolean step(double progress) {
    if (downsizing.review(progress, floor)) {
      keep();
    }
    returnToLeastLack(progress);
    boolean lacking = plan.lacks.exceed(floor);
    double reward = lacking && progress < FRUGAL_UNTIL ? 0 : reward();
    double temperature = hot * StrictMath.pow(cold / hot, progress);
    double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
    double valueBefore = neighbourhood.value(reward);
    double lackBefore = penalty.weigh(plan.lacks, progress);
    // The lack is subtracted on its own, since a large one that stays would drown the cost.
    DoubleSupplier lackCost =
        () -> penalty.price() * (penalty.weigh(plan.lacks, progress) - lackBefore);
    neighbourhood.change(
        reward,
        () ->
            plan.lacks.compareWith(best.lacks) < 0
                ? Double.POSITIVE_INFINITY
                : valueBefore + allowance - lackCost.getAsDouble());
    double change = neighbourhood.value(reward) - valueBefore + lackCost.getAsDouble();
    boolean accepted =
        plan.isFeasible() && (change < allowance || plan.lacks.compareWith(best.lacks) < 0);
    if (accepted) {
      keep();
    } else {
      plan.undo();
    }
    penalty.adapt(plan.lacks.exceed(floor), progress);
    return accepted && Math.abs(change) > COST_ROUNDING * scales.typicalLeg();
  }

  @Override
  public double energy() {
    double cost = criterion.rewardsQuantity() ? reward() * volume : plan.cost();
    double fleet =
        criterion == Criterion.FLEET
            ? TRUCK_WEIGHT * scales.typicalLeg() * instance.sites().size() * best.trucksUsed
            : 0;
    return cost + fleet + penalty.betweenWalks(plan.lacks, best.lacks);
  }

  @Override
  public Optional<Find> takeFind() {
    boolean fresh = improved;
    improved = false;
    return fresh
        ? Optional.of(new Find(PlanStops.of(best), best.objective(), best.lacks.shortfall))
        : Optional.empty();
  }

  @Override
  public void follow(TimedWalk leader) {
    plan.copyFrom(leader.plan);
    best.copyFrom(leader.best);
    penalty.follow(leader.penalty);
    downsizing.follow(leader.downsizing);
  }

  /**
   * Where some shortfall stays, the least may have been met by chance while the plan was still
   * dear. Late in the run the walk goes back there, to lower its cost. Downsizing does so by
   * itself.
   */
  private void returnToLeastLack(double progress) {
    if (progress >= nextReturn && criterion != Criterion.FLEET) {
      nextReturn = progress + RETURN_INTERVAL;
      if (plan.lacks.compareWith(best.lacks) > 0) {
        plan.copyFrom(best);
      }
    }
  }

  /** What a unit delivered earns. */
  private double reward() {
    if (!criterion.rewardsQuantity()) {
      return 0;
    }
    return plan.delivered > plan.lacks.rounding ? plan.cost() / plan.delivered : penalty.least();
  }

  private void keep() {
    plan.commit();
    int lack = plan.lacks.compareWith(best.lacks);
    double gain = criterion.sense().cost(best.objective() - plan.objective());
    if (lack < 0 || (lack == 0 && gain > OBJECTIVE_ROUNDING * Math.abs(best.objective()))) {
      best.copyFrom(plan);
      improved = true;
    }
  }
}
