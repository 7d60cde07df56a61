package io.forager.lotsizing.internal.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.forager.core.internal.check.Words;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The textbook form, with every feature of the problem: lots, stock and shipments under flow
 * balances. Made elastic, it drops the costs and minimises how far the rules must give.
 */
final class StockModel {
  /** So that demand goes unmet only where no overtime could meet it. */
  private static final double LAST_RESORT = 1e4;

  private final Instance instance;
  private final Mip mip;
  private final Span span;
  private final boolean elastic;
  private final MPConstraint[][] time;
  private final MPConstraint[][] outputs;
  private final List<Consumer<Plan.Builder>> decisions = new ArrayList<>();
  private final Map<MPVariable, Function<String, String>> slacks = new LinkedHashMap<>();

  /** The periods modelled, the last one excluded; no stock may cross its ends. */
  record Span(int from, int end) {}

  StockModel(Instance instance, Mip mip, Span span, boolean elastic) {
    this.instance = instance;
    this.mip = mip;
    this.span = span;
    this.elastic = elastic;
    time = new MPConstraint[instance.sites()][instance.periods()];
    outputs = new MPConstraint[instance.sites()][instance.periods()];
  }

  StockModel build(Fixing fixing, BooleanSupplier timeIsUp) {
    IntStream.range(span.from(), span.end()).forEach(this::addPlants);
    for (int product = 0; product < instance.products() && !timeIsUp.getAsBoolean(); product++) {
      MPConstraint[][] flows = new MPConstraint[instance.sites()][];
      for (int site = 0; site < flows.length; site++) {
        flows[site] = addFlows(product, site);
        for (int period = span.from(); period < span.end(); period++) {
          addLot(product, site, period, fixing, flows[site][period]);
        }
      }
      for (int lane = 0; lane < instance.lanes().size(); lane++) {
        addShipments(product, lane, flows);
      }
    }
    return this;
  }

  void addTo(Plan.Builder plan) {
    decisions.forEach(decision -> decision.accept(plan));
  }

  /** Where an elastic model's rules had to give. */
  List<String> faults() {
    return slacks.entrySet().stream()
        .filter(slack -> slack.getKey().solutionValue() > Ledger.TOLERANCE)
        .map(slack -> slack.getValue().apply(Words.number(slack.getKey().solutionValue(), 6)))
        .toList();
  }

  private void addPlants(int period) {
    MPVariable lowest = mip.variable(Mip.INFINITY, 0, false);
    for (int plant : instance.plants()) {
      time[plant][period] = mip.row(-Mip.INFINITY, instance.capacity(plant, period));
      slack(
          time[plant][period],
          -1,
          1,
          amount -> instance.place(plant, period) + " lacks " + amount + " of capacity");
      outputs[plant][period] = mip.row(0, instance.allowedSpread(period));
      outputs[plant][period].setCoefficient(lowest, -1);
      slack(
          outputs[plant][period],
          -1,
          1,
          amount ->
              instance.place(plant, period) + " makes " + amount + " more than the balance allows");
    }
  }

  private MPConstraint[] addFlows(int product, int site) {
    MPConstraint[] flows = new MPConstraint[instance.periods() + 1];
    for (int period = span.end() - 1; period >= span.from(); period--) {
      int own = period;
      double needed =
          instance.get(Term.DEMAND, product, site, period)
              - (period == 0 ? instance.get(Term.OPENING_STOCK, product, site, 0) : 0);
      flows[period] = mip.row(needed, needed);
      carry(
          instance.get(Term.HOLDING_COST, product, site, period),
          -1,
          flows[period],
          flows[period + 1]);
      carry(
          instance.get(Term.BACKLOG_COST, product, site, period),
          1,
          flows[period],
          flows[period + 1]);
      if (needed != 0) {
        slack(
            flows[period],
            Math.signum(needed),
            LAST_RESORT,
            amount ->
                instance.place(product, site, own)
                    + (needed > 0
                        ? " is short by " + amount + ", which no plant, stock or lane can supply"
                        : " has "
                            + amount
                            + " of opening stock that can be neither used nor kept"));
      }
    }
    return flows;
  }

