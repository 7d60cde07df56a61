package io.forager.lotsizing.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the carry-overs for given lots, by a shortest path over each resource's periods. */
public final class CarryOvers {
  private final Plan plan;
  private final Instance instance;
  private final int resource;

  /** By period: the products that have a lot, and the load if no set-up is carried over. */
  private final List<List<Integer>> made;

  private final double[] loads;

  /** A way to the start of a period. Time that does not fit ranks before cost. */
  private record Step(int carried, double overload, double cost, @Nullable Step before) {}

  private CarryOvers(Plan plan, int resource) {
    this.plan = plan;
    this.resource = resource;
    instance = plan.instance();
    made = Stream.<List<Integer>>generate(ArrayList::new).limit(instance.periods()).toList();
    loads = new double[instance.periods()];
    for (int product = 0; product < instance.products(); product++) {
      for (int period = 0; period < loads.length; period++) {
        double lot = plan.lots()[product][resource][period];
        if (lot > 0) {
          made.get(period).add(product);
          loads[period] +=
              lot * instance.get(Term.UNIT_TIME, product, resource, period)
                  + instance.get(Term.SETUP_TIME, product, resource, period);
        }
      }
    }
  }

  /** The plan with the carry-overs that fit best and then cost least, if the problem allows any. */
  public static Plan best(Plan plan) {
    if (!plan.instance().carriesOver()) {
      return plan;
    }
    int[][] carried = plan.carried().clone();
    for (int resource : plan.instance().machines()) {
      carried[resource] = new CarryOvers(plan, resource).choose();
    }
    return plan.carrying(carried);
  }

  private int[] choose() {
    List<Step> steps = List.of(new Step(Plan.NO_PRODUCT, 0, 0, null));
    for (int period = 0; period < loads.length; period++) {
      int now = period;
      List<Step> earlier = steps;
      steps =
          worthKeeping(period)
              .flatMap(
                  out ->
                      earlier.stream()
                          .flatMap(step -> next(step, now, out).stream())
                          .min(
                              Comparator.comparingDouble(Step::overload)
                                  .thenComparingDouble(Step::cost))
                          .stream())
              .toList();
    }
    int[] carried = new int[loads.length];
    Step step = steps.get(0);
    for (int period = carried.length - 1; period >= 0; period--) {
      step = Objects.requireNonNull(step.before());
      carried[period] = step.carried();
    }
    return carried;
  }

  /** Nothing, or a product of the next period in which the resource makes any. */
  private Stream<Integer> worthKeeping(int period) {
    List<Integer> next =
        made.stream()
            .skip(period + 1L)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    return Stream.concat(Stream.of(Plan.NO_PRODUCT), next.stream());
  }

  private Optional<Step> next(Step step, int period, int out) {
    int in = step.carried();
    boolean saves = hasLot(in, period);
    boolean adds =
        out != Plan.NO_PRODUCT
            && (out == in ? made.get(period).size() > (saves ? 1 : 0) : !hasLot(out, period));
    if (adds && instance.get(Term.MAX_LOT, out, resource, period) == 0) {
      return Optional.empty();
    }
    ToDoubleFunction<Term> change =
        term ->
            (adds ? instance.get(term, out, resource, period) : 0)
                - (saves ? instance.get(term, in, resource, period) : 0);
    double load = loads[period] + change.applyAsDouble(Term.SETUP_TIME);
    double most = instance.mostLoad(resource, period);
    double overtime = Math.max(0, load - instance.capacity(resource, period));
    return Optional.of(
        new Step(
            out,
            step.overload() + (Tolerance.exceeds(load, most) ? load - most : 0),
            step.cost()
                + change.applyAsDouble(Term.SETUP_COST)
                + overtime * instance.get(SharedTerm.OVERTIME_COST, resource, period),
            step));
  }

  private boolean hasLot(int product, int period) {
    return product != Plan.NO_PRODUCT && plan.lots()[product][resource][period] > 0;
  }
}
