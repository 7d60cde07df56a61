package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.TimedInstance;

/** Takes what is needless out of the duties that a step has changed. */
final class Tidying {
  /** Two stops in a row are one delivery unless the truck waits this share of the plan between. */
  private static final double LEAST_WAIT = 1e-3;

  private final TimedPlan plan;
  private final TimedInstance instance;
  private final double leastWait;

  Tidying(TimedPlan plan) {
    this.plan = plan;
    instance = plan.instance;
    leastWait = LEAST_WAIT * (instance.rules().horizon() - instance.rules().start());
  }

  /** Drops the loadings that no delivery needs, and joins stops. */
  void tidy() {
    for (int index = 0; index < plan.changed().size() && plan.isFeasible(); index++) {
      Duty duty = plan.changed().get(index);
      dropNeedlessLoadings(duty);
      Duty before = plan.links.carriesLoads ? plan.links.neighbour(duty, false) : null;
      Duty after = plan.links.carriesLoads ? plan.links.neighbour(duty, true) : null;
      if (before != null) {
        dropNeedlessLoadings(before);
      }
      if (after != null) {
        dropNeedlessLoadings(after);
      }
    }
    joinStops();
  }

  /**
   * Makes one stop of two in a row at a customer wherever the tank and the time allow. A delivery
   * that stays cut in two makes the plan infeasible.
   */
  void joinStops() {
    for (int index = 0; index < plan.changed().size() && plan.isFeasible(); index++) {
      Duty duty = plan.changed().get(index);
      join(duty);
      for (int place = 2; place < duty.end(); place++) {
        if (isRepeated(duty, place) && followsAtOnce(duty, place)) {
          plan.refuse();
        }
      }
    }
  }

  /**
   * Joins stops as far as can be, and says whether a delivery to this customer stays cut in two.
   */
  boolean leavesCut(int customer) {
    boolean cut = false;
    for (int index = 0; index < plan.changed().size(); index++) {
      Duty duty = plan.changed().get(index);
      join(duty);
      for (int place = 2; place < duty.end(); place++) {
        cut |=
            duty.sites[place] == customer && isRepeated(duty, place) && followsAtOnce(duty, place);
      }
    }
    return cut;
  }

  private void dropNeedlessLoadings(Duty duty) {
    for (int place = duty.needlessLoading(); place > 0; place = duty.needlessLoading()) {
      plan.edit(duty).remove(place);
      plan.retime(duty);
    }
  }

  private void join(Duty duty) {
    int place = 2;
    while (place < duty.end()) {
      if (!isRepeated(duty, place)) {
        place++;
      } else if (canJoin(duty, place)) {
        duty.calls.set(place - 1, joined(duty, place));
        duty.calls.remove(place);
        plan.retime(duty);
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
    double waitsLonger = duty.earliest[place] - first.service() - 2 * leastWait;
    double closes =
        duty.breaks.lastTimeAt(
            Math.max(duty.earliest[place - 1], instance.rules().steps().timeDown(waitsLonger)));
    if (closes < first.closes()) {
      duty.calls.set(place - 1, first.between(Math.min(first.opens(), closes), closes));
      plan.retime(duty);
    }
  }

  private static boolean isRepeated(Duty duty, int place) {
    return duty.sites[place] == duty.sites[place - 1]
        && duty.calls.get(place).isFree()
        && duty.calls.get(place - 1).isFree();
  }

  private boolean followsAtOnce(Duty duty, int place) {
    return duty.earliest[place] - duty.departures[place - 1] < leastWait;
  }

  private boolean canJoin(Duty duty, int place) {
    Call both = joined(duty, place);
    double start = Duty.later(duty.earliest[place - 1], duty.breaks.worked(both.opens()));
    double leg = instance.times()[both.site()][duty.sites[place + 1]];
    // A tank that owes has room for more than it holds, but not at once.
    return both.quantity() <= instance.tanks().get(both.site()).capacity()
        && start <= duty.breaks.worked(duty.breaks.lastFreeUntil(both.closes()))
        && start + both.service() + leg <= duty.latest[place + 1];
  }

  private Call joined(Duty duty, int place) {
    return duty.calls
        .get(place - 1)
        .with(duty.calls.get(place), instance.tanks().get(duty.sites[place]));
  }
}