  private void carry(double cost, double sign, MPConstraint from, @Nullable MPConstraint into) {
    if (Double.isFinite(cost)) {
      MPVariable carried = mip.variable(Mip.INFINITY, priced(cost), false);
      from.setCoefficient(carried, sign);
      if (into != null) {
        into.setCoefficient(carried, -sign);
      }
    }
  }

  private void addLot(int product, int site, int period, Fixing fixing, MPConstraint flow) {
    double most =
        elastic
            ? Math.min(
                instance.get(Term.MAX_LOT, product, site, period),
                instance.servable(product, period))
            : instance.usefulLot(product, site, period);
    double setupCost = instance.get(Term.SETUP_COST, product, site, period);
    double setupTime = instance.get(Term.SETUP_TIME, product, site, period);
    boolean needsSetup = setupCost > 0 || setupTime > 0;
    MPVariable setup =
        most > 0 && needsSetup
            ? mip.setup(fixing.of(product, site, period), priced(setupCost))
            : null;
    if (most == 0 || (needsSetup && setup == null)) {
      return;
    }
    MPVariable lot =
        mip.variable(
            most,
            priced(instance.get(Term.UNIT_COST, product, site, period)),
            instance.wholeUnits());
    flow.setCoefficient(lot, 1);
    outputs[site][period].setCoefficient(lot, 1);
    time[site][period].setCoefficient(lot, instance.get(Term.UNIT_TIME, product, site, period));
    if (setup != null) {
      time[site][period].setCoefficient(setup, setupTime);
      mip.link(lot, most, setup);
    }
    decisions.add(plan -> plan.make(product, site, period, value(lot, setup)));
  }

  private void addShipments(int product, int index, MPConstraint[][] flows) {
    Lane lane = instance.lanes().get(index);
    boolean isLastStop =
        instance.lanes().stream().noneMatch(other -> other.from() == lane.to())
            && IntStream.range(0, instance.periods())
                .allMatch(
                    period ->
                        Double.isInfinite(
                            Math.min(
                                instance.get(Term.HOLDING_COST, product, lane.to(), period),
                                instance.get(Term.BACKLOG_COST, product, lane.to(), period))));
    double allThereIs =
        instance.servable(product, 0)
                * (instance.forbidsSurplus() ? instance.plants().length * instance.periods() : 1)
            + IntStream.range(0, instance.sites())
                .mapToDouble(site -> instance.get(Term.OPENING_STOCK, product, site, 0))
                .sum();
    for (int period = span.from(); period < span.end(); period++) {
      int own = period;
      double rate = instance.get(Term.LANE_COST, product, index, period);
      double fixed = priced(instance.get(Term.LANE_FIXED_COST, product, index, period));
      double most = isLastStop ? instance.get(Term.DEMAND, product, lane.to(), period) : allThereIs;
      if (Double.isFinite(rate) && most > 0) {
        MPVariable shipped = mip.variable(most, priced(rate), instance.wholeUnits());
        flows[lane.from()][period].setCoefficient(shipped, -1);
        flows[lane.to()][period].setCoefficient(shipped, 1);
        MPVariable used = fixed == 0 ? null : mip.variable(1, fixed, true);
        if (used != null && fixed > 0) {
          mip.link(shipped, most, used);
        } else if (used != null) {
          // An empty shipment earns nothing.
          mip.link(used, 1, shipped);
        }
        decisions.add(
            plan -> plan.ship(product, index, own, value(shipped, fixed > 0 ? used : null)));
      }
    }
  }

  private void slack(MPConstraint row, double sign, double cost, Function<String, String> message) {
    if (elastic) {
      MPVariable slack = mip.variable(Mip.INFINITY, cost, false);
      row.setCoefficient(slack, sign);
      slacks.put(slack, message);
    }
  }

  private double priced(double cost) {
    return elastic ? 0 : cost;
  }

  private static double value(MPVariable quantity, @Nullable MPVariable onOff) {
    return onOff != null && onOff.solutionValue() < 0.5 ? 0 : quantity.solutionValue();
  }
}
