package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.bound.Requirements;
import io.forager.lotsizing.internal.mip.Mip.Row;
import io.forager.lotsizing.internal.mip.Mip.Variable;
import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.LotRule;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The textbook form, with every feature of the problem: lots, stock and shipments under flow
 * balances. Made elastic, it drops the costs and minimises how far the rules must give.
 */
final class StockModel {
  private final Instance instance;
  private final Mip mip;
  private final Span span;
  private final Slacks slacks;
  private final Fixing fixing;
  private final LotLimits limits;
  private final Setups setups;

  /** By site and period. */
  private final Row[][] outputs;

  /** By product, site and period. */
  private final Row[][][] flows;

  /** By lane and period: whether anything is shipped, where that costs something. */
  private final @Nullable Variable[][] travelled;

  private final List<Consumer<Plan.Builder>> decisions = new ArrayList<>();

  /** By product. */
  private final double[] units;

  /** The periods modelled, the last one excluded; nothing may cross its ends. */
  record Span(int from, int end) {}

  StockModel(
      Instance instance, Mip mip, Span span, Slacks slacks, Fixing fixing, LotLimits limits) {
    this.instance = instance;
    this.mip = mip;
    this.span = span;
    this.slacks = slacks;
    this.fixing = fixing;
    this.limits = limits;
    setups = new Setups(instance, mip, slacks, fixing);
    units =
        IntStream.range(0, instance.products())
            .mapToDouble(product -> Scaling.ofQuantity(instance, product))
            .toArray();
    outputs = new Row[instance.sites()][instance.periods()];
    flows = new Row[instance.products()][instance.sites()][];
    travelled = new Variable[instance.lanes().size()][instance.periods()];
  }

  /** With requirements, the model gets the inequalities that follow from them. */
  StockModel build(@Nullable Requirements requirements, BooleanSupplier timeIsUp) {
    IntStream.range(span.from(), span.end()).forEach(this::addPlants);
    List<Runnable> cuts = new ArrayList<>();
    for (int product : instance.bom().componentsFirst()) {
      if (timeIsUp.getAsBoolean()) {
        return this;
      }
      Arrays.setAll(flows[product], site -> addFlows(product, site));
      setups.addCarryOvers(product);
      Map<Lot, Variable> lots = new LinkedHashMap<>();
      for (int resource : instance.resourcesOf(product)) {
        for (int period = span.from(); period < span.end(); period++) {
          addLot(new Lot(product, resource, period), lots);
        }
      }
      if (!instance.lanes().isEmpty()) {
        Loads loads = new Loads(instance, product, limits);
        IntStream.range(0, instance.lanes().size())
            .forEach(lane -> addShipments(product, lane, loads));
      }
      if (requirements != null) {
        cuts.add(
            () ->
                new EchelonCuts(instance, mip, setups, requirements, fixing)
                    .add(product, lots, units[product]));
      }
    }
    setups.linkCarryOvers();
    cuts.forEach(Runnable::run);
    return this;
  }

  void addTo(Plan.Builder plan) {
    decisions.forEach(decision -> decision.accept(plan));
    setups.addTo(plan);
  }

  private void addPlants(int period) {
    setups.addPeriod(period);
    if (!instance.isBalanced()) {
      return;
    }
    double outputUnit = Scaling.ofLimit(instance.volumes().demandIn(period));
    Variable lowest = mip.amount(Mip.INFINITY, 0, outputUnit);
    for (int plant : instance.plants()) {
      outputs[plant][period] = mip.row(0, instance.allowedSpread(period), outputUnit);
      outputs[plant][period].add(lowest, -1);
      slacks.loosenLimit(
          outputs[plant][period],
          amount ->
              instance.names().siteIn(plant, period)
                  + " makes "
                  + amount
                  + " more than the balance allows");
    }
  }

  private Row[] addFlows(int product, int site) {
    Row[] rows = new Row[instance.periods() + 1];
    boolean isDrawnOn =
        !instance.bom().parentsOf(product).isEmpty()
            || instance.lanes().stream().anyMatch(lane -> lane.from() == site)
            || instance.ever(Term.SAFETY_STOCK, product, site, stock -> stock > 0);
    Variable laterBacklog = null;
    for (int period = span.end() - 1; period >= span.from(); period--) {
      double needed =
          instance.get(Term.DEMAND, product, site, period)
              - instance.get(Term.RECEIPT, product, site, period)
              - (period == 0 ? instance.get(Term.OPENING_STOCK, product, site, 0) : 0);
      rows[period] = mip.row(needed, needed, units[product]);
      Variable stock =
          carry(
              instance.get(Term.HOLDING_COST, product, site, period),
              -1,
              rows[period],
              rows[period + 1]);
      Variable backlog =
          carry(
              instance.get(Term.BACKLOG_COST, product, site, period),
              1,
              rows[period],
              rows[period + 1]);
      addSafety(product, site, period, stock);
      if (isDrawnOn && laterBacklog != null) {
        limitWaiting(
            laterBacklog,
            backlog,
            instance.get(Term.DEMAND, product, site, period + 1),
            units[product]);
      }
      laterBacklog = backlog;
      loosen(rows[period], needed, product, site, period);
    }
    if (isDrawnOn && laterBacklog != null) {
      limitWaiting(
          laterBacklog,
          null,
          instance.get(Term.DEMAND, product, site, span.from()),
          units[product]);
    }
    return rows;
  }

  private void loosen(Row flow, double needed, int product, int site, int period) {
    if (!slacks.elastic) {
      return;
    }
    Supplier<String> place = () -> instance.names().stock(product, site, period);
    if (needed > 0 || !instance.bom().parentsOf(product).isEmpty()) {
      slacks.loosenStock(
          flow,
          1,
          amount ->
              place.get()
                  + " is short by "
                  + amount
                  + ", which no plant, stock or lane can supply");
    }
    if (needed < 0 || instance.inflows(product, site)[period] > 0) {
      slacks.loosenStock(
          flow,
          -1,
          amount -> place.get() + " has " + amount + " of stock that can be neither used nor kept");
    }
  }

