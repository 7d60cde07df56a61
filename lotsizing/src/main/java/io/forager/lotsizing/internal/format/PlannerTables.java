package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.ANY_PRODUCT;
import static io.forager.lotsizing.internal.format.Schemas.BACKLOG_COST;
import static io.forager.lotsizing.internal.format.Schemas.FIXED_COST;
import static io.forager.lotsizing.internal.format.Schemas.FROM;
import static io.forager.lotsizing.internal.format.Schemas.HOLDING_COST;
import static io.forager.lotsizing.internal.format.Schemas.MAX_LOT;
import static io.forager.lotsizing.internal.format.Schemas.OPENING_STOCK;
import static io.forager.lotsizing.internal.format.Schemas.PERIOD;
import static io.forager.lotsizing.internal.format.Schemas.PERIOD_LENGTH;
import static io.forager.lotsizing.internal.format.Schemas.PLANT;
import static io.forager.lotsizing.internal.format.Schemas.PRODUCT;
import static io.forager.lotsizing.internal.format.Schemas.SITE;
import static io.forager.lotsizing.internal.format.Schemas.TO;
import static io.forager.lotsizing.internal.format.Schemas.UNIT_COST;

import io.forager.core.InputException;
import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Periods;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables that a planner keeps. An empty product, plant or period means all of them. */
public final class PlannerTables {
  private static final Map<Term, Column> MAKING =
      new TreeMap<>(
          Map.of(
              Term.UNIT_COST,
              UNIT_COST,
              Term.SETUP_COST,
              Schemas.SETUP_COST,
              Term.UNIT_TIME,
              Schemas.UNIT_TIME,
              Term.SETUP_TIME,
              Schemas.SETUP_TIME));
  private static final Map<Term, Column> LOT_SIZES =
      new TreeMap<>(
          Map.of(
              Term.MIN_LOT,
              Schemas.MIN_LOT,
              Term.LOT_MULTIPLE,
              Schemas.LOT_MULTIPLE,
              Term.MAX_LOT,
              MAX_LOT));
  private static final String ONLY_PLANT = "plant";

  /** A converted time this near a whole number of periods is not rounded up to the next. */
  private static final double ROUNDING = 1e-9;

  private final InstanceBuilder builder = new InstanceBuilder();
  private final Calendar calendar;
  private final Figures figures;
  private final Figures sharedLaneCosts;
  private final Routings routings = new Routings(builder);

  private PlannerTables(Calendar calendar) {
    this.calendar = calendar;
    List<String> labels = calendar.labels();
    Periods counted = Periods.numbered(labels.size());
    builder.setPeriods(calendar.isCounted() ? counted : new Periods(counted.count(), labels));
    figures = new Figures(labels.size());
    sharedLaneCosts = new Figures(labels.size());
  }

