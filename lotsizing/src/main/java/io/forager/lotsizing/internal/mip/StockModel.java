package io.forager.lotsizing.internal.mip;

import io.forager.core.internal.check.Words;
import io.forager.lotsizing.internal.mip.Mip.Row;
import io.forager.lotsizing.internal.mip.Mip.Variable;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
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

  /** A rule gives if it does so by this many of its row's units. */
  static final double LEAST_FAULT = 1e-6;

  private final Instance instance;
  private final Mip mip;
  private final Span span;
  private final boolean elastic;
  private final Row[][] time;
  private final Row[][] outputs;
  private final List<Consumer<Plan.Builder>> decisions = new ArrayList<>();
  private final List<Slack> slacks = new ArrayList<>();

  /** By product. */
  private final double[] units;

  /** How far a rule gives, and the message that takes that amount. */
  private record Slack(Variable amount, double unit, Function<String, String> message) {}

  /** The periods modelled, the last one excluded; no stock may cross its ends. */
  record Span(int from, int end) {}

  StockModel(Instance instance, Mip mip, Span span, boolean elastic) {
    this.instance = instance;
    this.mip = mip;
    this.span = span;
    this.elastic = elastic;
    units =
        IntStream.range(0, instance.products())
            .mapToDouble(product -> Scaling.ofQuantity(instance, product))
            .toArray();
    time = new Row[instance.sites()][instance.periods()];
    outputs = new Row[instance.sites()][instance.periods()];
  }

  StockModel build(Fixing fixing, BooleanSupplier timeIsUp) {
    IntStream.range(span.from(), span.end()).forEach(this::addPlants);
    for (int product = 0; product < instance.products() && !timeIsUp.getAsBoolean(); product++) {
      Row[][] flows = new Row[instance.sites()][];
      for (int site = 0; site < flows.length; site++) {
        flows[site] = addFlows(product, site);
        for (int period = span.from(); period < span.end(); period++) {
          addLot(product, site, period, fixing, flows[site][period]);
        }
      }
      Loads loads = new Loads(instance, product);
      for (int lane = 0; lane < instance.lanes().size(); lane++) {
        addShipments(product, lane, loads, fixing, flows);
      }
    }
    return this;
  }

  void addTo(Plan.Builder plan) {
    decisions.forEach(decision -> decision.accept(plan));
  }

  /** Where an elastic model's rules had to give. */
  List<String> faults() {
    return slacks.stream()
        .filter(slack -> slack.amount.value() > LEAST_FAULT * slack.unit)
        .map(slack -> slack.message.apply(Words.number(slack.amount.value(), 6)))
        .toList();
  }

  private void addPlants(int period) {
    double outputUnit = Scaling.ofLimit(instance.demandIn(period));
    Variable lowest = mip.amount(Mip.INFINITY, 0, outputUnit);
    for (int plant : instance.plants()) {
      double capacity = instance.capacity(plant, period);
      time[plant][period] = mip.row(-Mip.INFINITY, capacity, Scaling.ofLimit(capacity));
      slack(
          time[plant][period],
          -1,
          1,
          amount -> instance.place(plant, period) + " lacks " + amount + " of capacity");
      outputs[plant][period] =
          mip.row(
              instance.isBalanced() ? 0 : -Mip.INFINITY,
              instance.allowedSpread(period),
              outputUnit);
      outputs[plant][period].add(lowest, -1);
      slack(
          outputs[plant][period],
          -1,
          1,
          amount ->
              instance.place(plant, period) + " makes " + amount + " more than the balance allows");
    }
  }

  private Row[] addFlows(int product, int site) {
    Row[] flows = new Row[instance.periods() + 1];
    for (int period = span.end() - 1; period >= span.from(); period--) {
      int own = period;
      double needed =
          instance.get(Term.DEMAND, product, site, period)
              - (period == 0 ? instance.get(Term.OPENING_STOCK, product, site, 0) : 0);
      flows[period] = mip.row(needed, needed, units[product]);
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

  private void carry(double cost, double sign, Row from, @Nullable Row into) {
    if (Double.isFinite(cost)) {
      Variable carried = mip.amount(Mip.INFINITY, priced(cost), from.unit());
      from.add(carried, sign);
      if (into != null) {
        into.add(carried, -sign);
      }
    }
  }

  private void addLot(int product, int site, int period, Fixing fixing, Row flow) {
    double most =
        elastic
            ? Math.min(
                instance.get(Term.MAX_LOT, product, site, period),
                instance.servable(product, period))
            : instance.usefulLot(product, site, period);
    double setupCost = instance.get(Term.SETUP_COST, product, site, period);
    double setupTime = instance.get(Term.SETUP_TIME, product, site, period);
    boolean needsSetup = setupCost > 0 || setupTime > 0;
    Variable setup =
        most > 0 && needsSetup
            ? mip.onOff(fixing.of(product, site, period), priced(setupCost))
            : null;
    if (most == 0 || (needsSetup && setup == null)) {
      return;
    }
    Variable lot = quantity(product, most, instance.get(Term.UNIT_COST, product, site, period));
    flow.add(lot, 1);
    outputs[site][period].add(lot, 1);
    time[site][period].add(lot, instance.get(Term.UNIT_TIME, product, site, period));
    if (setup != null) {
      time[site][period].add(setup, setupTime);
      mip.link(lot, setup);
    }
    decisions.add(plan -> plan.make(product, site, period, lot.value()));
  }

  private void addShipments(int product, int index, Loads loads, Fixing fixing, Row[][] flows) {
    Lane lane = instance.lanes().get(index);
    double[] most = loads.mostOn(lane);
    for (int period = span.from(); period < span.end(); period++) {
      Plan.Route route = new Plan.Route(product, index, period);
      double rate = instance.get(Term.LANE_COST, product, index, period);
      if (Double.isFinite(rate) && most[period] > 0) {
        Variable shipped = quantity(product, most[period], rate);
        flows[lane.from()][period].add(shipped, -1);
        flows[lane.to()][period].add(shipped, 1);
        addFixedCost(
            shipped,
            priced(instance.get(Term.LANE_FIXED_COST, product, index, period)),
            fixing.of(route));
        decisions.add(plan -> plan.ship(product, index, route.period(), shipped.value()));
      }
    }
  }

  private void addFixedCost(Variable shipped, double cost, Fixing.State state) {
    Variable used = cost == 0 ? null : mip.onOff(state, cost);
    if (used != null && cost > 0) {
      mip.link(shipped, used);
    } else if (used != null) {
      // An empty shipment earns nothing.
      Row earned = mip.row(0, Mip.INFINITY, 1);
      earned.add(shipped, 1);
      earned.add(used, -1);
    }
  }

  private Variable quantity(int product, double most, double cost) {
    return instance.wholeUnits()
        ? mip.count(most, priced(cost))
        : mip.amount(most, priced(cost), units[product]);
  }

  /** The cost is for a unit of the row, so that no rule counts for more by its size. */
  private void slack(Row row, double sign, double cost, Function<String, String> message) {
    if (elastic) {
      Variable slack = mip.amount(Mip.INFINITY, cost / row.unit(), row.unit());
      row.add(slack, sign);
      slacks.add(new Slack(slack, row.unit(), message));
    }
  }

  private double priced(double cost) {
    return elastic ? 0 : cost;
  }
}
