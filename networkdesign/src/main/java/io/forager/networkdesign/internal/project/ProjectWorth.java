package io.forager.networkdesign.internal.project;

import io.forager.core.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What each project saves, alone and within a plan, and the least travel cost found for each sum of
 * money. A figure for which time ran out is NaN.
 */
public final class ProjectWorth {
  /** A worth is a difference of two total costs, so each needs more digits than a search does. */
  private static final double GAP = 1e-9;

  /** A saving below this share may be only what is left of that gap. */
  private static final double NOISE = 1e-7;

  /** The curve is searched at so many budgets, in equal steps up to the cost of all projects. */
  private static final int BUDGETS = 8;

  /** Origins times arcs times equilibria that those searches may take. */
  private static final double CURVE_EFFORT = 5e6;

  /** By project. */
  public final double[] alone;

  /** By project. */
  public final double[] inPlan;

  /** In order of rising cost and falling travel cost. */
  public final List<Step> curve = new ArrayList<>();

  private final ProjectSpace space;
  private final ProjectRules rules;
  private final PlanPricer pricer;

  /** A plan that keeps the rules, and that no cheaper one was found to match. */
  public record Step(BitSet plan, double spending, double travelCost) {}

  /** Appraises a plan, for as long as a search allows. */
  public ProjectWorth(ProjectSpace space, BitSet plan, Search<?> search) {
    this.space = space;
    rules = space.rules;
    pricer = new PlanPricer(space, search, GAP);
    inPlan = worthBeside(plan);
    alone = worthBeside(new BitSet());
    priceInOrder(rules.mandatory(), new BitSet(), alone);
    priceInOrder(rules.mandatory(), plan, inPlan);
    double allowed = pricer.travelCosts.size() + CURVE_EFFORT / space.workPerRound();
    double total = Arrays.stream(space.costs).sum();
    for (int step = 1; step <= BUDGETS; step++) {
      improve(new Funding(space, 0, total * step / BUDGETS), allowed);
    }
    curve.addAll(front());
  }

  private double[] worthBeside(BitSet plan) {
    double[] worth = new double[space.size()];
    List<BitSet> toggled =
        IntStream.range(0, worth.length).mapToObj(project -> rules.toggled(plan, project)).toList();
    if (!Double.isNaN(pricer.anchorAt(plan, GAP))) {
      pricer.price(toggled);
    }
    Arrays.setAll(
        worth,
        project ->
            (plan.get(project) ? 1 : -1)
                * (pricer.travelCost(toggled.get(project)) - pricer.travelCost(plan)));
    return worth;
  }

  /**
   * Prices the plans that grow by one project at a time: some first, and then by worth over cost.
   */
  private void priceInOrder(BitSet least, BitSet first, double[] worth) {
    List<Integer> order =
        IntStream.range(0, worth.length)
            .filter(project -> first.get(project) || worth[project] > 0)
            .boxed()
            .sorted(
                Comparator.comparing((Integer project) -> !first.get(project))
                    .thenComparing(project -> -worth[project] / space.costs[project]))
            .toList();
    List<BitSet> plans = new ArrayList<>(List.of(least));
    for (int project : order) {
      BitSet last = plans.get(plans.size() - 1);
      if (!rules.rivals(project).intersects(last)) {
        plans.add(rules.with(last, project));
      }
    }
    pricer.price(plans);
  }

  private void improve(Funding funding, double allowed) {
    Optional<BitSet> plan =
        front().stream()
            .map(Step::plan)
            .filter(funding::affords)
            .reduce((cheaper, dearer) -> dearer);
    while (plan.isPresent()
        && pricer.travelCosts.size() + space.size() < allowed
        && !Double.isNaN(pricer.anchorAt(plan.get(), GAP))) {
      plan = new Exchanges(funding, pricer, plan.get()).improvement();
    }
  }

  private List<Step> front() {
    List<Step> front = new ArrayList<>();
    pricer.travelCosts.entrySet().stream()
        .filter(priced -> Double.isFinite(priced.getValue()) && rules.allow(priced.getKey()))
        .map(
            priced -> new Step(priced.getKey(), space.spending(priced.getKey()), priced.getValue()))
        .sorted(Comparator.comparingDouble(Step::spending).thenComparingDouble(Step::travelCost))
        .forEach(
            step -> {
              if (front.isEmpty()
                  || step.travelCost < front.get(front.size() - 1).travelCost * (1 - NOISE)) {
                front.add(step);
              }
            });
    return front;
  }
}