  private @Nullable Variable carry(double cost, double sign, Row from, @Nullable Row into) {
    if (Double.isInfinite(cost)) {
      return null;
    }
    Variable carried = mip.amount(Mip.INFINITY, slacks.priced(cost), from.unit());
    from.add(carried, sign);
    if (into != null) {
      into.add(carried, -sign);
    }
    return carried;
  }

  /** Only demand can wait, so the backlog grows by no more than the period's demand. */
  private void limitWaiting(
      Variable backlog, @Nullable Variable before, double demand, double unit) {
    Row growth = mip.row(-Mip.INFINITY, demand, unit);
    growth.add(backlog, 1);
    if (before != null) {
      growth.add(before, -1);
    }
  }

  private void addSafety(int product, int site, int period, @Nullable Variable stock) {
    double cost = instance.get(Term.SAFETY_COST, product, site, period);
    double safety =
        Double.isFinite(cost)
            ? instance.get(Term.SAFETY_STOCK, product, site, period)
            : instance.leastStock(product, site, period);
    if (safety == 0) {
      return;
    }
    Row row = mip.row(safety, Mip.INFINITY, units[product]);
    if (stock != null) {
      row.add(stock, 1);
    }
    if (Double.isFinite(cost)) {
      row.add(mip.amount(safety, slacks.priced(cost), units[product]), 1);
    } else {
      slacks.loosenStock(
          row,
          1,
          amount ->
              instance.names().stock(product, site, period)
                  + " is "
                  + amount
                  + " under its safety stock");
    }
  }

  /** Adds a lot that is firm or may be made, and notes the latter kind. */
  private void addLot(Lot lot, Map<Lot, Variable> free) {
    int product = lot.product();
    double firm = instance.firmLot(product, lot.resource(), lot.period());
    double unitCost =
        slacks.priced(instance.get(Term.UNIT_COST, product, lot.resource(), lot.period()));
    if (firm > 0) {
      setups.addSwitch(lot, Fixing.State.OPEN);
      book(lot, mip.given(firm, unitCost, units[product]));
      return;
    }
    LotRule rule = instance.lotRule(product, lot.resource(), lot.period());
    double fitting =
        slacks.elastic ? Mip.INFINITY : instance.fittingLot(product, lot.resource(), lot.period());
    double most =
        rule.roundDown(Math.min(fitting, limits.usefulLot(product, lot.resource(), lot.period())));
    boolean hasSwitch = setups.matters(lot) || rule.least() > 0;
    Variable onOff =
        most > 0 && hasSwitch
            ? setups.addSwitch(lot, fixing.of(product, lot.resource(), lot.period()))
            : null;
    if (most == 0 || (hasSwitch && onOff == null)) {
      return;
    }
    Variable quantity = quantity(product, most, unitCost, rule.step());
    book(lot, quantity);
    free.put(lot, quantity);
    if (onOff != null) {
      mip.link(quantity, onOff);
    }
    if (onOff != null && rule.least() > 0) {
      mip.requireAtLeast(quantity, rule.roundUp(rule.least()), onOff);
    }
    decisions.add(plan -> plan.make(product, lot.resource(), lot.period(), quantity.value()));
  }

  private void book(Lot lot, Variable quantity) {
    int site = instance.siteOf(lot.resource());
    int ready = lot.period() + instance.leadTime(lot.product(), lot.resource());
    if (ready < instance.periods()) {
      flows[lot.product()][site][ready].add(quantity, 1);
    }
    for (BillOfMaterials.Use use : instance.bom().componentsOf(lot.product())) {
      flows[use.component()][site][lot.period()].add(quantity, -use.quantity());
    }
    if (instance.isBalanced() && !instance.isPurchase(lot.resource())) {
      outputs[site][lot.period()].add(quantity, 1);
    }
    setups.addTime(lot, quantity, Term.UNIT_TIME);
  }

  private void addShipments(int product, int index, Loads loads) {
    Lane lane = instance.lanes().get(index);
    int transit = instance.transitTime(product, index);
    double[] most = loads.mostOn(lane);
    for (int period = span.from(); period < span.end(); period++) {
      Plan.Route route = new Plan.Route(product, index, period);
      if (instance.isOpen(product, index, period) && most[period + transit] > 0) {
        double rate = slacks.priced(instance.get(Term.LANE_COST, product, index, period));
        Variable shipped =
            quantity(product, most[period + transit], rate, instance.wholeUnits() ? 1 : 0);
        flows[product][lane.from()][period].add(shipped, -1);
        flows[product][lane.to()][period + transit].add(shipped, 1);
        addFixedCost(
            shipped,
            slacks.priced(instance.get(Term.LANE_FIXED_COST, product, index, period)),
            fixing.of(route));
        addSharedCost(shipped, index, period);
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
      mip.requireAtLeast(shipped, 1, used);
    }
  }

  private void addSharedCost(Variable shipped, int lane, int period) {
    double cost = slacks.priced(instance.get(SharedTerm.LANE_COST, lane, period));
    if (cost > 0 && travelled[lane][period] == null) {
      travelled[lane][period] = mip.onOff(Fixing.State.FREE, cost);
    }
    Variable used = travelled[lane][period];
    if (used != null) {
      mip.link(shipped, used);
    }
  }

  private Variable quantity(int product, double most, double cost, double step) {
    return step > 0 ? mip.multiple(most, cost, step) : mip.amount(most, cost, units[product]);
  }
}
