package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.search.CustomerSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Re-fits the quantities around a change, with every stop at its late time. They are a flow from
 * each load to its stops, and on through each tank from one visit to the next, where the supply
 * must fit the tank and last until then. The tanks whose quantities or visits have changed are then
 * played through, which gives their visits new windows and settles what they lack.
 */
final class Allocation {
  /**
   * The flow reaches out from a change until it has about this many stops. For the ratios to the
   * distance that does not repay its time, and it keeps to the tanks of the changed duties.
   */
  private static final int MOST_STOPS = 60;

  private static final int NO_ARC = -1;

  private final TimedPlan plan;
  private final TimedInstance instance;
  private final Scales scales;
  private final Steps steps;
  private final int mostStops;
  private final Forecast forecast;
  private final Circulation flow = new Circulation();
  private final LoadNodes loads;
  private final Deliveries deliveries;

  /** The tanks whose visits have been moved or hurried, so that their windows do not hold. */
  private final CustomerSet disturbed;

  private final CustomerSet tanks;
  private final List<Duty> region = new ArrayList<>();
  private final boolean[] inRegion;

  /** By rank in the tanks: where its deliveries begin. By delivery: its arc. */
  private final int[] firstDeliveries;

  private int[] arcs = {};

  Allocation(TimedPlan plan, Scales scales) {
    this.plan = plan;
    this.scales = scales;
    instance = plan.instance;
    steps = instance.rules().steps();
    mostStops = instance.rules().criterion().countsOnlyDistance() ? 0 : MOST_STOPS;
    forecast = new Forecast(instance);
    loads = new LoadNodes(plan, flow);
    deliveries = new Deliveries(plan);
    int sites = instance.sites().size();
    disturbed = new CustomerSet(sites);
    tanks = new CustomerSet(sites);
    inRegion = new boolean[plan.duties.length];
    firstDeliveries = new int[sites + 1];
  }

  /** Begins a change. */
  void clear() {
    disturbed.clear();
  }

  /** Notes that a customer has lost or gained a visit. */
  void disturb(int customer) {
    disturbed.add(customer);
  }

  /** Lets a duty's stops come before their present quantities fit, and retimes it. */
  void hurry(Duty duty) {
    List<Call> calls = plan.edit(duty);
    for (int place = 1; place < duty.end(); place++) {
      Call call = calls.get(place);
      if (call.isFree()) {
        disturbed.add(call.site());
        if (call.opens() > call.doorsOpen()) {
          calls.set(place, call.between(call.doorsOpen(), call.closes()));
        }
      }
    }
    plan.retime(duty);
  }

  /**
   * Finds the largest quantities, and says whether every tank and load can do with them.
   *
   * @param pumpsAnywhere whether stops of undisturbed tanks may take longer, which their duties may
   *     turn out to have no time for
   */
  boolean maximise(boolean pumpsAnywhere) {
    if (!build(false, pumpsAnywhere) || !flow.balance(false)) {
      return false;
    }
    flow.push();
    return true;
  }

  /** Changes the quantities as little as can be, and does what it can where a rule cannot hold. */
  void repair() {
    build(true, true);
    flow.balance(true);
  }

  /** Builds the flow; unless it repairs, it stops at the first tank that cannot last. */
  private boolean build(boolean repairs, boolean pumpsAnywhere) {
    gatherRegion();
    flow.clear();
    loads.clear();
    deliveries.clear();
    for (int rank = 0; rank < tanks.size(); rank++) {
      firstDeliveries[rank] = deliveries.size();
      deliveries.add(tanks.get(rank));
      firstDeliveries[rank + 1] = deliveries.size();
      if (!addTank(rank, repairs, pumpsAnywhere) && !repairs) {
        return false;
      }
    }
    return true;
  }

  /** How much more is delivered with the quantities found. */
  double gain() {
    return flow.totalChange();
  }

  /**
   * Puts the quantities found into the plan. A stop that is left too little to bring is dropped.
   */
  void apply() {
    for (int rank = 0; rank < tanks.size(); rank++) {
      boolean changes = disturbed.has(tanks.get(rank));
      for (int entry = firstDeliveries[rank]; entry < firstDeliveries[rank + 1]; entry++) {
        changes |= change(entry) != 0;
      }
      if (changes) {
        replay(rank);
      }
    }
    for (int index = 0; index < plan.changed().size(); index++) {
      Duty duty = plan.changed().get(index);
      if (duty.calls.removeIf(call -> call.isFree() && call.quantity() == 0)) {
        duty.dropEmptyTrips();
      }
      plan.retime(duty);
    }
  }

  /** The disturbed tanks and changed duties, and then whatever shares a duty, tank or load. */
  private void gatherRegion() {
    region.forEach(duty -> inRegion[duty.index] = false);
    region.clear();
    tanks.clear();
    plan.changed().forEach(this::include);
    int changed = region.size();
    for (int member = 0; member < disturbed.size(); member++) {
      include(disturbed.get(member));
    }
    int stops = 0;
    for (int next = 0; next < region.size() && (next < changed || stops < mostStops); next++) {
      Duty duty = region.get(next);
      for (int place = 1; place < duty.lastPlace; place++) {
        if (duty.calls.get(place).isFree()) {
          stops += include(duty.sites[place]);
        }
      }
      if (plan.links.carriesLoads) {
        include(plan.links.neighbour(duty, false));
        include(plan.links.neighbour(duty, true));
      }
    }
  }

