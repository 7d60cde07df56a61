package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the plans that a search starts from. */
final class Rosters {
  private Rosters() {}

  /** Only the pinned stops, with the reloads that they need; perhaps infeasible. */
  static Roster pinned(TimedInstance instance) {
    Roster roster = new Roster(instance);
    Handovers handovers = new Handovers(roster);
    for (Visit pin : instance.pins()) {
      Duty duty = dutyLeavingFor(roster, handovers, pin);
      if (duty != null) {
        roster
            .edit(duty)
            .add(duty.end(), Call.exactly(pin, instance.tanks().get(pin.site()), true));
        retimeWithReload(roster, duty);
      }
    }
    return settled(roster, handovers);
  }

  /** A plan that passes the checker, with each stop held to its time until it is moved. */
  static Roster of(TimedInstance instance, List<Visit> plan) {
    Roster roster = new Roster(instance);
    List<Visit> pins = new ArrayList<>(instance.pins());
    Handovers handovers = new Handovers(roster);
    Map<Integer, Duty> onTrip = new HashMap<>();
    for (Duty duty : roster.duties) {
      if (duty.sites[0] != Network.DEPOT) {
        onTrip.put(duty.truck, duty);
      }
    }
    for (Visit visit : plan) {
      boolean pinned =
          pins.stream()
              .filter(pin -> instance.keeps(visit, pin))
              .findFirst()
              .map(pins::remove)
              .orElse(false);
      Call call =
          visit.site() == Network.DEPOT
              ? Call.reload(instance.rules().reloadTime())
              : Call.exactly(visit, instance.tanks().get(visit.site()), pinned);
      Duty duty = onTrip.remove(visit.truck());
      duty = duty != null ? duty : dutyLeavingFor(roster, handovers, visit);
      if (duty == null) {
        roster.feasible = false;
        return roster;
      }
      roster.edit(duty).add(duty.end(), call);
      if (visit.site() != Network.DEPOT) {
        onTrip.put(visit.truck(), duty);
      }
    }
    for (Duty duty : roster.duties) {
      duty.dropEmptyTrips();
      roster.retime(duty);
    }
    return settled(roster, handovers);
  }

  /** If the last stop lacks its load, adds the latest reload for which there is time. */
  private static void retimeWithReload(Roster roster, Duty duty) {
    boolean wasFeasible = roster.feasible;
    roster.retime(duty);
    for (int place = duty.end() - 1; wasFeasible && !roster.feasible && place > 0; place--) {
      duty.calls.add(place, Call.reload(roster.instance.rules().reloadTime()));
      roster.feasible = true;
      roster.retime(duty);
      if (!roster.feasible) {
        duty.calls.remove(place);
        roster.retime(duty);
      }
    }
  }

  /** The truck's last duty that can leave the depot in time for a stop, or else its first. */
  private static @Nullable Duty dutyLeavingFor(Roster roster, Handovers handovers, Visit visit) {
    double departure =
        visit.time()
            - roster.instance.times()[Network.DEPOT][visit.site()]
            + roster.instance.timeRounding();
    Duty found = null;
    double ready = Double.NEGATIVE_INFINITY;
    for (Duty duty : roster.duties) {
      if (duty.truck == visit.truck()) {
        if (found == null || Math.max(ready, duty.shiftStart) <= departure) {
          found = duty;
        }
        ready = Math.max(ready, handovers.readyAfter(duty));
      }
    }
    return found;
  }

  private static Roster settled(Roster roster, Handovers handovers) {
    handovers.arrange();
    TimedChecker checker = new TimedChecker(roster.instance, roster.toPlan());
    for (int customer = 1; customer < roster.shortfalls.length; customer++) {
      TankHistory history = checker.history(customer);
      roster.settle(customer, history.shortfall(), history.shortage(), Double.NaN);
    }
    roster.commit();
    return roster;
  }
}
