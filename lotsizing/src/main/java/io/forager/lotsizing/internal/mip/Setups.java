package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.mip.Mip.Row;
import io.forager.lotsizing.internal.mip.Mip.Variable;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The resources of the textbook form: their time, their set-ups and what they carry over. A set-up
 * that is carried through a whole period has a variable of its own, as in Suerie and Stadtler
 * (2003).
 */
final class Setups {
  private final Instance instance;
  private final Mip mip;
  private final Slacks slacks;
  private final Fixing fixing;

  /** By resource and period. */
  private final Row[][] time;

  private final Map<Lot, Variable> setups = new LinkedHashMap<>();
  private final Map<Lot, Variable> carriedInto = new LinkedHashMap<>();

  Setups(Instance instance, Mip mip, Slacks slacks, Fixing fixing) {
    this.instance = instance;
    this.mip = mip;
    this.slacks = slacks;
    this.fixing = fixing;
    time = new Row[instance.resources()][instance.periods()];
  }

  /** Adds the resources' time in a period. */
  void addPeriod(int period) {
    for (int resource : instance.machines()) {
      double capacity = instance.capacity(resource, period);
      double mostOvertime = instance.get(SharedTerm.MAX_OVERTIME, resource, period);
      Row row = mip.row(-Mip.INFINITY, capacity, Scaling.ofLimit(capacity));
      if (mostOvertime > 0 && Double.isFinite(capacity)) {
        double cost = slacks.priced(instance.get(SharedTerm.OVERTIME_COST, resource, period));
        row.add(mip.amount(mostOvertime, cost, row.unit()), -1);
      }
      slacks.loosenLimit(
          row,
          amount ->
              instance.names().resourceIn(resource, period) + " lacks " + amount + " of capacity");
      time[resource][period] = row;
    }
  }

  /** Whether a lot needs a switch for its set-up. With carry-over, even a free one ends another. */
  boolean matters(Lot lot) {
    return carries(lot.resource())
        || figure(Term.SETUP_COST, lot) > 0
        || figure(Term.SETUP_TIME, lot) > 0;
  }

  /** The switch that lets a lot be made; none if it is closed. */
  @Nullable Variable addSwitch(Lot lot, Fixing.State state) {
    boolean carries = carries(lot.resource());
    Variable onOff = mip.onOff(state, carries ? 0 : slacks.priced(figure(Term.SETUP_COST, lot)));
    if (onOff != null && carries) {
      Row ready = mip.row(0, Mip.INFINITY, 1);
      ready.add(onOff, -1);
      ready.add(setup(lot), 1);
      carriedInto(lot).ifPresent(carried -> ready.add(carried, 1));
    } else if (onOff != null) {
      setups.put(lot, onOff);
      addTime(lot, onOff, Term.SETUP_TIME);
    }
    return onOff;
  }

  /** Lets a quantity or a set-up take time. */
  void addTime(Lot lot, Variable variable, Term term) {
    if (!instance.isPurchase(lot.resource())) {
      time[lot.resource()][lot.period()].add(variable, figure(term, lot));
    }
  }

  /** Adds a product's possible carry-overs, before its lots. */
  void addCarryOvers(int product) {
    for (int resource : instance.resourcesOf(product)) {
      for (int period = 1; period < instance.periods() && carries(resource); period++) {
        Lot into = new Lot(product, resource, period);
        Variable carried = mip.onOff(fixing.carriedInto(into), 0);
        if (carried != null) {
          carriedInto.put(into, carried);
        }
      }
    }
  }

  /** Ties the carry-overs to the set-ups, once all products are in. */
  void linkCarryOvers() {
    if (carriedInto.isEmpty()) {
      return;
    }
    Map<List<Integer>, Row> onlyOne = new HashMap<>();
    Map<List<Integer>, List<Variable>> passing = new HashMap<>();
    carriedInto.forEach(
        (into, carried) -> {
          onlyOne.computeIfAbsent(cell(into), key -> mip.row(-Mip.INFINITY, 1, 1)).add(carried, 1);
          Lot before = new Lot(into.product(), into.resource(), into.period() - 1);
          Row wasSetUp = mip.row(0, Mip.INFINITY, 1);
          wasSetUp.add(carried, -1);
          if (figure(Term.MAX_LOT, before) > 0) {
            wasSetUp.add(setup(before), 1);
          }
          carriedInto(before)
              .ifPresent(
                  earlier -> {
                    Variable through = mip.amount(1, 0, 1);
                    wasSetUp.add(through, 1);
                    Row wasCarried = mip.row(0, Mip.INFINITY, 1);
                    wasCarried.add(earlier, 1);
                    wasCarried.add(through, -1);
                    passing.computeIfAbsent(cell(before), key -> new ArrayList<>()).add(through);
                  });
        });
    setups.forEach(
        (lot, setup) -> {
          List<Variable> throughs = passing.getOrDefault(cell(lot), List.of());
          if (!throughs.isEmpty()) {
            Row undisturbed = mip.row(-Mip.INFINITY, 1, 1);
            undisturbed.add(setup, 1);
            throughs.forEach(through -> undisturbed.add(through, 1));
          }
        });
  }

  /** The variable that says whether a set-up takes place, if there is one. */
  Optional<Variable> setupOf(Lot lot) {
    return Optional.ofNullable(setups.get(lot));
  }

  /** The variable that says whether a set-up is carried into a lot's period, if there is one. */
  Optional<Variable> carriedInto(Lot lot) {
    return Optional.ofNullable(carriedInto.get(lot));
  }

  void addTo(Plan.Builder plan) {
    carriedInto.forEach(
        (into, carried) -> {
          if (carried.value() > 0) {
            plan.carry(into);
          }
        });
  }

  /** It need not be declared whole, since whole switches and carry-overs make it so. */
  private Variable setup(Lot lot) {
    return setups.computeIfAbsent(
        lot,
        key -> {
          Variable setup = mip.amount(1, slacks.priced(figure(Term.SETUP_COST, lot)), 1);
          addTime(lot, setup, Term.SETUP_TIME);
          return setup;
        });
  }

  private boolean carries(int resource) {
    return instance.carriesOver() && !instance.isPurchase(resource);
  }

  private static List<Integer> cell(Lot lot) {
    return List.of(lot.resource(), lot.period());
  }

  private double figure(Term term, Lot lot) {
    return instance.get(term, lot.product(), lot.resource(), lot.period());
  }
}
