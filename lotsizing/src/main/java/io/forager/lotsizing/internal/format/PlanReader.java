package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.FROM;
import static io.forager.lotsizing.internal.format.Schemas.MODE;
import static io.forager.lotsizing.internal.format.Schemas.PRODUCT;
import static io.forager.lotsizing.internal.format.Schemas.TO;

import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.lotsizing.internal.model.CarryOvers;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads the decisions of a saved plan: {@code production}, {@code shipments} and {@code setups}.
 */
public final class PlanReader {
  private static final Column PLANT = Column.text("plant").or("factory", "site").required();
  private static final Column RESOURCE = Column.text("resource").emptyMeans("the only one");
  private static final Column PERIOD = Calendar.PERIOD.required();
  private static final Column QUANTITY = Column.number("quantity", Quantity.AMOUNT).required();
  private static final Column RELEASED = Column.flag("released").emptyMeans("no");
  private static final Column CARRIED_IN = Column.flag("carried_in").emptyMeans("no").required();
  private static final TableSchema PRODUCTION =
      TableSchema.ofPlan(
              "production", PRODUCT, PLANT, RESOURCE, PERIOD, Calendar.YEAR, QUANTITY, RELEASED)
          .deriving("ready");
  private static final TableSchema SHIPMENTS =
      TableSchema.ofPlan("shipments", PRODUCT, FROM, TO, MODE, PERIOD, Calendar.YEAR, QUANTITY)
          .deriving("arrives");
  private static final TableSchema SETUPS =
      TableSchema.ofPlan("setups", PRODUCT, PLANT, RESOURCE, PERIOD, Calendar.YEAR, CARRIED_IN)
          .deriving("set_up", "carried_out");
  private static final TableSchema LOAD = TableSchema.ofPlan("load", PERIOD);

  private final Instance instance;
  private final Names names;
  private final Book book;
  private final Calendar calendar;
  private final int passed;
  private final Plan.Builder plan;

  /**
   * By product, site and period: what was begun in the periods that have passed, and comes later.
   */
  private final Set<List<Integer>> underWay = new LinkedHashSet<>();

  private PlanReader(Instance instance, Book book, List<String> periods, int passed) {
    this.instance = instance;
    this.book = book;
    this.passed = passed;
    names = instance.names();
    calendar = Calendar.of(periods);
    plan = new Plan.Builder(instance);
  }

  /** Reads a plan. A mode or a resource may be left out where there is only one. */
  public static Plan read(Instance instance, Book book) {
    return new PlanReader(instance, book, labels(instance), 0).read();
  }

  /**
   * Reads a plan that was made some periods ago, and leaves out what is past. Unless their number
   * is given, it follows from the labels in the plan's table {@code load}.
   */
  public static Plan readEarlier(Instance instance, Book book, OptionalInt periodsPassed) {
    List<String> own = labels(instance);
    List<String> earlier =
        book.has(LOAD) ? List.copyOf(book.table(LOAD).peek(LOAD).distinct(PERIOD)) : List.of();
    int passed = periodsPassed.orElse(Math.max(0, earlier.indexOf(own.get(0))));
    if (passed == 0) {
      return read(instance, book);
    }
    book.receipt()
        .assumed(book.name(), "", "the plan is moved on by " + Words.count(passed, "period"));
    return new PlanReader(instance, book, earlier.isEmpty() ? own : earlier, passed).read();
  }

  private static List<String> labels(Instance instance) {
    return IntStream.range(0, instance.periods())
        .mapToObj(period -> instance.names().periods().cell(period).toString())
        .toList();
  }

  private Plan read() {
    List<String> products = names.products().list();
    Sheet production = book.read(PRODUCTION.naming(products));
    production.forEach(this::readLot);
    book.find(SHIPMENTS.naming(products)).ifPresent(sheet -> sheet.forEach(this::readShipment));
    book.receipt().read("a plan with " + Words.count(production.size(), "lot"));
    doubtMissingReceipts(production);
    if (instance.carriesOver() && !book.has(SETUPS)) {
      book.receipt()
          .assumed(book.name(), "", "there is no table setups, so the best carry-overs are taken");
      return CarryOvers.best(plan.build());
    }
    if (instance.carriesOver()) {
      book.read(SETUPS.naming(products)).forEach(this::readSetup);
    }
    return plan.build();
  }

  private void readLot(Row row) {
    Lot lot = lot(row);
    double quantity = row.nonNegative(QUANTITY);
    boolean released = row.flag(RELEASED, false);
    if (isAhead(lot.period())) {
      plan.make(lot, quantity, released);
    } else if (quantity > 0 && lot.period() < 0) {
      underWay.add(
          List.of(
              lot.product(),
              instance.siteOf(lot.resource()),
              lot.period() + instance.leadTime(lot.product(), lot.resource())));
    }
  }

  private void readShipment(Row row) {
    int product = row.indexIn(PRODUCT, names.products());
    int lane =
        names.lane(
            row.indexIn(FROM, names.sites()), row.indexIn(TO, names.sites()), row.text(MODE, ""));
    int period = calendar.index(row) - passed;
    double quantity = row.nonNegative(QUANTITY);
    if (isAhead(period)) {
      plan.ship(product, lane, period, quantity);
    } else if (quantity > 0 && period < 0) {
      underWay.add(
          List.of(
              product,
              instance.lanes().get(lane).to(),
              period + instance.transitTime(product, lane)));
    }
  }

  /** Nothing is set up at the start, so a plan that is moved on loses its first carry-overs. */
  private void readSetup(Row row) {
    Lot lot = lot(row);
    if (row.flag(CARRIED_IN, false) && isAhead(lot.period()) && (passed == 0 || lot.period() > 0)) {
      plan.carry(lot);
    }
  }

  private Lot lot(Row row) {
    int product = row.indexIn(PRODUCT, names.products());
    int resource =
        instance.resourceFor(product, row.indexIn(PLANT, names.sites()), row.text(RESOURCE, ""));
    return new Lot(product, resource, calendar.index(row) - passed);
  }

  private boolean isAhead(int period) {
    return period >= 0 && period < instance.periods();
  }

  private void doubtMissingReceipts(Sheet production) {
    List<String> missing =
        underWay.stream()
            .filter(
                due ->
                    isAhead(due.get(2))
                        && instance.get(Term.RECEIPT, due.get(0), due.get(1), due.get(2)) == 0)
            .map(
                due ->
                    Words.quote(names.products().get(due.get(0)))
                        + " in period "
                        + names.periods().cell(due.get(2)))
            .toList();
    if (!missing.isEmpty()) {
      production.doubt(
          "what is still under way is not counted: " + Words.list(missing),
          "list it in receipts, unless it is in the opening stock");
    }
  }
}
