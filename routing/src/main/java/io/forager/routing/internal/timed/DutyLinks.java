package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.TimedInstance;
import org.jspecify.annotations.Nullable;

/**
 * What duties that share a truck or a driver leave each other: the time between them and, where the
 * depot is no source, the load.
 */
final class DutyLinks {
  private final TimedInstance instance;
  private final Duty[] duties;
  private final double reloadTime;

  /** Whether a truck begins a duty with what its last one left. */
  final boolean carriesLoads;

  DutyLinks(TimedInstance instance, Duty[] duties) {
    this.instance = instance;
    this.duties = duties;
    reloadTime = instance.reloadTime();
    carriesLoads = !instance.depotLoads();
  }

  /** The first departure, on the duty's working clock, if all before it are as early as can be. */
  double firstDeparture(Duty duty) {
    double from = duty.slot.shift().from();
    for (int index : duty.slot.earlier()) {
      Duty other = duties[index];
      if (other.truck == duty.truck && !other.isIdle()) {
        from = Duty.later(from, other.breaks.after(other.back(), reloadTime));
      }
      if (sharesDriver(duty, other) && other.isOut) {
        from = Duty.later(from, other.back() + pause(other, duty));
      }
    }
    return duty.breaks.worked(from);
  }

  /** The last return, on the duty's working clock, if all after it are as late as can be. */
  double lastReturn(Duty duty) {
    double until = duty.breaks.worked(duty.slot.shift().to());
    for (int index : duty.slot.later()) {
      Duty other = duties[index];
      if (other.isOut && other.truck == duty.truck) {
        until = Duty.sooner(until, duty.breaks.worked(other.lastDeparture()) - reloadTime);
      }
      if (other.isOut && sharesDriver(duty, other)) {
        until = Duty.sooner(until, duty.breaks.worked(other.lastDeparture() - pause(duty, other)));
      }
    }
    return until;
  }

  /** The load with which a duty begins. */
  double firstLoad(Duty duty) {
    if (duty.slot.previous() == DutySlot.NONE) {
      return instance.trucks().get(duty.truck).load();
    }
    return carriesLoads
        ? Duty.later(0, duties[duty.slot.previous()].loads.carriedOut())
        : duty.loads.capacity;
  }

  /** What the truck's later duties need of the load with which this one ends. */
  double owed(Duty duty) {
    return carriesLoads && duty.slot.next() != DutySlot.NONE
        ? duties[duty.slot.next()].loads.neededAfter(0)
        : 0;
  }

  /** The truck's nearest duty before or after this one in which it is out. */
  @Nullable Duty neighbour(Duty duty, boolean after) {
    Duty other = duty;
    do {
      int index = after ? other.slot.next() : other.slot.previous();
      if (index == DutySlot.NONE) {
        return null;
      }
      other = duties[index];
    } while (!other.isOut);
    return other;
  }

  private static boolean sharesDriver(Duty first, Duty second) {
    return first.slot.shift().driver() == second.slot.shift().driver();
  }

  private static double pause(Duty first, Duty second) {
    return DutySlot.pause(first.driver, first.slot.shift(), second.slot.shift());
  }
}
