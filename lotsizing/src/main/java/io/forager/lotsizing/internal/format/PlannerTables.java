package io.forager.lotsizing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.lotsizing.internal.model.Draft;
import io.forager.lotsizing.internal.model.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables a planner keeps: products and demand, and as needed capacity, stock, lanes and
 * settings. An empty product, plant or period means all of them.
 */
public final class PlannerTables {
  static final Column PRODUCT = Column.required("product", "item", "sku", "id");
  static final Column FROM = Column.required("from", "origin");
  static final Column TO = Column.required("to", "destination");
  static final Column MODE = Column.optional("mode");
  private static final Column ANY_PRODUCT = Column.optional("product", "item", "sku");
  private static final Column PLANT = Column.optional("plant", "factory", "site");
  private static final Column CAPACITY = Column.required("capacity", "hours", "available");
  private static final Column UNIT_COST =
      Column.optional("unit_cost", "cost", "production cost", "cost per unit");
  private static final Column FIXED_COST = Column.optional("fixed_cost");
  private static final Column MAX_LOT = Column.optional("max_lot", "largest lot");
  private static final Map<Term, Column> MAKING =
      new TreeMap<>(
          Map.of(
              Term.UNIT_COST,
              UNIT_COST,
              Term.SETUP_COST,
              Column.optional("setup_cost", "changeover cost"),
              Term.UNIT_TIME,
              Column.optional("unit_time", "hours per unit", "time per unit"),
              Term.SETUP_TIME,
              Column.optional("setup_time", "changeover time")));
  private static final Map<Term, Column> KEEPING =
      new TreeMap<>(
          Map.of(
              Term.HOLDING_COST,
              Column.optional("holding_cost", "inventory cost", "storage cost"),
              Term.BACKLOG_COST,
              Column.optional("backlog_cost", "backorder cost"),
              Term.OPENING_STOCK,
              Column.optional(
                  "opening_stock",
                  "initial stock",
                  "initial inventory",
                  "opening inventory",
                  "on hand")));
  private static final List<String> UNMODELLED =
      List.of("lead_time", "min_lot", "safety_stock", "max_stock", "shelf_life");
  private static final String ONLY_PLANT = "plant";

  private final Draft draft = new Draft();
  private final Calendar calendar;
  private final Figures figures;

  private PlannerTables(Calendar calendar) {
    this.calendar = calendar;
    draft.setPeriods(calendar.periods());
    figures = new Figures(calendar.periods().count());
  }

  /** Reads a folder or workbook. */
  public static Draft read(Book book) {
    Sheet products =
        book.table("products", "items")
            .sheet(
                columns(
                    List.of(PRODUCT, PLANT, Calendar.PERIOD, MAX_LOT),
                    MAKING.values(),
                    KEEPING.values()))
            .requireRows();
    DemandTable demand = new DemandTable(book.table("demand", "orders"));
    Optional<Sheet> capacity =
        book.find("capacity", "capacities", "plants")
            .map(table -> table.sheet(PLANT, Calendar.PERIOD, CAPACITY).requireRows());
    Optional<Sheet> lanes =
        book.find("lanes", "transfers")
            .map(
                table ->
                    table.sheet(
                        FROM,
                        TO,
                        MODE,
                        ANY_PRODUCT,
                        Calendar.PERIOD,
                        new Column(UNIT_COST.names(), true),
                        FIXED_COST));
    PlannerTables reader = new PlannerTables(demand.calendar);
    int[] plants = reader.declare(products, capacity, lanes.isEmpty() ? demand.sites() : Set.of());
    products.forEach(row -> reader.readProduct(products, row, plants));
    capacity.ifPresent(sheet -> reader.readCapacity(sheet, plants));
    lanes.ifPresent(sheet -> sheet.forEach(reader::readLane));
    Optional<Sheet> stock = book.find("stock", "inventory").map(PlannerTables::stockSheet);
    stock.ifPresent(sheet -> sheet.forEach(reader::readStock));
    Stream.of(Optional.of(products), stock, lanes)
        .flatMap(Optional::stream)
        .forEach(PlannerTables::warnOfUnmodelled);
    Column holdingCost = Objects.requireNonNull(KEEPING.get(Term.HOLDING_COST));
    if (stock.filter(sheet -> sheet.has(holdingCost)).isEmpty()
        && !products.has(holdingCost)
        && (capacity.isPresent() || lanes.isEmpty())) {
      products.warn("there is no column holding_cost, so nothing may be made ahead and kept");
    }
    book.find("settings").ifPresent(reader::readSettings);
    reader.figures.addTo(reader.draft);
    demand.addTo(reader.draft);
    return reader.draft;
  }

  private static Sheet stockSheet(RawTable table) {
    Sheet sheet =
        table.sheet(
            columns(
                List.of(ANY_PRODUCT, DemandTable.SITE, Calendar.PERIOD),
                KEEPING.values(),
                List.of()));
    if (KEEPING.values().stream().noneMatch(sheet::has)) {
      throw new InputException(
          sheet.name()
              + " has none of the columns opening_stock, holding_cost and backlog_cost; rename one,"
              + " or use --column opening_stock=HEADER (ReadOptions.column)");
    }
    return sheet;
  }

  /**
   * Other extra columns pass in silence, but a planner would expect the plan to keep these rules.
   */
  private static void warnOfUnmodelled(Sheet sheet) {
    UNMODELLED.stream()
        .filter(sheet::hasSpare)
        .forEach(
            name ->
                sheet.warn("column " + name + " is not read, since lot sizing has no such rule"));
  }

