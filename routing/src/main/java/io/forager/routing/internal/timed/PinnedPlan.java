package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the plan of only the pinned stops, with the loadings that they need. */
final class PinnedPlan {
  /** The search for duties that suit all pins gives up after taking back so many. */
  private static final int MOST_RETREATS = 500;

  private final TimedPlan plan;
  private final TimedInstance instance;

  /** A pin's duties that are yet to be tried, and its truck's calls before it was placed. */
  private record Choice(Deque<Duty> untried, Map<Duty, List<Call>> before) {}

  private PinnedPlan(TimedPlan plan) {
    this.plan = plan;
    instance = plan.instance;
  }

  /**
   * Fills an empty plan and settles its tanks. False if no duties suit all pins; the plan may then
   * be infeasible.
   */
  static boolean fill(TimedPlan plan) {
    PinnedPlan pinned = new PinnedPlan(plan);
    boolean placed = pinned.placeAll();
    if (!placed) {
      plan.instance.pins().forEach(pinned::force);
    }
    Forecast forecast = new Forecast(plan.instance);
    for (int site = 1; site < plan.instance.sites().size(); site++) {
      forecast.reset(site);
      forecast.settle(plan.lacks);
    }
    plan.commit();
    return placed;
  }

  /** Places the pins in order of time, by backtracking. If that fails, the plan is left empty. */
  private boolean placeAll() {
    List<Visit> pins = instance.pins();
    Deque<Choice> choices = new ArrayDeque<>();
    int placed = 0;
    int retreats = 0;
    while (placed >= 0 && placed < pins.size()) {
      if (choices.size() == placed) {
        choices.push(choiceFor(pins.get(placed)));
      }
      Choice choice = choices.element();
      restore(choice.before());
      Duty duty = retreats < MOST_RETREATS ? choice.untried().poll() : null;
      if (duty == null) {
        choices.pop();
        placed--;
        retreats++;
      } else if (fits(duty, pins.get(placed))) {
        placed++;
      }
    }
    return placed == pins.size();
  }

  /** A driver who is out anyway comes first, and otherwise the latest duty. */
  private Choice choiceFor(Visit pin) {
    Map<Duty, List<Call>> before = new LinkedHashMap<>();
    dutiesOf(pin).forEach(duty -> before.put(duty, List.copyOf(duty.calls)));
    return new Choice(
        dutiesOf(pin)
            .filter(duty -> duty.slot.shift().from() <= pin.time() + duty.slack)
            .filter(duty -> duty.slot.shift().to() >= pin.time() - duty.slack)
            .sorted(
                Comparator.comparing((Duty duty) -> !(duty.isOut && instance.hasDrivers()))
                    .thenComparingInt(duty -> -duty.index))
            .collect(Collectors.toCollection(ArrayDeque::new)),
        before);
  }

  private void restore(Map<Duty, List<Call>> calls) {
    calls.forEach(
        (duty, saved) -> {
          if (!duty.calls.equals(saved)) {
            plan.edit(duty).clear();
            duty.calls.addAll(saved);
            plan.retime(duty);
          }
        });
    plan.commit();
  }

  /** A pin that fits nowhere goes where the checker can best say what is wrong with it. */
  private void force(Visit pin) {
    for (Duty duty : choiceFor(pin).untried()) {
      if (fits(duty, pin)) {
        return;
      }
    }
    dutiesOf(pin)
        .reduce((last, next) -> next.slot.shift().from() <= pin.time() ? next : last)
        .ifPresent(duty -> append(duty, pin));
    plan.commit();
  }

  private Stream<Duty> dutiesOf(Visit pin) {
    return Arrays.stream(plan.duties).filter(duty -> duty.truck == pin.truck());
  }

  /** Appends a pin if it can be driven and, if it lacks its load, with the latest loading. */
  private boolean fits(Duty duty, Visit pin) {
    append(duty, pin);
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

  private void append(Duty duty, Visit pin) {
    plan.edit(duty).add(duty.end(), Call.pinned(pin, instance.tanks().get(pin.site())));
    plan.retime(duty);
  }
}
