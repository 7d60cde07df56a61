package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes a plan being searched down as stops. */
final class PlanStops {
  private PlanStops() {}

  /** The stops by truck, with a return to the depot between two duties. */
  static List<Visit> of(TimedPlan plan) {
    List<Visit> visits = new ArrayList<>();
    for (Duty duty : plan.duties) {
      addStops(plan.instance, duty, visits);
      if (!duty.isIdle() && plan.links.neighbour(duty, true) != null) {
        double back = plan.instance.rules().steps().neatTime(duty.back());
        visits.add(new Visit(duty.truck, Geography.DEPOT, back, 0, driver(plan.instance, duty)));
      }
    }
    visits.sort(Comparator.comparingInt(Visit::truck));
    return visits;
  }

  private static void addStops(TimedInstance instance, Duty duty, List<Visit> visits) {
    Steps steps = instance.rules().steps();
    double[] times = new double[duty.lastPlace];
    duty.schedule(times);
    for (int place = 1; place < duty.lastPlace; place++) {
      Call call = duty.calls.get(place);
      visits.add(
          new Visit(
              duty.truck,
              call.site(),
              call.isPinned() ? call.opens() : steps.neatTime(times[place]),
              call.isPinned() ? call.quantity() : steps.neatQuantity(call.quantity()),
              driver(instance, duty)));
    }
  }

  private static int driver(TimedInstance instance, Duty duty) {
    return instance.hasDrivers() && duty.isOut ? duty.slot.shift().driver() : Visit.ANY_DRIVER;
  }
}