  /** Returns about how many stops that adds. */
  private int include(int customer) {
    if (tanks.has(customer)) {
      return 0;
    }
    tanks.add(customer);
    List<Duty> serving = plan.dutiesAt(customer);
    for (int index = 0; index < serving.size(); index++) {
      include(serving.get(index));
    }
    return serving.size();
  }

  private void include(@Nullable Duty duty) {
    if (duty != null && !inRegion[duty.index]) {
      inRegion[duty.index] = true;
      region.add(duty);
    }
  }

  /** Adds a tank's chain of visits; false if no quantities can keep it from lacking more. */
  private boolean addTank(int rank, boolean repairs, boolean pumpsAnywhere) {
    int customer = tanks.get(rank);
    int first = firstDeliveries[rank];
    int end = firstDeliveries[rank + 1];
    arcs = arcs.length < end ? Arrays.copyOf(arcs, 2 * end) : arcs;
    Arrays.fill(arcs, first, end, NO_ARC);
    if (forecast.hasPins(customer)) {
      return true;
    }
    Tank tank = instance.tanks().get(customer);
    boolean moved = disturbed.has(customer);
    // A tank that lacks stock anyway, or whose visits have not moved, must only fare no worse.
    boolean mustLast =
        repairs || (moved && !scales.isAvoidable(customer, plan.lacks.shortfalls[customer]));
    double supply = tank.stock();
    double rounding = tank.sumError(tank.capacity() + tank.usedBefore(instance.rules().horizon()));
    boolean lasts =
        !mustLast
            || scales.unavoidable()[customer] > 0
            || wantedUntil(tank, first, end) <= Math.max(supply, tank.safetyStock()) + rounding;
    int node = first < end ? flow.addNode(rounding) : Circulation.SINK;
    for (int entry = first; entry < end; entry++) {
      double quantity = deliveries.call(entry).quantity();
      double lost = instance.rules().backlog() ? 0 : tank.usedBefore(deliveries.time(entry));
      supply = (entry == first || !mustLast ? Math.max(supply, lost) : supply) + quantity;
      addStop(entry, node, moved || pumpsAnywhere || tank.unitService() == 0);
      double least = steps.quantityUp(wantedUntil(tank, entry + 1, end) - supply);
      double most = room(tank, entry, supply);
      most = moved ? most : Math.max(0, most);
      least = mustLast ? least : Math.min(Math.min(0, most), least);
      lasts &= least <= most + rounding;
      int next = entry + 1 < end ? flow.addNode(rounding) : Circulation.SINK;
      flow.addArc(node, next, Math.min(least, most), most);
      node = next;
    }
    return lasts;
  }

  private void addStop(int entry, int node, boolean mayGrow) {
    Call call = deliveries.call(entry);
    Tank tank = instance.tanks().get(call.site());
    double least = Math.min(call.quantity(), scales.worthwhileDrop(call.site(), tank));
    arcs[entry] =
        flow.addArc(
            loads.nodeOf(deliveries.duty(entry), deliveries.place(entry)),
            node,
            least - call.quantity(),
            mayGrow ? steps.quantityDown(tank.capacity() - call.quantity()) : 0);
  }

  /** The supply that lasts until a delivery or, after the last, meets the horizon. */
  private double wantedUntil(Tank tank, int entry, int end) {
    return entry < end
        ? tank.usedBefore(deliveries.time(entry)) + tank.safetyStock()
        : tank.usedBefore(instance.rules().horizon())
            + Math.max(tank.safetyStock(), tank.finalStock());
  }

  /** By how much the supply after a delivery may grow; below 0 if it must shrink. */
  private double room(Tank tank, int entry, double supply) {
    double time = deliveries.time(entry);
    double room = tank.mostSupplyAt(time) - supply;
    Duty duty = deliveries.duty(entry);
    double leeway = loads.leeway(duty);
    if (room > 0 && leeway > 0) {
      room = Math.max(0, tank.mostSupplyAt(duty.breaks.before(time, leeway)) - supply);
    }
    return steps.quantityDown(room);
  }

  private double change(int entry) {
    return arcs[entry] == NO_ARC ? 0 : flow.change(arcs[entry]);
  }

  private void replay(int rank) {
    forecast.reset(tanks.get(rank));
    Tank tank = forecast.tank;
    for (int entry = firstDeliveries[rank]; entry < firstDeliveries[rank + 1]; entry++) {
      Duty duty = deliveries.duty(entry);
      Call old = deliveries.call(entry);
      double time = deliveries.time(entry);
      double deadline = forecast.deadline();
      while (time > deadline + duty.slack && forecast.nextPinTime() <= time) {
        forecast.passPin();
        deadline = forecast.deadline();
      }
      double quantity = steps.quantityDown(old.quantity() + change(entry) + steps.quantity() / 2);
      double room = forecast.room(time, tank.usedBefore(time));
      if (quantity > room + tank.sumError(forecast.supply + quantity)) {
        quantity = steps.quantityDown(room);
      }
      Call call = Call.delivery(forecast.customer, tank, 0, time, time);
      if (quantity > tank.rounding() && quantity >= tank.minimumDrop() - tank.sumError(quantity)) {
        double limit = Math.min(deadline, instance.lastMoment());
        call = forecast.visit(time, quantity, limit, time > deadline + duty.slack);
        call = plan.changes.heldToDay(call, duty.truck, time, steps);
      }
      if (!call.equals(old)) {
        plan.edit(duty).set(deliveries.place(entry), call);
      }
    }
    forecast.settle(plan.lacks);
  }
}
