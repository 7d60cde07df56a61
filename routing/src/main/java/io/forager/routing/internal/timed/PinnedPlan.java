package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the plan of only the pinned stops, with the loadings that they need. */
final class PinnedPlan {
  private final TimedPlan plan;
  private final TimedInstance instance;

  private PinnedPlan(TimedPlan plan) {
    this.plan = plan;
    instance = plan.instance;
  }

  /** Fills an empty plan, which may then be infeasible, and settles its tanks. */
  static void fill(TimedPlan plan) {
    PinnedPlan pinned = new PinnedPlan(plan);
    plan.instance.pins().forEach(pinned::add);
    Forecast forecast = new Forecast(plan.instance);
    for (int site = 1; site < plan.instance.sites().size(); site++) {
      forecast.reset(site);
      forecast.settle(plan.lacks);
    }
    plan.commit();
  }

  /** A pin that fits nowhere goes where the checker can best say what is wrong with it. */
  private void add(Visit pin) {
    Call call = Call.pinned(pin, instance.tanks().get(pin.site()));
    List<Duty> own = Arrays.stream(plan.duties).filter(duty -> duty.truck == pin.truck()).toList();
    List<Duty> begun =
        own.stream()
            .filter(duty -> duty.slot.shift().from() <= pin.time() + duty.slack)
            .sorted(
                Comparator.comparing((Duty duty) -> !(duty.isOut && instance.hasDrivers()))
                    .thenComparingInt(duty -> -duty.index))
            .toList();
    for (Duty duty : begun) {
      if (duty.slot.shift().to() >= pin.time() - duty.slack && fits(duty, call)) {
        return;
      }
    }
    Stream.concat(begun.stream().sorted(Comparator.comparingInt(duty -> -duty.index)), own.stream())
        .findFirst()
        .ifPresent(duty -> append(duty, call));
    plan.commit();
  }

  /** Appends a pin if it can be driven and, if it lacks its load, with the latest loading. */
  private boolean fits(Duty duty, Call call) {
    append(duty, call);
    boolean fits = plan.isFeasible();
    // Without the triangle inequality, a way through a source can also be the quicker one.
    for (Duty host = duty; !fits && host != null; host = hostBefore(host)) {
      fits = addLoading(host, host == duty ? host.end() - 1 : host.end());
    }
    if (fits) {
      plan.commit();
    } else {
      plan.undo();
    }
    return fits;
  }

  private @Nullable Duty hostBefore(Duty duty) {
    return plan.links.carriesLoads && duty.slot.previous() != DutySlot.NONE
        ? plan.duties[duty.slot.previous()]
        : null;
  }

  private boolean addLoading(Duty duty, int lastPlace) {
    int[] sources = instance.sitesOf(Site.Kind.SOURCE).toArray();
    for (int place = lastPlace; place > 0; place--) {
      for (int source : sources) {
        plan.edit(duty).add(place, Call.loading(instance, source));
        plan.retime(duty);
        if (plan.isFeasible()) {
          return true;
        }
        duty.calls.remove(place);
        plan.retime(duty);
      }
    }
    return false;
  }

  private void append(Duty duty, Call call) {
    plan.edit(duty).add(duty.end(), call);
    plan.retime(duty);
  }
}
