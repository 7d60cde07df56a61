package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Clock.DAY;
import static io.forager.routing.internal.format.Schemas.CUSTOMER;
import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.Schemas.FROM;
import static io.forager.routing.internal.format.Schemas.SERVICE;
import static io.forager.routing.internal.format.Schemas.UNTIL;
import static io.forager.routing.internal.format.SettingSchemas.GOAL;
import static io.forager.routing.internal.format.SettingSchemas.HORIZON;
import static io.forager.routing.internal.format.SettingSchemas.LOSS_WEIGHT;
import static io.forager.routing.internal.format.SettingSchemas.SHORTAGE;
import static io.forager.routing.internal.format.SettingSchemas.SPEED;
import static io.forager.routing.internal.format.SettingSchemas.START;
import static io.forager.routing.internal.format.SettingSchemas.TIME_STEP;
import static io.forager.routing.internal.format.TimedSchemas.EARLIEST;
import static io.forager.routing.internal.format.TimedSchemas.LATEST;
import static io.forager.routing.internal.format.TimedSchemas.QUANTITY;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.Particulars;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a problem in continuous time from tables. */
public final class TimedTables {
  private final TimedInstanceBuilder builder = new TimedInstanceBuilder();
  private final UseChanges use = new UseChanges();
  private final SiteTables tables;
  private Clock clock = new Clock(null);
  private StretchReader stretches = new StretchReader(clock, 0);
  private double start;
  private double horizon;

  private TimedTables(Book book) {
    book.receipt().units().fix(Quantity.TIME, Unit.HOUR);
    tables = new SiteTables(book, builder, false);
  }

  /** Reads a folder or workbook. */
  public static TimedInstanceBuilder read(Book book) {
    Sheet settings = book.read(SettingSchemas.TIMED_SETTINGS);
    TimedTables reader = new TimedTables(book);
    settings.forEach(row -> reader.readSpan(settings, row));
    reader.tables.readDepot();
    reader.readSitesAndFleet();
    reader.readTimetables();
    reader.tables.legs.read(reader.horizon - reader.start);
    // After the other tables, so that results are in their units.
    settings.forEach(row -> reader.readRules(settings, row));
    reader.settleSpeed(settings);
    return reader.builder;
  }

  /** Sites name the trucks that may enter them, and trucks the sites at which they are. */
  private void readSitesAndFleet() {
    Sheet customers = tables.readCustomers(this::readCustomer);
    FleetTables fleet = new FleetTables(tables, builder, stretches, horizon - start);
    Sheet trucks = tables.readTrucks(fleet::readTruck);
    customers.forEach(row -> fleet.readAdmitted(row, row.text(CUSTOMER)));
    tables.readOptional(TimedSchemas.SOURCES, fleet::readSource);
    tables.readOptional(TimedSchemas.ORDERS, row -> readOrder(row, fleet));
    tables.readOptional(TimedSchemas.DRIVERS, fleet::readDriver);
    tables.readOptional(TimedSchemas.SHIFTS, fleet::readShift);
    fleet.readStates(trucks);
  }

  private void readSpan(Sheet settings, Row row) {
    clock = Clock.of(row);
    builder.firstMidnight = clock.firstMidnight();
    if (settings.has(START)) {
      start = clock.hours(row, START);
      builder.settings.set(Figure.START, start);
    }
    if (settings.has(HORIZON)) {
      horizon = clock.hours(row, HORIZON);
      builder.settings.set(Figure.HORIZON, horizon);
      if (start > 0 && !row.isDate(HORIZON) && row.unit(HORIZON).unit() != null) {
        settings.doubt(
            "the horizon counts from the first midnight, so the plan lasts "
                + Words.number(horizon - start)
                + " h",
            "to leave no doubt, give the hour or the date at which it ends");
      }
    }
    if (settings.has(SPEED)) {
      builder.settings.set(Figure.SPEED, row.number(SPEED));
    }
    stretches = new StretchReader(clock, horizon);
  }

  private void readRules(Sheet settings, Row row) {
    builder
        .settings
        .set(Figure.RELOAD_TIME, row.number(SettingSchemas.RELOAD_TIME))
        .set(Figure.TIME_STEP, row.number(TIME_STEP))
        .set(Figure.QUANTITY_STEP, row.number(SettingSchemas.QUANTITY_STEP))
        .set(Figure.FINAL_COVER, row.number(SettingSchemas.FINAL_COVER));
    if (row.number(TIME_STEP) >= 1 && row.unit(TIME_STEP).unit() == null) {
      row.doubt(TIME_STEP, "it is taken as hours", "write min after it if it is minutes");
    }
    if (settings.has(LOSS_WEIGHT)) {
      builder.settings.set(Figure.LOSS_WEIGHT, row.number(LOSS_WEIGHT));
    }
    if (settings.has(SettingSchemas.CHANGE_COST)) {
      builder.settings.set(Figure.CHANGE_COST, row.number(SettingSchemas.CHANGE_COST));
    }
    builder.backlog = settings.has(SHORTAGE) && row.word(SHORTAGE).equals("backlog");
    if (settings.has(GOAL)) {
      builder.criterion =
          Criterion.valueOf(row.word(GOAL).toUpperCase(Locale.ROOT).replace('-', '_'));
    }
  }

