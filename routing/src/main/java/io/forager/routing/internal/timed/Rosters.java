package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the plans that a search starts from. */
final class Rosters {
  private Rosters() {}

  /** Only the pinned stops, with the reloads that they need; perhaps infeasible. */
  static Roster pinned(TimedInstance instance) {
    Roster roster = new Roster(instance);
    for (Visit pin : instance.pins()) {
      dutyAt(roster, pin)
          .ifPresent(
              duty -> {
                roster
                    .edit(duty)
                    .add(duty.end(), Call.exactly(pin, instance.tanks().get(pin.site()), true));
                retimeWithReload(roster, duty);
              });
    }
    return settled(roster);
  }

  /** A plan that passes the checker, with each stop held to its time until it is moved. */
  static Roster of(TimedInstance instance, List<Visit> plan) {
    Roster roster = new Roster(instance);
    List<Visit> pins = new ArrayList<>(instance.pins());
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
      dutyAt(roster, visit)
          .ifPresentOrElse(
              duty -> roster.edit(duty).add(duty.end(), call), () -> roster.feasible = false);
    }
    for (Duty duty : roster.duties) {
      duty.dropEmptyTrips();
      roster.retime(duty);
    }
    return settled(roster);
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

  private static Optional<Duty> dutyAt(Roster roster, Visit visit) {
    Duty found = null;
    for (Duty duty : roster.duties) {
      if (duty.truck == visit.truck()
          && (found == null || duty.calls.get(0).opens() <= visit.time())) {
        found = duty;
      }
    }
    return Optional.ofNullable(found);
  }

  private static Roster settled(Roster roster) {
    TimedChecker checker = new TimedChecker(roster.instance, roster.toPlan());
    for (int customer = 1; customer < roster.shortfalls.length; customer++) {
      roster.settle(customer, checker.history(customer).shortfall(), Double.NaN);
    }
    roster.commit();
    return roster;
  }
}
