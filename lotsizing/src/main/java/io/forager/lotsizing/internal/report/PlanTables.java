package io.forager.lotsizing.internal.report;

import io.forager.core.table.Table;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Ledger.Entry;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as tables. Only {@code production}, {@code shipments} and {@code setups} hold decisions.
 */
public final class PlanTables {
  /** Lots that differ by less than this share have not changed. */
  private static final double SAME = Tolerance.SHARE;

  private final Plan plan;
  private final Instance instance;
  private final Names names;
  private final Ledger ledger;
  private final List<Lot> lots;

  private PlanTables(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
    names = instance.names();
    ledger = new Ledger(plan);
    lots = plan.started();
  }

  /** The tables that every plan has, and then those that its problem calls for. */
  public static List<Table> of(Plan plan, Plan lotForLot, @Nullable Plan earlier) {
    PlanTables own = new PlanTables(plan);
    Instance instance = plan.instance();
    List<Table> tables =
        new ArrayList<>(
            List.of(
                own.production(),
                own.shipments(),
                own.stock(),
                own.load(),
                own.costs(lotForLot),
                own.grid()));
    if (IntStream.range(0, instance.resources()).anyMatch(instance::isPurchase)) {
      tables.add(own.purchases());
    }
    if (instance.carriesOver()) {
      tables.add(own.setups());
    }
    if (instance.any(Term.BACKLOG_COST, Double::isFinite)) {
      tables.add(new LateOrders(instance, own.ledger).table());
    }
    if (earlier != null) {
      tables.add(own.changes(earlier));
    }
    return List.copyOf(tables);
  }

  private Table production() {
    Table.Builder table =
        Table.builder(
            "production",
            "product",
            "plant",
            "period",
            "quantity",
            "resource",
            "ready",
            "released");
    for (Lot lot : lots) {
      boolean isReleased =
          plan.released().contains(lot)
              || instance.firmLot(lot.product(), lot.resource(), lot.period()) > 0;
      table.row(
          product(lot),
          plant(lot),
          period(lot.period()),
          plan.quantity(lot),
          resource(lot.resource()),
          ready(lot),
          word(isReleased));
    }
    return table.build();
  }

  private Table shipments() {
    Table.Builder table =
        Table.builder(
            "shipments", "product", "from", "to", "mode", "period", "quantity", "arrives");
    for (Plan.Shipment shipment : plan.shipments()) {
      Plan.Route route = shipment.route();
      Lane lane = names.lanes().get(route.lane());
      table.row(
          names.products().get(route.product()),
          names.sites().get(lane.from()),
          names.sites().get(lane.to()),
          lane.mode(),
          period(route.period()),
          shipment.quantity(),
          period(route.period() + instance.transitTime(route.product(), route.lane())));
    }
    return table.build();
  }

  private Table stock() {
    Table.Builder table = Table.builder("stock", "product", "site", "period", "stock", "backlog");
    for (int period = 0; period < instance.periods(); period++) {
      for (int site = 0; site < instance.sites(); site++) {
        for (int product = 0; product < instance.products(); product++) {
          double stock = ledger.row(Entry.STOCK, product, site)[period];
          double backlog = ledger.row(Entry.BACKLOG, product, site)[period];
          if (stock > 0 || backlog > 0) {
            table.row(
                names.products().get(product),
                names.sites().get(site),
                period(period),
                stock,
                backlog);
          }
        }
      }
    }
    return table.build();
  }

  private Table load() {
    Table.Builder table =
        Table.builder("load", "plant", "period", "load", "capacity", "resource", "overtime");
    for (int resource : instance.machines()) {
      for (int period = 0; period < instance.periods(); period++) {
        double capacity = instance.capacity(resource, period);
        table.row(
            names.sites().get(instance.siteOf(resource)),
            period(period),
            ledger.load(resource, period),
            Double.isFinite(capacity) ? capacity : null,
            resource(resource),
            ledger.overtime(resource, period));
      }
    }
    return table.build();
  }

  private Table costs(Plan lotForLot) {
    Ledger plain = new Ledger(lotForLot);
    Table.Builder table = Table.builder("costs", "kind", "cost", "lot_for_lot");
    ledger.costs().forEach((kind, cost) -> table.row(kind, cost, plain.costOf(kind)));
    return table.build();
  }

  /** The record of material requirements planning: a block of rows for each product and site. */
  private Table grid() {
    Set<String> columns = new LinkedHashSet<>(List.of("product", "site", "row"));
    for (int period = 0; period < instance.periods(); period++) {
      String label = names.periods().cell(period).toString();
      columns.add(columns.contains(label) ? label + " (period " + (period + 1) + ")" : label);
    }
    Table.Builder table = Table.builder("grid", columns.toArray(String[]::new));
    for (int product : instance.bom().parentsFirst()) {
      for (int site = 0; site < instance.sites(); site++) {
        Map<String, double[]> rows = gridRows(product, site);
        rows.values().removeIf(row -> Arrays.stream(row).allMatch(amount -> amount == 0));
        if (!rows.isEmpty()) {
          rows.putIfAbsent("stock", new double[instance.periods()]);
        }
        List<String> owner = List.of(names.products().get(product), names.sites().get(site));
        rows.forEach(
            (name, row) ->
                table.row(
                    Stream.of(owner.stream(), Stream.of(name), Arrays.stream(row).boxed())
                        .flatMap(cells -> cells)
                        .toArray()));
      }
    }
    return table.build();
  }