  /** A bare speed of 50 beside lengths in metres is not 50 metres an hour. */
  private void settleSpeed(Sheet settings) {
    if (!builder.geography.times.isEmpty()) {
      settings.leaveOut(SPEED, "only the travel times of the table or the roads count");
      return;
    }
    double perKilometre =
        settings
            .receipt()
            .units()
            .of(Quantity.LENGTH)
            .map(length -> Unit.KILOMETRE.in(length.unit()))
            .orElse(1.0);
    settings.forEach(
        row -> {
          if (perKilometre > 1
              && row.has(SPEED)
              && row.unit(SPEED).unit() == null
              && row.number(SPEED) < perKilometre) {
            builder.settings.set(Figure.SPEED, perKilometre * row.number(SPEED));
            settings.reinterpret(
                SPEED,
                "taken to be in km/h, though lengths are in a smaller unit",
                "state its unit");
          }
        });
  }

  private void readCustomer(String id, Row row) {
    Particulars customer = builder.customer(id);
    customer.setUse(0, use.first(id, row.nonNegative(Schemas.USE)));
    customer
        .set(Figure.SAFETY_STOCK, tables.level(row, Schemas.SAFETY))
        .set(Figure.FINAL_STOCK, tables.level(row, Schemas.FINAL))
        .set(Figure.MINIMUM_DROP, tables.level(row, Schemas.MINIMUM_DROP));
    readService(row, customer);
    stretches.readHours(row, StretchReader.Repeat.DAILY, customer);
  }

  private void readService(Row row, Particulars customer) {
    customer
        .set(Figure.SERVICE_TIME, row.nonNegative(SERVICE))
        .set(Figure.SERVICE_TIME_PER_UNIT, row.nonNegative(Schemas.UNIT_SERVICE))
        .set(Figure.STOP_COST, row.nonNegative(Schemas.STOP_COST));
    FleetTables.doubtMinutes(row, SERVICE);
  }

  /** A name that is not among the customers is a new site, which its first order describes. */
  private void readOrder(Row row, FleetTables fleet) {
    String id = row.text(CUSTOMER);
    if (builder.geography.ids.find(id) < 0) {
      if (!tables.canPlace(row)) {
        row.fault(
            CUSTOMER,
            "is no customer and has no position; give one, or "
                + Words.suggest(id, builder.geography.ids.list()));
        return;
      }
      builder.geography.addCustomer(id);
      tables.locate(row, id);
      readService(row, builder.customer(id));
      fleet.readAdmitted(row, id);
    } else {
      Stream.of(SERVICE, Schemas.UNIT_SERVICE, Schemas.STOP_COST, Schemas.ADMITTED)
          .filter(row::has)
          .forEach(
              column ->
                  row.doubt(
                      column,
                      "a site that is already known keeps what was said of it first",
                      "leave this cell empty in its further rows"));
    }
    boolean dated = row.has(DATE);
    double from = row.has(EARLIEST) ? clock.hours(row, EARLIEST) : clock.dayStart(row);
    double to = dated ? clock.dayStart(row) + DAY : Math.max(from, horizon);
    if (row.has(LATEST)) {
      boolean wholeDay = clock.isDated(row, LATEST) && !row.text(LATEST).contains(":");
      to = clock.end(row, EARLIEST, LATEST);
      to += wholeDay && to % DAY == 0 ? DAY : 0;
    }
    if (from >= horizon) {
      row.doubt(
          row.has(EARLIEST) ? EARLIEST : DATE,
          "an order whose window opens after the horizon is left to a later plan",
          "to plan it now, move the horizon");
    }
    // An order that is overdue stays in the plan, as one that nobody can serve.
    builder.addOrder(
        id, row.positive(QUANTITY), Math.max(0, from), to < from ? to : Math.max(0, to));
  }

  private void readTimetables() {
    tables.readOptional(
        Schemas.USE_CHANGES,
        row -> {
          builder.customer(row.text(CUSTOMER));
          use.add(
              row,
              row.nonNegative(Schemas.USE),
              row.has(FROM) || !row.has(DATE) ? clock.hours(row, FROM) : clock.dayStart(row),
              row.has(UNTIL) ? clock.end(row, FROM, UNTIL) : Double.POSITIVE_INFINITY);
        });
    use.addTo((id, from, rate) -> builder.customer(id).setUse(from, rate));
    tables.readOptional(
        TimedSchemas.HOURS,
        row ->
            stretches.readHours(
                row, StretchReader.Repeat.AS_DATED, builder.customer(row.text(CUSTOMER))));
    tables.readOptional(
        TimedSchemas.PINS,
        row ->
            builder.addPin(
                row.text(TimedSchemas.PIN_TRUCK),
                row.text(CUSTOMER),
                clock.hours(row, TimedSchemas.PIN_TIME),
                row.nonNegative(QUANTITY)));
  }
}
