package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;

/** Takes what is needless out of the duties that a step has changed. */
final class Tidying {
  /** Two stops in a row are one delivery unless the truck waits this share of the plan between. */
  private static final double LEAST_WAIT = 1e-3;

  /** A smaller share of a tank is not worth narrowing a visit's window for. */
  private static final double LEAST_TOP_UP = 1e-3;

  private final Roster roster;
  private final TimedInstance instance;
  private final double leastWait;

  Tidying(Roster roster) {
    this.roster = roster;
    instance = roster.instance;
    leastWait = LEAST_WAIT * (instance.rules().horizon() - instance.rules().start());
  }

  /** Joins trips that fit in one load, fills the trucks if asked, and joins stops. */
  void tidy(boolean fill) {
    for (int index = 0; index < roster.changed().size() && roster.feasible; index++) {
      Duty duty = roster.changed().get(index);
      for (int place = duty.needlessReload(); place > 0; place = duty.needlessReload()) {
        duty.calls.remove(place);
        roster.retime(duty);
      }
      for (int place = duty.end() - 1; fill && place > 0; place--) {
        topUp(duty, place);
      }
    }
    joinStops();
  }

  /**
   * Makes one stop of two in a row at a customer wherever the tank and the time allow. A delivery
   * that stays cut in two makes the roster infeasible.
   */
  void joinStops() {
    for (int index = 0; index < roster.changed().size() && roster.feasible; index++) {
      Duty duty = roster.changed().get(index);
      join(duty);
      for (int place = 2; place < duty.end(); place++) {
        roster.feasible &= !(isRepeated(duty, place) && followsAtOnce(duty, place));
      }
    }
  }

  /**
   * Joins stops as far as can be, and says whether a delivery to this customer stays cut in two.
   */
  boolean leavesCut(int customer) {
    boolean cut = false;
    for (int index = 0; index < roster.changed().size(); index++) {
      Duty duty = roster.changed().get(index);
      join(duty);
      for (int place = 2; place < duty.end(); place++) {
        cut |=
            duty.sites[place] == customer && isRepeated(duty, place) && followsAtOnce(duty, place);
      }
    }
    return cut;
  }

  private void join(Duty duty) {
    int place = 2;
    while (place < duty.end()) {
      if (!isRepeated(duty, place)) {
        place++;
      } else if (canJoin(duty, place)) {
        duty.calls.set(place - 1, joined(duty, place));
        duty.calls.remove(place);
        roster.retime(duty);
      } else {
        keepWait(duty, place++);
      }
    }
  }

  /**
   * Closes a stop's window before later steps could push it up against the stop that repeats it.
   */
  private void keepWait(Duty duty, int place) {
    Call first = duty.calls.get(place - 1);
    double closes =
        Math.max(duty.earliest[place - 1], duty.earliest[place] - first.service() - 2 * leastWait);
    if (closes < first.closes()) {
      duty.calls.set(place - 1, first.closingAt(closes));
      roster.retime(duty);
    }
  }

  private static boolean isRepeated(Duty duty, int place) {
    return duty.sites[place] == duty.sites[place - 1]
        && !duty.calls.get(place).isGiven()
        && !duty.calls.get(place - 1).isGiven();
  }

  private boolean followsAtOnce(Duty duty, int place) {
    return duty.earliest[place] - duty.departures[place - 1] < leastWait;
  }

  private boolean canJoin(Duty duty, int place) {
    Call both = joined(duty, place);
    double start = Duty.later(duty.earliest[place - 1], both.opens());
    double leg = instance.times()[both.site()][duty.sites[place + 1]];
    // A tank that owes has room for more than it holds, but not at once.
    return both.quantity() <= instance.tanks().get(both.site()).capacity()
        && start <= both.closes()
        && start + both.service() + leg <= duty.latest[place + 1];
  }

  private Call joined(Duty duty, int place) {
    return duty.calls
        .get(place - 1)
        .with(duty.calls.get(place), instance.tanks().get(duty.sites[place]));
  }

  /** Adds the trip's spare load to a visit that is its customer's last, as far as it can fit. */
  private void topUp(Duty duty, int place) {
    Call call = duty.calls.get(place);
    Tank tank = instance.tanks().get(call.site());
    double supply = roster.supplies[call.site()];
    if (call.supply() != supply || roster.shortfalls[call.site()] > 0 || tank.unitService() > 0) {
      return;
    }
    double room = tank.capacity() - supply + tank.usage().upTo(duty.latest[place]);
    double extra = Math.min(room, duty.loads[place] - duty.ahead[place + 1]);
    if (extra > LEAST_TOP_UP * tank.capacity()) {
      double fits =
          Math.min(duty.latest[place], tank.usage().reaches(supply + extra - tank.capacity()));
      duty.calls.set(
          place,
          new Call(
              call.site(),
              call.quantity() + extra,
              Math.max(call.opens(), fits),
              call.closes(),
              call.service(),
              supply + extra,
              false));
      roster.settle(call.site(), 0, 0, supply + extra);
      roster.retime(duty);
    }
  }
}
