package io.forager.routing.internal.model;

import io.forager.core.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Mends a given plan in which a truck stops twice in a row at one customer. */
public final class RepeatedStops {
  /** Rounding between two sums of the same shortfall, relative to it. */
  private static final double ROUNDING = 1e-9;

  private RepeatedStops() {}

  /**
   * A feasible plan with each such pair as one stop, at the time of either, if that is no worse.
   */
  public static List<Visit> join(
      TimedInstance instance, List<Visit> given, BooleanSupplier timeIsUp) {
    List<Visit> plan = given.stream().sorted(Comparator.comparingInt(Visit::truck)).toList();
    for (int place = plan.size() - 1; place > 0 && !timeIsUp.getAsBoolean(); place--) {
      Visit first = plan.get(place - 1);
      Visit second = plan.get(place);
      if (first.truck() == second.truck()
          && first.site() == second.site()
          && instance.site(first.site()).isCustomer()) {
        plan = joinAt(instance, plan, place);
      }
    }
    return plan.size() < given.size() ? plan : given;
  }

  private static List<Visit> joinAt(TimedInstance instance, List<Visit> plan, int place) {
    Visit first = plan.get(place - 1);
    Visit second = plan.get(place);
    Verdict before = new TimedChecker(instance, plan).verdict();
    for (double time : new double[] {first.time(), second.time()}) {
      List<Visit> joined = new ArrayList<>(plan);
      joined.remove(place);
      joined.set(place - 1, first.with(time, first.quantity() + second.quantity()));
      Verdict after = new TimedChecker(instance, joined).verdict();
      double dearer =
          instance.rules().criterion().sense().cost(after.objective() - before.objective());
      if (after.isFeasible()
          && after.urgentShortfall() <= before.urgentShortfall() * (1 + ROUNDING)
          && after.shortfall() <= before.shortfall() * (1 + ROUNDING)
          && dearer <= ROUNDING * Math.abs(before.objective())) {
        return joined;
      }
    }
    return plan;
  }
}
