package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Steps;
import java.util.Arrays;

/**
 * The trucks' side of an {@link Allocation}: a node for each load, fed with what it has to spare.
 * Where pumping takes time, a duty's quantities grow only as far as it can set out earlier.
 */
final class LoadNodes {
  /** A smaller share of a truck's capacity is rounding. */
  private static final double ROUNDING = 1e-12;

  private static final int UNSET = -1;

  private final TimedPlan plan;
  private final Circulation flow;
  private final Steps steps;

  /** By duty and place: the node of the load that begins there. */
  private final int[][] nodes;

  /** By duty: the longest pumping time per unit, the time granted for more, and what is left. */
  private final double[] unitTimes;

  private final double[] leeways;
  private final double[] leewaysLeft;
  private final int[] preparedIn;
  private int round;

  LoadNodes(TimedPlan plan, Circulation flow) {
    this.plan = plan;
    this.flow = flow;
    steps = plan.instance.rules().steps();
    int duties = plan.duties.length;
    nodes = new int[duties][0];
    unitTimes = new double[duties];
    leeways = new double[duties];
    leewaysLeft = new double[duties];
    preparedIn = new int[duties];
  }

  /** Begins anew, with an empty flow. */
  void clear() {
    round++;
  }

  /** How much earlier than their late times a duty's stops may come once it pumps more. */
  double leeway(Duty duty) {
    prepare(duty);
    return leeways[duty.index];
  }

  /** The node of the load that serves a stop. */
  int nodeOf(Duty duty, int place) {
    Duty origin = duty;
    int start = lastLoading(origin, place);
    while (start == 0 && plan.links.carriesLoads && origin.slot.previous() != DutySlot.NONE) {
      origin = plan.duties[origin.slot.previous()];
      start = lastLoading(origin, origin.lastPlace);
    }
    prepare(duty);
    prepare(origin);
    int[] own = nodes[origin.index];
    if (own[start] == UNSET) {
      Loads loads = origin.loads;
      own[start] = flow.addNode(ROUNDING * loads.after(start));
      double spare = steps.quantityDown(pumpable(duty, loads.spare(start)));
      flow.addArc(Circulation.SOURCE, own[start], -loads.neededAfter(start), spare);
    }
    return own[start];
  }

  private double pumpable(Duty duty, double spare) {
    double unitTime = unitTimes[duty.index];
    if (unitTime == 0 || spare <= 0) {
      return spare;
    }
    double amount = Math.min(spare, leewaysLeft[duty.index] / unitTime);
    leewaysLeft[duty.index] = Math.max(0, leewaysLeft[duty.index] - amount * unitTime);
    return amount;
  }

  private static int lastLoading(Duty duty, int before) {
    int place = before - 1;
    while (place > 0 && !duty.calls.get(place).isLoading()) {
      place--;
    }
    return place;
  }

  private void prepare(Duty duty) {
    int index = duty.index;
    if (preparedIn[index] == round) {
      return;
    }
    preparedIn[index] = round;
    nodes[index] = nodes[index].length < duty.lastPlace ? new int[duty.sites.length] : nodes[index];
    Arrays.fill(nodes[index], 0, duty.lastPlace, UNSET);
    double unitTime = 0;
    for (int place = 1; place < duty.lastPlace; place++) {
      unitTime = Duty.later(unitTime, plan.instance.tanks().get(duty.sites[place]).unitService());
    }
    // Each stop's service may be rounded up by one more step.
    double roundedUp = duty.deliveries * steps.time();
    double leeway = unitTime > 0 ? unitTime * duty.loads.capacity + roundedUp : 0;
    for (int place = 1; leeway > 0 && place < duty.lastPlace; place++) {
      if (!duty.calls.get(place).isLoading()) {
        leeway = Math.min(leeway, duty.breaks.worked(duty.lateTime(place)) - duty.earliest[place]);
      }
    }
    unitTimes[index] = unitTime;
    leeways[index] = Math.max(0, leeway);
    leewaysLeft[index] = Math.max(0, leeway - roundedUp);
  }
}
