package io.forager.routing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.DailyDraft;
import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TimedDraft;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Reads a problem in continuous time from tables. */
public final class TimedTables {
  private static final int DAY = 24;
  private static final Column FINAL = Column.optional("final stock", "end stock", "closing stock");
  private static final Column SERVICE = Column.optional("service time", "service", "stop time");
  private static final Column UNIT_SERVICE =
      Column.optional("service time per unit", "service per unit", "time per unit");
  private static final Column MINIMUM_DROP =
      Column.optional("minimum drop", "min drop", "minimum delivery");
  private static final Column OPENS = Column.optional("opens", "open", "opening time", "open from");
  private static final Column CLOSES =
      Column.optional("closes", "close", "closing time", "open until");
  private static final Column FIXED_COST = Column.optional("fixed cost", "cost");
  private static final Column SHIFT_START = Column.optional("shift start", "start", "from");
  private static final Column SHIFT_END = Column.optional("shift end", "end", "to", "until");
  private static final Column PLACE = Column.optional("at", "place", "location", "position");
  private static final Column FREE = Column.optional("free at", "time", "available");
  private static final Column LOAD = Column.optional("load", "on board");
  private static final Column PIN_TRUCK = Column.required("truck", "vehicle");
  private static final Column PIN_TIME = Column.required("time");
  private static final Column QUANTITY = Column.required("quantity", "amount", "volume");

  /** The columns whose rules a plan by day would not keep. */
  static final List<Column> OWN_RULES =
      List.of(FINAL, MINIMUM_DROP, OPENS, CLOSES, SERVICE, FIXED_COST, SHIFT_START, LOAD);

  private final TimedDraft draft = new TimedDraft();
  private final SettingsTable settings;
  private double horizon;

  private TimedTables(Book book) {
    settings = new SettingsTable(book);
  }

  /** Reads a folder or workbook. */
  public static TimedDraft read(Book book) {
    TimedTables reader = new TimedTables(book);
    reader.readSettings();
    SiteTables tables =
        new SiteTables(
            book, reader.draft.network, List.of(DailyTables.HOLDING, DailyTables.PRODUCTION));
    Units.requireHours(tables.customers(), SERVICE, UNIT_SERVICE);
    Units.requireUsePerHour(tables.customers());
    book.find("use").ifPresent(Units::requireUsePerHour);
    tables.requireLegsInHours();
    readDepot(tables);
    tables.readCustomers(
        reader::readCustomer, FINAL, SERVICE, UNIT_SERVICE, MINIMUM_DROP, OPENS, CLOSES);
    tables.readTrucks(reader::readTruck, FIXED_COST, SHIFT_START, SHIFT_END, PLACE, FREE, LOAD);
    reader.readCalendars(tables);
    tables.readLegs();
    return reader.draft;
  }

  private static void readDepot(SiteTables tables) {
    Sheet depot = tables.readDepot((id, row) -> {}, DailyTables.DEPOT_STOCK, OPENS, CLOSES);
    if (depot.has(DailyTables.DEPOT_STOCK)) {
      depot.warn("the stock is ignored, since in continuous time the depot always has enough");
    }
    if (depot.has(OPENS) || depot.has(CLOSES)) {
      depot.warn(
          "the opening hours are ignored, since the depot never closes; give the trucks shifts");
    }
  }

  private void readSettings() {
    Column value = SettingsTable.VALUE;
    settings.read(
        Map.of(
            "start", row -> draft.setStart(settings.hours(row, value)),
            "horizon",
                row -> {
                  horizon = settings.hours(row, value);
                  draft.setHorizon(horizon);
                },
            "speed", row -> draft.setSpeed(row.number(value)),
            "reload time", row -> draft.setReloadTime(row.hours(value)),
            "loss weight", row -> draft.setLossWeight(row.number(value)),
            "shortage", row -> draft.backlog = choice(row, List.of("lost", "backlog")) == 1,
            "goal",
                row ->
                    draft.aim =
                        List.of(Aim.COST, Aim.FLEET, Aim.RATIO, Aim.PAPER_FITNESS)
                            .get(choice(row, List.of("cost", "fleet", "ratio", "paper-fitness")))));
  }