  private Map<String, double[]> gridRows(int product, int site) {
    double[] started = new double[instance.periods()];
    names
        .resourcesAt(site)
        .forEach(
            resource ->
                Arrays.setAll(
                    started, period -> started[period] + plan.lots()[product][resource][period]));
    Map<String, double[]> rows = new LinkedHashMap<>();
    rows.put("demand", instance.row(Term.DEMAND, product, site));
    rows.put("needs of parents", ledger.row(Entry.NEEDS, product, site));
    rows.put("departures", ledger.row(Entry.DEPARTURES, product, site));
    rows.put("receipts", instance.row(Term.RECEIPT, product, site));
    rows.put("arrivals", ledger.row(Entry.ARRIVALS, product, site));
    rows.put("lots started", started);
    if (!Arrays.equals(started, ledger.row(Entry.READY, product, site))) {
      rows.put("lots ready", ledger.row(Entry.READY, product, site));
    }
    rows.put("stock", ledger.row(Entry.STOCK, product, site));
    rows.put("backlog", ledger.row(Entry.BACKLOG, product, site));
    return rows;
  }

  private Table purchases() {
    Table.Builder table =
        Table.builder("purchases", "product", "plant", "period", "quantity", "ready", "cost");
    for (Lot lot : lots) {
      if (instance.isPurchase(lot.resource())) {
        double cost =
            instance.get(Term.SETUP_COST, lot.product(), lot.resource(), lot.period())
                + plan.quantity(lot)
                    * instance.get(Term.UNIT_COST, lot.product(), lot.resource(), lot.period());
        table.row(
            product(lot), plant(lot), period(lot.period()), plan.quantity(lot), ready(lot), cost);
      }
    }
    return table.build();
  }

  private Table setups() {
    Set<Lot> setUp = Set.copyOf(ledger.setups());
    Set<Lot> shown = inOrder(setUp.stream().filter(lot -> !instance.isPurchase(lot.resource())));
    for (int resource : instance.machines()) {
      for (int period = 0; period < instance.periods(); period++) {
        if (plan.carried()[resource][period] != Plan.NO_PRODUCT) {
          shown.add(new Lot(plan.carried()[resource][period], resource, period));
        }
      }
    }
    Table.Builder table =
        Table.builder(
            "setups",
            "product",
            "plant",
            "resource",
            "period",
            "carried_in",
            "set_up",
            "carried_out");
    for (Lot lot : shown) {
      table.row(
          product(lot),
          plant(lot),
          resource(lot.resource()),
          period(lot.period()),
          word(plan.carried()[lot.resource()][lot.period()] == lot.product()),
          word(setUp.contains(lot)),
          word(plan.carriedOut(lot.resource(), lot.period()) == lot.product()));
    }
    return table.build();
  }

  private Table changes(Plan earlier) {
    Table.Builder table =
        Table.builder(
            "changes", "product", "plant", "resource", "period", "change", "before", "after");
    for (Lot lot : inOrder(Stream.concat(earlier.started().stream(), lots.stream()))) {
      double before = earlier.quantity(lot);
      double after = plan.quantity(lot);
      if (Math.abs(after - before) > SAME * Math.max(before, after)) {
        String change =
            before == 0 ? "new" : after == 0 ? "cancelled" : after > before ? "raised" : "lowered";
        table.row(
            product(lot),
            plant(lot),
            resource(lot.resource()),
            period(lot.period()),
            change,
            before,
            after);
      }
    }
    return table.build();
  }

  private static Set<Lot> inOrder(Stream<Lot> lots) {
    Comparator<Lot> order =
        Comparator.comparingInt(Lot::period)
            .thenComparingInt(Lot::resource)
            .thenComparingInt(Lot::product);
    return lots.collect(Collectors.toCollection(() -> new TreeSet<>(order)));
  }

  private String product(Lot lot) {
    return names.products().get(lot.product());
  }

  private String plant(Lot lot) {
    return names.sites().get(instance.siteOf(lot.resource()));
  }

  private String resource(int resource) {
    return names.resources().get(resource).name();
  }

  /** Nothing for a period after the last. */
  private @Nullable Object period(int period) {
    return period < instance.periods() ? names.periods().cell(period) : null;
  }

  private @Nullable Object ready(Lot lot) {
    return period(lot.period() + instance.leadTime(lot.product(), lot.resource()));
  }

  private static String word(boolean holds) {
    return holds ? "yes" : "no";
  }
}
