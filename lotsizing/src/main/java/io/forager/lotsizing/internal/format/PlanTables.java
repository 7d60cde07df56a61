package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.FROM;
import static io.forager.lotsizing.internal.format.Schemas.MODE;
import static io.forager.lotsizing.internal.format.Schemas.PRODUCT;
import static io.forager.lotsizing.internal.format.Schemas.TO;

import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import java.util.List;
import java.util.stream.IntStream;

/** A plan as tables, and back. Only {@code production} and {@code shipments} are decisions. */
public final class PlanTables {
  private static final Column PLANT = Column.text("plant").or("factory", "site").required();
  private static final Column PERIOD = Calendar.PERIOD.required();
  private static final Column QUANTITY = Column.number("quantity", Quantity.AMOUNT).required();
  private static final TableSchema PRODUCTION =
      TableSchema.ofPlan("production", PRODUCT, PLANT, PERIOD, Calendar.YEAR, QUANTITY);
  private static final TableSchema SHIPMENTS =
      TableSchema.ofPlan("shipments", PRODUCT, FROM, TO, MODE, PERIOD, Calendar.YEAR, QUANTITY);

  private PlanTables() {}

  /** Production, shipments, stock with backlog, load against capacity, and cost by kind. */
  public static List<Table> write(Plan plan, Ledger ledger) {
    Instance instance = plan.instance();
    Instance.Names names = instance.names();
    Table.Builder production =
        Table.builder("production", "product", "plant", "period", "quantity");
    Table.Builder stock = Table.builder("stock", "product", "site", "period", "stock", "backlog");
    for (int period = 0; period < instance.periods(); period++) {
      for (int site = 0; site < instance.sites(); site++) {
        for (int product = 0; product < instance.products(); product++) {
          double level = ledger.netStock(product, site, period);
          if (plan.lots()[product][site][period] > 0) {
            production.row(
                names.products().get(product),
                names.sites().get(site),
                names.periods().cell(period),
                plan.lots()[product][site][period]);
          }
          if (level != 0) {
            stock.row(
                names.products().get(product),
                names.sites().get(site),
                names.periods().cell(period),
                Math.max(0, level),
                Math.max(0, -level));
          }
        }
      }
    }
    Table.Builder costs = Table.builder("costs", "kind", "cost");
    ledger.costs().forEach(costs::row);
    return List.of(
        production.build(), shipments(plan), stock.build(), load(instance, ledger), costs.build());
  }

  /** Reads a plan. The mode may be left out where two sites have one lane between them. */
  public static Plan read(Instance instance, Book book) {
    Instance.Names names = instance.names();
    Calendar calendar =
        Calendar.of(
            IntStream.range(0, instance.periods())
                .mapToObj(period -> names.periods().cell(period).toString())
                .toList());
    Plan.Builder plan = new Plan.Builder(instance);
    Sheet production = book.read(PRODUCTION.naming(names.products().list()));
    production.forEach(
        row ->
            plan.make(
                row.indexIn(PRODUCT, names.products()),
                row.indexIn(PLANT, names.sites()),
                calendar.index(row),
                row.nonNegative(QUANTITY)));
    book.find(SHIPMENTS.naming(names.products().list()))
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row ->
                        plan.ship(
                            row.indexIn(PRODUCT, names.products()),
                            names.lane(
                                row.indexIn(FROM, names.sites()),
                                row.indexIn(TO, names.sites()),
                                row.text(MODE, "")),
                            calendar.index(row),
                            row.nonNegative(QUANTITY))));
    book.receipt().read("a plan with " + Words.count(production.size(), "lot"));
    return plan.build();
  }

  private static Table shipments(Plan plan) {
    Instance.Names names = plan.instance().names();
    Table.Builder shipments =
        Table.builder("shipments", "product", "from", "to", "mode", "period", "quantity");
    for (Plan.Shipment shipment : plan.shipments()) {
      Lane lane = names.lanes().get(shipment.route().lane());
      shipments.row(
          names.products().get(shipment.route().product()),
          names.sites().get(lane.from()),
          names.sites().get(lane.to()),
          lane.mode(),
          names.periods().cell(shipment.route().period()),
          shipment.quantity());
    }
    return shipments.build();
  }

  private static Table load(Instance instance, Ledger ledger) {
    Table.Builder load = Table.builder("load", "plant", "period", "load", "capacity");
    for (int plant : instance.plants()) {
      for (int period = 0; period < instance.periods(); period++) {
        double capacity = instance.capacity(plant, period);
        load.row(
            instance.names().sites().get(plant),
            instance.names().periods().cell(period),
            ledger.load(plant, period),
            Double.isFinite(capacity) ? capacity : null);
      }
    }
    return load.build();
  }
}