  /** Reads a folder or workbook. */
  public static InstanceBuilder read(Book book) {
    Sheet products = book.read(Schemas.PRODUCTS).requireRows();
    Optional<Sheet> capacity = book.find(Schemas.CAPACITIES).map(Sheet::requireRows);
    Optional<Sheet> lanes = book.find(Schemas.LANES);
    Optional<Sheet> stock = book.find(Schemas.STOCK).map(PlannerTables::requireFigures);

    Set<String> plantNames = named(Stream.concat(capacity.stream(), Stream.of(products)), PLANT);
    Set<String> sites = new LinkedHashSet<>(plantNames);
    Stream.of(FROM, TO).forEach(end -> sites.addAll(named(lanes.stream(), end)));
    DemandTable demand = new DemandTable(book.table(Schemas.DEMAND), sites);

    PlannerTables reader = new PlannerTables(demand.calendar);
    demand
        .calendar
        .periodLength()
        .ifPresent(length -> book.receipt().units().fix(Quantity.PERIOD, length));
    book.find(Schemas.SETTINGS)
        .ifPresent(sheet -> sheet.forEach(row -> reader.readSettings(sheet, row)));
    demand.settleUnit();
    products.forEach(row -> reader.builder.products().intern(row.text(PRODUCT)));
    int[] plants = reader.addPlants(plantNames, lanes.isEmpty() ? demand.sites() : Set.of());
    products.forEach(
        row -> reader.routings.declare(row, reader.product(row), reader.plantsOf(row, plants)));
    products.forEach(row -> reader.readProduct(products, row, plants));
    capacity.ifPresent(
        sheet ->
            CapacityTable.read(
                sheet, products.has(Schemas.UNIT_TIME), demand.calendar, plants, reader.builder));
    lanes.ifPresent(sheet -> sheet.forEach(row -> reader.readLane(sheet, row)));
    stock.ifPresent(sheet -> sheet.forEach(row -> reader.readStock(sheet, row)));
    if (stock.filter(sheet -> sheet.has(HOLDING_COST)).isEmpty()
        && !products.has(HOLDING_COST)
        && (capacity.isPresent() || lanes.isEmpty())) {
      products.doubt(
          "there is no column holding_cost, so nothing may be made ahead and kept",
          "add one, even of 0");
    }
    reader.figures.addTo(reader.builder);
    reader.sharedLaneCosts.addTo(reader.builder, SharedTerm.LANE_COST);
    demand.addTo(reader.builder);
    book.find(Schemas.BOM).ifPresent(sheet -> sheet.forEach(reader::readComponent));
    OrderTables orders = new OrderTables(reader.builder, demand.calendar, reader.routings);
    book.find(Schemas.RECEIPTS).ifPresent(sheet -> sheet.forEach(orders::readReceipt));
    book.find(Schemas.FIRM)
        .ifPresent(sheet -> sheet.forEach(row -> orders.readFirmLot(sheet, row)));
    doubtPeriodLength(book.receipt());
    return reader.builder;
  }

  private static Set<String> named(Stream<Sheet> sheets, Column column) {
    Set<String> names = new LinkedHashSet<>();
    sheets.forEach(sheet -> names.addAll(sheet.distinct(column)));
    names.remove("");
    return names;
  }

  private static Sheet requireFigures(Sheet stock) {
    if (Stream.of(
            HOLDING_COST, BACKLOG_COST, OPENING_STOCK, Schemas.SAFETY_STOCK, Schemas.SAFETY_COST)
        .noneMatch(stock::has)) {
      throw new InputException(
          stock.name()
              + " has none of the columns opening_stock, safety_stock, holding_cost and"
              + " backlog_cost; rename one, or use --column opening_stock=HEADER"
              + " (ReadOptions.column)");
    }
    return stock;
  }

  /** Where the labels do not tell how long a period is, the first rate has had to. */
  private static void doubtPeriodLength(Receipt receipt) {
    receipt
        .units()
        .of(Quantity.PERIOD)
        .filter(choice -> !choice.isFixed())
        .ifPresent(
            choice ->
                receipt.doubt(
                    "",
                    "",
                    "a period is taken to be one " + choice.unit() + ", as in " + choice.statedBy(),
                    "give the setting period_length"));
  }

  private void readSettings(Sheet sheet, Row row) {
    if (sheet.has(Schemas.BALANCE)) {
      builder.setBalance(row.nonNegative(Schemas.BALANCE));
    }
    builder.setWholeUnits(row.flag(Schemas.WHOLE_UNITS, false));
    Unit unit = row.unit(PERIOD_LENGTH).unit();
    if (sheet.has(PERIOD_LENGTH) && unit == null) {
      row.fault(PERIOD_LENGTH, "has no unit; write it such as 1 week");
    } else if (unit != null && row.positive(PERIOD_LENGTH) > 0) {
      sheet
          .receipt()
          .units()
          .fix(Quantity.PERIOD, unit.times(BigDecimal.valueOf(row.positive(PERIOD_LENGTH))));
    }
    builder.setCarryOver(row.flag(Schemas.CARRY_OVER, false));
    builder.setMeetAllDemand(row.flag(Schemas.MEET_ALL_DEMAND, false));
    builder.setFrozen(wholePeriods(sheet, row, Schemas.FROZEN));
  }

  /** Anything longer than the horizon has the same effect. */
  private static int wholePeriods(Sheet sheet, Row row, Column column) {
    double periods = row.nonNegative(column, 0);
    double whole = Math.ceil(periods - ROUNDING);
    if (whole > periods + ROUNDING) {
      sheet
          .receipt()
          .assumed(sheet.name(), "", sheet.title(column) + " is rounded up to whole periods");
    }
    return (int) Math.min(whole, Periods.MOST);
  }

