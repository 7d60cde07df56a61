package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.CustomerSet;
import java.util.ArrayList;
import java.util.List;

/** A plan being searched, with its totals. All changes since the last commit can be undone. */
final class Roster {
  /** Rounding between two sums of the same lack, relative to it. */
  private static final double SUM_ROUNDING = 1e-9;

  final TimedInstance instance;
  final Duty[] duties;

  /** By site: what counts against the plan, and the part of it that finds the tank dry. */
  final double[] shortfalls;

  final double[] shortages;

  /** By site: all that the tank has had by the horizon. */
  final double[] supplies;

  /** By truck. */
  final int[] deliveries;

  final boolean[] retired;
  double distance;
  double delivered;
  double shortfall;
  double shortage;
  double fixedCost;
  int trucksUsed;
  int stops;

  /** False once a change has broken a window, as even a removal can on non-metric times. */
  boolean feasible = true;

  private final List<Duty> changed = new ArrayList<>();
  private final List<List<Call>> savedCalls = new ArrayList<>();
  private final boolean[] dutySaved;
  private final CustomerSet changedTanks;
  private final double[] savedShortfalls;
  private final double[] savedShortages;
  private final double[] savedSupplies;
  private double committedShortfall;
  private double committedShortage;

  /** The largest lack that is rounding even in the smallest tank. */
  final double rounding;

  /** A plan without stops, whose tanks are yet to be settled. */
  Roster(TimedInstance instance) {
    this.instance = instance;
    duties = Duty.allOf(instance).toArray(Duty[]::new);
    int sites = instance.network().size();
    shortfalls = new double[sites];
    shortages = new double[sites];
    supplies = new double[sites];
    savedShortfalls = new double[sites];
    savedShortages = new double[sites];
    savedSupplies = new double[sites];
    rounding =
        instance.tanks().stream()
            .mapToDouble(Tank::rounding)
            .filter(each -> each > 0)
            .min()
            .orElse(0);
    changedTanks = new CustomerSet(sites);
    deliveries = new int[instance.trucks().size()];
    retired = new boolean[deliveries.length];
    dutySaved = new boolean[duties.length];
    for (Duty duty : duties) {
      savedCalls.add(new ArrayList<>());
      retime(duty);
    }
  }

  /** The duties changed since the last commit. */
  List<Duty> changed() {
    return changed;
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
    feasible &= duty.retime();
    book(duty, 1);
  }

  /** Records how a customer fares with the visits that it now has. */
  void settle(int customer, double itsShortfall, double itsShortage, double supply) {
    if (!changedTanks.has(customer)) {
      changedTanks.add(customer);
      savedShortfalls[customer] = shortfalls[customer];
      savedShortages[customer] = shortages[customer];
      savedSupplies[customer] = supplies[customer];
    }
    shortfall += itsShortfall - shortfalls[customer];
    shortfalls[customer] = itsShortfall;
    shortage += itsShortage - shortages[customer];
    shortages[customer] = itsShortage;
    supplies[customer] = supply;
  }

  /** Below 0 if this plan lacks less than the other, and 0 if the same. A dry tank counts first. */
  int compareLack(Roster other) {
    int byShortage = compare(shortage, other.shortage);
    return byShortage != 0 ? byShortage : compare(shortfall, other.shortfall);
  }

  /** Whether the shortfall is above this one by more than rounding. */
  boolean lacksMoreThan(double otherShortfall) {
    return compare(shortfall, otherShortfall) > 0;
  }

  /** Takes out every visit to these customers that is not pinned. */
  void remove(CustomerSet customers) {
    for (Duty duty : duties) {
      int before = duty.calls.size();
      for (int place = before - 2; place > 0; place--) {
        if (customers.has(duty.sites[place]) && !duty.calls.get(place).pinned()) {
          edit(duty).remove(place);
        }
      }
      if (duty.calls.size() < before) {
        duty.dropEmptyTrips();
        retime(duty);
      }
    }
  }

  /** Keeps the changes, and sums the lack afresh so that rounding cannot build up. */
  void commit() {
    shortfall = 0;
    shortage = 0;
    for (int site = 0; site < shortfalls.length; site++) {
      shortfall += shortfalls[site];
      shortage += shortages[site];
    }
    committedShortfall = shortfall;
    committedShortage = shortage;
    forgetChanges();
  }

  void undo() {
    for (int index = 0; index < changed.size(); index++) {
      Duty duty = changed.get(index);
      copy(savedCalls.get(duty.index), duty.calls);
      retime(duty);
    }
    for (int index = 0; index < changedTanks.size(); index++) {
      int customer = changedTanks.get(index);
      settle(
          customer, savedShortfalls[customer], savedShortages[customer], savedSupplies[customer]);
    }
    shortfall = committedShortfall;
    shortage = committedShortage;
    feasible = true;
    forgetChanges();
  }

  void copyFrom(Roster other) {
    for (Duty duty : duties) {
      copy(other.duties[duty.index].calls, duty.calls);
      retime(duty);
    }
    System.arraycopy(other.shortfalls, 0, shortfalls, 0, shortfalls.length);
    System.arraycopy(other.shortages, 0, shortages, 0, shortages.length);
    System.arraycopy(other.supplies, 0, supplies, 0, supplies.length);
    System.arraycopy(other.retired, 0, retired, 0, retired.length);
    commit();
  }

  /** The stops at their earliest times, with a reload between shifts. */
  List<Visit> toPlan() {
    List<Visit> plan = new ArrayList<>();
    int[] toCome = deliveries.clone();
    for (Duty duty : duties) {
      for (int place = 1; place < duty.end(); place++) {
        Call call = duty.calls.get(place);
        plan.add(
            new Visit(
                duty.truck,
                call.site(),
                Math.min(duty.earliest[place], call.closes()),
                call.quantity()));
      }
      toCome[duty.truck] -= duty.deliveries;
      if (toCome[duty.truck] > 0 && !duty.isIdle()) {
        plan.add(new Visit(duty.truck, Network.DEPOT, duty.earliest[duty.end()], 0));
      }
    }
    return plan;
  }

  private int compare(double lack, double other) {
    return Math.abs(lack - other) <= rounding + SUM_ROUNDING * other
        ? 0
        : Double.compare(lack, other);
  }

  private void forgetChanges() {
    for (int index = 0; index < changed.size(); index++) {
      dutySaved[changed.get(index).index] = false;
    }
    changed.clear();
    changedTanks.clear();
  }

  private void book(Duty duty, int sign) {
    distance += sign * duty.length;
    delivered += sign * duty.delivered;
    stops += sign * duty.deliveries;
    boolean wasUsed = deliveries[duty.truck] > 0;
    deliveries[duty.truck] += sign * duty.deliveries;
    if (wasUsed != (deliveries[duty.truck] > 0)) {
      trucksUsed += sign;
      fixedCost += sign * instance.trucks().get(duty.truck).fixedCost();
    }
  }

  private static void copy(List<Call> from, List<Call> to) {
    to.clear();
    for (int place = 0; place < from.size(); place++) {
      to.add(from.get(place));
    }
  }
}