  /** Adds the products and the plants, and returns the plants. If none is named, there is one. */
  private int[] declare(Sheet products, Optional<Sheet> capacity, Set<String> namesForOnlyPlant) {
    Ids sites = draft.sites();
    products.forEach(row -> draft.products().intern(row.text(PRODUCT)));
    Stream.concat(capacity.stream(), Stream.of(products))
        .forEach(
            sheet ->
                sheet.forEach(
                    row ->
                        Optional.of(row.text(PLANT, ""))
                            .filter(name -> !name.isEmpty())
                            .ifPresent(sites::intern)));
    if (sites.size() == 0) {
      (namesForOnlyPlant.size() == 1 ? namesForOnlyPlant : Set.of(ONLY_PLANT)).forEach(sites::add);
    }
    return IntStream.range(0, sites.size()).toArray();
  }

  private void readProduct(Sheet sheet, Row row, int[] plants) {
    Figures.Scope scope =
        scope(
            row,
            PRODUCT,
            row.has(PLANT) ? new int[] {row.indexIn(PLANT, draft.sites())} : plants,
            row.has(PLANT));
    // Being listed allows any lot, unless some row gives a limit.
    figures.note(
        Term.MAX_LOT,
        Double.POSITIVE_INFINITY,
        new Figures.Scope(scope.products(), scope.places(), scope.periods(), 1),
        () -> {});
    figures.note(Term.MAX_LOT, row, MAX_LOT, scope);
    MAKING.forEach((term, column) -> figures.note(term, row, column, scope));
    noteKeeping(row, scope);
    if (scope.rank() == 4) {
      // In a product's one general row, an empty cell is more likely a slip than a 0.
      MAKING.values().stream()
          .filter(column -> sheet.has(column) && !sheet.has(PLANT) && !sheet.has(Calendar.PERIOD))
          .forEach(row::nonNegative);
    }
  }

  private void readStock(Row row) {
    boolean named = row.has(DemandTable.SITE);
    Figures.Scope scope =
        scope(
            row,
            ANY_PRODUCT,
            named
                ? new int[] {row.indexIn(DemandTable.SITE, draft.sites())}
                : IntStream.range(0, draft.sites().size()).toArray(),
            named);
    noteKeeping(row, scope);
  }

  private void noteKeeping(Row row, Figures.Scope scope) {
    KEEPING.forEach(
        (term, column) -> {
          if (term == Term.OPENING_STOCK
              && row.nonNegative(column, 0) > 0
              && (scope.places().length > 1 || scope.periods()[0] > 0)) {
            row.fault(
                column,
                "must lie at one site before the first period; name the site, and no later period");
          }
          figures.note(term, row, column, scope);
        });
  }

  private void readLane(Row row) {
    int lane =
        draft.lane(
            draft.sites().intern(row.text(FROM)),
            draft.sites().intern(row.text(TO)),
            row.text(MODE, ""));
    Figures.Scope scope = scope(row, ANY_PRODUCT, new int[] {lane}, true);
    Column unitCost = new Column(UNIT_COST.names(), true);
    row.nonNegative(unitCost);
    figures.note(Term.LANE_COST, row, unitCost, scope);
    figures.note(Term.LANE_FIXED_COST, row, FIXED_COST, scope);
  }

  private void readCapacity(Sheet sheet, int[] plants) {
    Map<List<Integer>, Double> given = new HashMap<>();
    sheet.forEach(
        row -> {
          List<Integer> key =
              List.of(
                  row.has(PLANT) ? row.indexIn(PLANT, draft.sites()) : -1,
                  row.has(Calendar.PERIOD) ? calendar.index(row, Calendar.PERIOD) : -1);
          if (given.put(key, row.nonNegative(CAPACITY)) != null && row.isSound()) {
            row.fault(CAPACITY, "is a second capacity for the same plant and period; keep one");
          }
        });
    for (int plant : plants) {
      draft.setCapacity(
          plant,
          IntStream.range(0, calendar.periods().count())
              .mapToDouble(
                  period ->
                      Stream.of(
                              List.of(plant, period),
                              List.of(plant, -1),
                              List.of(-1, period),
                              List.of(-1, -1))
                          .map(given::get)
                          .filter(Objects::nonNull)
                          .findFirst()
                          .orElseThrow(
                              () ->
                                  new InputException(
                                      sheet.name()
                                          + " gives no capacity for "
                                          + Words.quote(draft.sites().get(plant))
                                          + " in period "
                                          + calendar.periods().cell(period)
                                          + "; add a row for it, or check the plant's spelling")))
              .toArray());
    }
  }

  private void readSettings(RawTable table) {
    Column name = Column.required("setting", "name");
    Column value = Column.required("value");
    table
        .sheet(name, value)
        .forEach(
            row -> {
              switch (Names.key(row.text(name))) {
                case "balance" -> draft.setBalance(row.nonNegative(value));
                case "wholeunits" -> draft.setWholeUnits(row.flag(value, false));
                default ->
                    row.fault(
                        name,
                        "is unknown; "
                            + Words.suggest(row.text(name), List.of("balance", "whole_units")));
              }
            });
  }

  private Figures.Scope scope(Row row, Column product, int[] places, boolean namesPlace) {
    int[] products =
        row.has(product)
            ? new int[] {row.indexIn(product, draft.products())}
            : IntStream.range(0, draft.products().size()).toArray();
    int rank =
        2 + (namesPlace ? 1 : 0) + (row.has(product) ? 2 : 0) + (row.has(Calendar.PERIOD) ? 4 : 0);
    return new Figures.Scope(products, places, calendar.covered(row), rank);
  }

  private static Column[] columns(
      List<Column> first, Collection<Column> second, Collection<Column> third) {
    return Stream.of(first, second, third).flatMap(Collection::stream).toArray(Column[]::new);
  }
}