  /** Adds the plants, and returns them. If none is named, there is one. */
  private int[] addPlants(Set<String> named, Set<String> demandSites) {
    (named.isEmpty() ? demandSites.size() == 1 ? demandSites : Set.of(ONLY_PLANT) : named)
        .forEach(builder.sites()::add);
    return allOf(builder.sites().size());
  }

  private int product(Row row) {
    return row.indexIn(PRODUCT, builder.products());
  }

  private int[] plantsOf(Row row, int[] plants) {
    return row.has(PLANT) ? new int[] {row.indexIn(PLANT, builder.sites())} : plants;
  }

  private void readProduct(Sheet sheet, Row row, int[] plants) {
    Figures.Scope scope = scope(row, PRODUCT, plantsOf(row, plants), row.has(PLANT));
    int rank =
        Figures.Scope.rankOf(
            row.has(PERIOD), row.has(Calendar.YEAR), Routings.namesResource(row), row.has(PLANT));
    int[] resources = routings.meantBy(row, product(row), scope.places());
    readMaking(sheet, row, new Figures.Scope(scope.products(), resources, scope.periods(), rank));
    noteKeeping(sheet, row, scope);
    if (row.has(OPENING_STOCK)) {
      figures.note(Term.OPENING_STOCK, openingStock(row, scope), scope, row, OPENING_STOCK);
    }
  }

  private void readMaking(Sheet sheet, Row row, Figures.Scope scope) {
    // Being listed allows any lot, unless some row gives a limit.
    figures.merge(Term.MAX_LOT, Double.POSITIVE_INFINITY, scope.asDefault(), Math::max);
    LOT_SIZES.forEach((term, column) -> note(term, row, column, scope));
    noteLeadTime(Term.LEAD_TIME, sheet, row, Schemas.LEAD_TIME, scope);
    // Where a product has just one row, an empty cell is more likely a slip than a 0.
    boolean onlyRow =
        Stream.of(PLANT, PERIOD, Calendar.YEAR, Schemas.RESOURCE, Schemas.BOUGHT)
            .noneMatch(sheet::has);
    boolean isBought = Arrays.stream(scope.places()).allMatch(routings::isPurchase);
    MAKING.forEach(
        (term, column) -> {
          if (isBought && (term == Term.UNIT_TIME || term == Term.SETUP_TIME)) {
            if (row.nonNegative(column, 0) > 0) {
              sheet.doubt(
                  "what is bought takes no time, whatever " + sheet.title(column) + " says",
                  "empty those cells");
            }
          } else if (row.has(column) || (onlyRow && sheet.has(column))) {
            figures.note(term, row.nonNegative(column), scope, row, column);
          } else if (sheet.has(column)) {
            figures.noteGap(term, scope, sheet, row, column);
          }
        });
  }

  /** A lead time is the same in all periods, so rows for different ones must agree. */
  private void noteLeadTime(Term term, Sheet sheet, Row row, Column column, Figures.Scope scope) {
    if (row.has(column)) {
      figures.note(
          term,
          wholePeriods(sheet, row, column),
          scope.always(builder.periods().count()),
          row,
          column);
    }
  }

  private void readComponent(Row row) {
    int parent = row.indexIn(Schemas.PARENT, builder.products());
    String part = row.text(Schemas.COMPONENT);
    if (builder.products().find(part) < 0) {
      row.fault(
          Schemas.COMPONENT,
          "is an unknown part; "
              + Words.nearest(part, builder.products().list())
                  .map(near -> "did you mean " + Words.quote(near) + "?")
                  .orElse("add a row for it to products, as made or bought"));
    } else {
      builder.addComponent(parent, builder.products().find(part), row.nonNegative(Schemas.USAGE));
    }
  }

