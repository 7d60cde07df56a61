package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.search.CustomerSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A plan being searched, with its totals. All changes since the last commit can be undone.
 *
 * <p>A duty is changed through {@link #edit} and then {@link #retime}, which passes the change on
 * to the duties that share its truck or its driver.
 */
final class TimedPlan {
  final TimedInstance instance;
  final Duty[] duties;
  final Tariff tariff;
  final DutyLinks links;
  final Lacks lacks;
  final ChangeCount changes;

  /** By truck. */
  final int[] deliveries;

  final boolean[] retired;
  double distance;
  double delivered;
  int trucksUsed;

  /** The stops of all kinds, and the returns from duties. */
  int stops;

  private final DutyIndex index;
  private final List<Duty> changed = new ArrayList<>();
  private final List<List<Call>> savedCalls = new ArrayList<>();
  private final boolean[] dutySaved;
  private double cost;
  private int undrivable;
  private int overloaded;
  private boolean refused;

  /** A plan without stops, whose tanks are yet to be settled. */
  TimedPlan(TimedInstance instance, List<DutySlot> slots, EarlierPlan earlier) {
    this.instance = instance;
    tariff = new Tariff(instance);
    duties = new Duty[slots.size()];
    BitSet barred = new BitSet();
    instance.sites().forEach(site -> barred.or(site.barred()));
    Arrays.setAll(duties, slot -> new Duty(instance, tariff, barred, slot, slots.get(slot)));
    links = new DutyLinks(instance, duties);
    lacks = new Lacks(instance.tanks());
    changes = new ChangeCount(earlier, instance.sites().size(), duties.length);
    index = new DutyIndex(instance.sites(), duties.length);
    deliveries = new int[instance.trucks().size()];
    retired = new boolean[deliveries.length];
    dutySaved = new boolean[duties.length];
    for (Duty duty : duties) {
      savedCalls.add(new ArrayList<>());
      duty.retime(links.firstDeparture(duty), duty.breaks.worked(duty.slot.shift().to()));
      duty.loads.weigh(duty.calls, links.firstLoad(duty), 0);
      book(duty, 1);
    }
  }

  /** An independent copy. */
  TimedPlan copy() {
    TimedPlan copy =
        new TimedPlan(
            instance, Arrays.stream(duties).map(duty -> duty.slot).toList(), changes.earlier);
    copy.copyFrom(this);
    return copy;
  }

  /** The cost by the search's tariff, with the price of the changes to an earlier plan. */
  double cost() {
    return cost + changes.cost();
  }

  /** The objective, with the price of the changes. */
  double objective() {
    return instance.objective(cost(), distance + changes.cost(), trucksUsed, delivered, 0);
  }

  /** Whether every duty can be driven, whatever the loads. Even a removal can end that. */
  boolean isDrivable() {
    return undrivable == 0 && !refused;
  }

  boolean isFeasible() {
    return isDrivable() && overloaded == 0;
  }

  /** Gives up the present change, which must then be undone. */
  void refuse() {
    refused = true;
  }

  /** The duties changed since the last commit. */
  List<Duty> changed() {
    return changed;
  }

  /** The duties that stop at a site. */
  List<Duty> dutiesAt(int site) {
    return index.at(site);
  }

  /** A duty's calls, to be changed and then retimed. */
  List<Call> edit(Duty duty) {
    if (!dutySaved[duty.index]) {
      dutySaved[duty.index] = true;
      changed.add(duty);
      copy(duty.calls, savedCalls.get(duty.index));
    }
    return duty.calls;
  }

  void retime(Duty duty) {
    book(duty, -1);
    duty.retime(links.firstDeparture(duty), links.lastReturn(duty));
    duty.loads.weigh(duty.calls, links.firstLoad(duty), links.owed(duty));
    book(duty, 1);
    index.markStale(duty);
    changes.update(duty);
    if (links.carriesLoads) {
      passLoadsOn(duty);
    }
    for (int later : duty.slot.later()) {
      if (links.firstDeparture(duties[later]) != duties[later].departures[0]) {
        retime(duties[later]);
      }
    }
    for (int earlier : duty.slot.earlier()) {
      Duty other = duties[earlier];
      if (links.lastReturn(other) != other.latest[other.lastPlace]) {
        retime(other);
      }
    }
  }

  /** Takes out every visit to these customers that is not pinned. */
  void remove(CustomerSet customers) {
    for (int member = 0; member < customers.size(); member++) {
      dutiesAt(customers.get(member)).forEach(this::edit);
    }
    for (int turn = 0; turn < changed.size(); turn++) {
      Duty duty = changed.get(turn);
      if (duty.calls.removeIf(call -> call.isFree() && customers.has(call.site()))) {
        duty.dropEmptyTrips();
        retime(duty);
      }
    }
  }

  /** Keeps the changes, and sums afresh so that rounding cannot build up. */
  void commit() {
    lacks.commit();
    distance = 0;
    delivered = 0;
    cost = 0;
    for (Duty duty : duties) {
      distance += duty.length;
      delivered += duty.loads.delivered;
      cost += duty.cost;
    }
    for (int truck = 0; truck < deliveries.length; truck++) {
      cost += deliveries[truck] > 0 ? tariff.perTruck(truck) : 0;
    }
    forgetChanges();
  }

  void undo() {
    for (Duty duty : changed) {
      copy(savedCalls.get(duty.index), duty.calls);
    }
    changed.forEach(this::retime);
    lacks.undo();
    forgetChanges();
  }

  void copyFrom(TimedPlan other) {
    for (Duty duty : duties) {
      if (!duty.calls.equals(other.duties[duty.index].calls)) {
        copy(other.duties[duty.index].calls, edit(duty));
      }
    }
    changed.forEach(this::retime);
    lacks.copyFrom(other.lacks);
    System.arraycopy(other.retired, 0, retired, 0, retired.length);
    commit();
  }

  /** What it costs to give a truck its first delivery; 0 if it has one. */
  double entryCost(int truck) {
    return deliveries[truck] > 0 ? 0 : tariff.perTruck(truck);
  }

  private void passLoadsOn(Duty duty) {
    int next = duty.slot.next();
    while (next != DutySlot.NONE && reweigh(duties[next])) {
      next = duties[next].slot.next();
    }
    int previous = duty.slot.previous();
    while (previous != DutySlot.NONE && reweigh(duties[previous])) {
      previous = duties[previous].slot.previous();
    }
  }

  /** Works out a duty's loads if its neighbours have changed them, and says whether they have. */
  private boolean reweigh(Duty duty) {
    double first = links.firstLoad(duty);
    double owed = links.owed(duty);
    if (first == duty.loads.after(0) && owed == duty.loads.owed()) {
      return false;
    }
    bookLoads(duty.loads, -1);
    duty.loads.weigh(duty.calls, first, owed);
    bookLoads(duty.loads, 1);
    return true;
  }

  private void forgetChanges() {
    for (Duty duty : changed) {
      dutySaved[duty.index] = false;
    }
    changed.clear();
    refused = false;
  }

  private void book(Duty duty, int sign) {
    distance += sign * duty.length;
    // A duty that cannot be driven may wait for ever.
    cost += duty.isDrivable ? sign * duty.cost : 0;
    stops += duty.isOut ? sign * duty.lastPlace : 0;
    undrivable += duty.isDrivable ? 0 : sign;
    bookLoads(duty.loads, sign);
    boolean wasUsed = deliveries[duty.truck] > 0;
    deliveries[duty.truck] += sign * duty.deliveries;
    if (wasUsed != (deliveries[duty.truck] > 0)) {
      trucksUsed += sign;
      cost += sign * tariff.perTruck(duty.truck);
    }
  }

  private void bookLoads(Loads loads, int sign) {
    delivered += sign * loads.delivered;
    overloaded += loads.overloaded ? sign : 0;
  }

  private static void copy(List<Call> from, List<Call> to) {
    to.clear();
    for (int place = 0; place < from.size(); place++) {
      to.add(from.get(place));
    }
  }
}