  private static int choice(Row row, List<String> words) {
    String word = row.text(SettingsTable.VALUE);
    int index = words.stream().map(Names::key).toList().indexOf(Names.key(word));
    if (index < 0) {
      row.fault(SettingsTable.VALUE, "is unknown; " + Words.suggest(word, words));
    }
    return Math.max(0, index);
  }

  private void readCustomer(String id, Row row) {
    draft.setTank(id, row.nonNegative(SiteTables.TANK), row.nonNegative(SiteTables.STOCK));
    draft.setUse(id, 0, row.nonNegative(SiteTables.USE));
    draft.setSafetyStock(id, row.nonNegative(SiteTables.SAFETY, 0));
    draft.setFinalStock(id, row.nonNegative(FINAL, 0));
    draft.setMinimumDrop(id, row.nonNegative(MINIMUM_DROP, 0));
    draft.setServiceTime(
        id,
        row.has(SERVICE) ? row.hours(SERVICE) : 0,
        row.has(UNIT_SERVICE) ? row.hours(UNIT_SERVICE) : 0);
    everyDay(row, OPENS, CLOSES, (from, to) -> draft.addHours(id, from, to));
  }

  private void readTruck(String id, Row row) {
    double capacity = row.positive(SiteTables.CAPACITY);
    draft.addTruck(id, capacity);
    draft.setFixedCost(id, row.nonNegative(FIXED_COST, 0));
    everyDay(row, SHIFT_START, SHIFT_END, (from, to) -> draft.addShift(id, from, to));
    draft.setTruckState(
        id,
        row.text(PLACE, draft.network.ids.get(Network.DEPOT)),
        row.has(FREE) ? settings.hours(row, FREE) : 0,
        row.nonNegative(LOAD, capacity));
  }

  private void readCalendars(SiteTables tables) {
    Column customer = SiteTables.CUSTOMER;
    tables.readUse(
        settings::hours,
        row ->
            draft.setUse(
                row.text(customer),
                settings.hours(row, SiteTables.FROM),
                row.nonNegative(SiteTables.USE)));
    tables.readOptional(
        "hours",
        row ->
            draft.addHours(
                row.text(customer), settings.hours(row, OPENS), settings.hours(row, CLOSES)),
        customer,
        OPENS,
        CLOSES);
    tables.readOptional(
        "shifts",
        row ->
            draft.addShift(
                row.text(SiteTables.TRUCK),
                settings.hours(row, SHIFT_START),
                settings.hours(row, SHIFT_END)),
        SiteTables.TRUCK,
        SHIFT_START,
        SHIFT_END);
    tables.readOptional(
        "pins",
        row ->
            draft.addPin(
                row.text(PIN_TRUCK),
                row.text(customer),
                settings.hours(row, PIN_TIME),
                row.nonNegative(QUANTITY)),
        PIN_TRUCK,
        customer,
        PIN_TIME,
        QUANTITY);
  }

  /** Repeats a stretch on every day up to the horizon. */
  private void everyDay(Row row, Column start, Column end, BiConsumer<Double, Double> adder) {
    if (!row.has(start) && !row.has(end)) {
      return;
    }
    double from = row.has(start) ? row.hours(start) : 0;
    double to = row.has(end) ? row.hours(end) : DAY;
    adder.accept(from, to);
    if (from >= DAY || to - from > DAY || horizon > DAY * DailyDraft.MOST_DAYS) {
      row.fault(
          start.name()
              + " and "
              + end.name()
              + " repeat every 24 hours for up to a year, which "
              + Words.number(from)
              + " to "
              + Words.number(to)
              + " cannot do here; give single stretches in the table hours or shifts");
      return;
    }
    if (to - from > DAY - 1e-9) {
      // Round the clock there is no change of shift, so one stretch holds all the days.
      adder.accept(0.0, to + DAY * Math.max(0, Math.ceil((horizon - from) / DAY) - 1));
      return;
    }
    if (to > DAY) {
      adder.accept(0.0, to - DAY);
    }
    for (int midnight = DAY; midnight + from < horizon; midnight += DAY) {
      adder.accept(midnight + from, midnight + to);
    }
  }
}