  private void readStock(Sheet sheet, Row row) {
    int[] sites =
        row.has(SITE)
            ? new int[] {row.indexIn(SITE, builder.sites())}
            : allOf(builder.sites().size());
    Figures.Scope scope = scope(row, ANY_PRODUCT, sites, row.has(SITE));
    noteKeeping(sheet, row, scope);
    if (row.has(OPENING_STOCK)) {
      figures.merge(
          Term.OPENING_STOCK,
          openingStock(row, scope),
          scope,
          (earlier, bin) -> {
            sheet
                .receipt()
                .assumed(
                    sheet.name(), "", "several rows for one product and site are bins, and add up");
            return earlier + bin;
          });
    }
  }

  private void noteKeeping(Sheet sheet, Row row, Figures.Scope scope) {
    note(Term.BACKLOG_COST, row, BACKLOG_COST, scope);
    note(Term.SAFETY_STOCK, row, Schemas.SAFETY_STOCK, scope);
    note(Term.SAFETY_COST, row, Schemas.SAFETY_COST, scope);
    if (!row.has(HOLDING_COST)) {
      return;
    }
    boolean saysPerPeriod = (sheet.title(HOLDING_COST) + row.text(HOLDING_COST)).contains("period");
    if (row.unit(HOLDING_COST).isShare()
        && row.unit(HOLDING_COST).per().isEmpty()
        && !saysPerPeriod) {
      row.fault(
          HOLDING_COST,
          "is a percentage, and may be of a year or of a period; write %/year or %/period in the"
              + " header");
    }
    double value = row.nonNegativeOrShareOf(HOLDING_COST, row.nonNegative(UNIT_COST, Double.NaN));
    figures.note(Term.HOLDING_COST, value, scope, row, HOLDING_COST);
  }

  private static double openingStock(Row row, Figures.Scope scope) {
    double stock = row.nonNegative(OPENING_STOCK);
    if (stock > 0
        && (scope.places().length > 1
            || IntStream.of(scope.periods()).noneMatch(period -> period == 0))) {
      row.fault(
          OPENING_STOCK,
          "must lie at one site before the first period; name the site, and no later period");
    }
    return stock;
  }

  private void readLane(Sheet sheet, Row row) {
    int lane =
        builder.lane(
            builder.sites().intern(row.text(FROM)),
            builder.sites().intern(row.text(TO)),
            row.text(Schemas.MODE, ""));
    Figures.Scope scope = scope(row, ANY_PRODUCT, new int[] {lane}, true);
    figures.note(Term.LANE_COST, row.nonNegative(Schemas.LANE_COST), scope, row, Schemas.LANE_COST);
    noteLeadTime(Term.LANE_LEAD_TIME, sheet, row, Schemas.TRANSIT_TIME, scope);
    if (row.has(Schemas.SHARED_COST)) {
      // It is the lane's, whatever product the row names.
      int rank = Figures.Scope.rankOf(row.has(PERIOD), row.has(Calendar.YEAR));
      Figures.Scope whole =
          new Figures.Scope(
              new int[] {InstanceBuilder.EVERY_PRODUCT}, scope.places(), scope.periods(), rank);
      sharedLaneCosts.note(
          Term.LANE_FIXED_COST,
          row.nonNegative(Schemas.SHARED_COST),
          whole,
          row,
          Schemas.SHARED_COST);
    }
    if (row.has(FIXED_COST)) {
      figures.note(Term.LANE_FIXED_COST, row.number(FIXED_COST), scope, row, FIXED_COST);
    } else if (sheet.has(FIXED_COST)) {
      figures.noteGap(Term.LANE_FIXED_COST, scope, sheet, row, FIXED_COST);
    }
  }

  private void note(Term term, Row row, Column column, Figures.Scope scope) {
    if (row.has(column)) {
      figures.note(term, row.nonNegative(column), scope, row, column);
    }
  }

  private Figures.Scope scope(Row row, Column product, int[] places, boolean namesPlace) {
    int[] products =
        row.has(product)
            ? new int[] {row.indexIn(product, builder.products())}
            : allOf(builder.products().size());
    int rank =
        Figures.Scope.rankOf(row.has(PERIOD), row.has(Calendar.YEAR), row.has(product), namesPlace);
    return new Figures.Scope(products, places, calendar.covered(row), rank);
  }

  private static int[] allOf(int count) {
    return IntStream.range(0, count).toArray();
  }
}
