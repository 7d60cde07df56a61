package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes a plan being searched down as stops. */
final class PlanStops {
  /** Rounding between two sums of the same cost, relative to it. */
  private static final double ROUNDING = 1e-12;

  private PlanStops() {}

  /** The stops by truck, with a return to the depot between two duties. */
  static List<Visit> of(TimedPlan searched) {
    TimedPlan plan = searched.changes.price > 0 ? nearEarlierTimes(searched) : searched;
    List<Visit> visits = new ArrayList<>();
    for (Duty duty : plan.duties) {
      if (duty.isOut) {
        addStops(plan.instance, duty, visits);
      }
      if (!duty.isIdle() && plan.links.neighbour(duty, true) != null) {
        double back = plan.instance.rules().steps().neatTime(duty.back());
        visits.add(new Visit(duty.truck, Geography.DEPOT, back, 0, driver(plan.instance, duty)));
      }
    }
    visits.sort(Comparator.comparingInt(Visit::truck));
    return visits;
  }

  /** A copy in which each kept visit waits for its earlier time, as far as that costs nothing. */
  private static TimedPlan nearEarlierTimes(TimedPlan searched) {
    TimedPlan plan = searched.copy();
    for (Duty duty : plan.duties) {
      if (duty.deliveries > 0) {
        double before = plan.cost();
        holdBack(plan, duty);
        if (plan.isFeasible() && plan.cost() <= before * (1 + ROUNDING)) {
          plan.commit();
        } else {
          plan.undo();
        }
      }
    }
    return plan;
  }

  private static void holdBack(TimedPlan plan, Duty duty) {
    double[] times = new double[duty.lastPlace];
    duty.schedule(times);
    for (int place = 1; place < duty.lastPlace; place++) {
      Call call = duty.calls.get(place);
      for (Visit old : plan.changes.earlier.deliveriesTo(call.site())) {
        double time =
            Math.min(plan.instance.rules().steps().timeDown(old.time()), duty.lateTime(place));
        if (call.isFree()
            && old.truck() == duty.truck
            && Dates.dayOf(old.time()) == Dates.dayOf(times[place])
            && time > times[place]
            && duty.sites[place + 1] != call.site()) {
          plan.edit(duty).set(place, call.between(time, call.closes()));
          break;
        }
      }
    }
    plan.retime(duty);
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
