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
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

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

  private final Instance instance;
  private final Names names;
  private final Book book;
  private final Calendar calendar;
  private final int passed;
  private final Plan.Builder plan;

  /** What was begun in the periods that have passed, and comes later. */
  private final Set<Arrival> underWay = new LinkedHashSet<>();

  /** What an earlier plan names and the problem no longer has, in words. */
  private final Set<String> gone = new LinkedHashSet<>();

  /** The set-ups that an earlier plan carried into what is now the first period. */
  private final List<Lot> lostSetups = new ArrayList<>();

  private record Arrival(int product, int site, int period) {}

  private PlanReader(Instance instance, Book book, PlanPeriods periods) {
    this.instance = instance;
    this.book = book;
    passed = periods.passed();
    names = instance.names();
    calendar = Calendar.of(periods.labels());
    plan = new Plan.Builder(instance);
  }

  /** Reads a plan. A mode or a resource may be left out where there is only one. */
  public static Plan read(Instance instance, Book book) {
    return new PlanReader(instance, book, PlanPeriods.of(instance)).read();
  }

  /**
   * Reads a plan that was made some periods ago, and leaves out what is past or gone. Such a plan
   * cannot be expected to meet today's demand, so a broken rule draws a warning only if no period
   * has passed.
   */
  public static Plan readEarlier(Instance instance, Book book, OptionalInt periodsPassed) {
    PlanReader reader =
        new PlanReader(instance, book, PlanPeriods.ofEarlier(instance, book, periodsPassed));
    Plan earlier = reader.read();
    if (reader.passed == 0) {
      reader.doubtBrokenRule(earlier);
    } else {
      book.receipt()
          .assumed(
              book.name(), "", "the plan is moved on by " + Words.count(reader.passed, "period"));
      reader.doubtMissingReceipts();
      reader.doubtWhatIsGone();
      reader.doubtLostSetups();
    }
    return earlier;
  }

  private Plan read() {
    List<String> products = names.products().list();
    Sheet production = book.read(PRODUCTION.naming(products));
    production.forEach(this::readLot);
    book.find(SHIPMENTS.naming(products)).ifPresent(sheet -> sheet.forEach(this::readShipment));
    book.receipt().read("a plan with " + Words.count(production.size(), "lot"));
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
    if (isGoneLot(row)) {
      return;
    }
    Lot lot = lot(row);
    double quantity = row.nonNegative(QUANTITY);
    boolean released = row.flag(RELEASED, false);
    if (isAhead(lot.period())) {
      plan.make(lot, quantity, released);
    } else if (quantity > 0 && lot.period() < 0) {
      underWay.add(
          new Arrival(
              lot.product(),
              instance.siteOf(lot.resource()),
              lot.period() + instance.leadTime(lot.product(), lot.resource())));
    }
  }

  private void readShipment(Row row) {
    if (isGoneShipment(row)) {
      return;
    }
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
          new Arrival(
              product,
              instance.lanes().get(lane).to(),
              period + instance.transitTime(product, lane)));
    }
  }

  /** Nothing is set up at the start, so a plan that is moved on loses its first carry-overs. */
  private void readSetup(Row row) {
    if (isGoneLot(row)) {
      return;
    }
    Lot lot = lot(row);
    if (!row.flag(CARRIED_IN, false) || !isAhead(lot.period())) {
      return;
    }
    if (passed > 0 && lot.period() == 0) {
      lostSetups.add(lot);
    } else {
      plan.carry(lot);
    }
  }

  private boolean isGoneLot(Row row) {
    String plant = row.text(PLANT);
    String resource = row.text(RESOURCE, "");
    return isGoneProduct(row)
        || isGone(
            () -> names.hasResource(plant, resource),
            Words.quote(resource.isEmpty() ? plant : resource));
  }

  private boolean isGoneShipment(Row row) {
    String from = row.text(FROM);
    String to = row.text(TO);
    return isGoneProduct(row)
        || isGone(
            () -> names.hasLane(from, to, row.text(MODE, "")),
            "a lane from " + Words.quote(from) + " to " + Words.quote(to));
  }

  private boolean isGoneProduct(Row row) {
    String product = row.text(PRODUCT);
    return isGone(() -> names.products().find(product) >= 0, Words.quote(product));
  }

  /** In a plan for the same periods, an unknown name is a slip, and is refused when it is read. */
  private boolean isGone(BooleanSupplier isKnown, String name) {
    if (passed == 0 || isKnown.getAsBoolean()) {
      return false;
    }
    gone.add(name);
    return true;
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

  /** The solver takes the lots of frozen periods for firm, so the check does too. */
  private void doubtBrokenRule(Plan start) {
    List<String> violations = new Ledger(start.on(instance.keeping(start))).verdict().violations();
    if (!violations.isEmpty()) {
      book.receipt()
          .warn(
              "the plan in "
                  + book.name()
                  + " breaks a rule, so it is at best a hint"
                  + (instance.frozen() > 0 ? " beyond its frozen lots: " : ": ")
                  + violations.get(0)
                  + "; if it was made in an earlier period, say how many have passed (--moved-on)");
    }
  }

  private void doubtMissingReceipts() {
    doubtAny(
        "what is still under way is not counted",
        underWay.stream()
            .filter(due -> isAhead(due.period))
            .filter(due -> instance.get(Term.RECEIPT, due.product, due.site, due.period) == 0)
            .map(due -> quoted(due.product) + " in period " + names.periods().cell(due.period)),
        "list it in receipts, unless it is in the opening stock");
  }

  private void doubtWhatIsGone() {
    doubtAny(
        "what the problem no longer has is left out",
        gone.stream(),
        "check that it is not misspelt");
  }

  /** A frozen lot that counted on its carry-over may no longer fit. */
  private void doubtLostSetups() {
    doubtAny(
        "nothing is set up at the start, so these set-ups are lost",
        lostSetups.stream()
            .filter(
                lot ->
                    Stream.of(Term.SETUP_COST, Term.SETUP_TIME)
                        .anyMatch(term -> instance.get(term, lot.product(), lot.resource(), 0) > 0))
            .map(lot -> quoted(lot.product()) + " on " + names.resource(lot.resource())),
        "to keep one, add a row to products for period "
            + names.periods().cell(0)
            + " with a setup_cost and setup_time of 0");
  }

  private void doubtAny(String assumption, Stream<String> cases, String cure) {
    List<String> listed = cases.toList();
    if (!listed.isEmpty()) {
      book.receipt().doubt(book.name(), "", assumption + ": " + Words.list(listed), cure);
    }
  }

  private String quoted(int product) {
    return Words.quote(names.products().get(product));
  }
}
