package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Clock.DAY;
import static io.forager.routing.internal.format.Schemas.CLOSES;
import static io.forager.routing.internal.format.Schemas.CUSTOMER;
import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.Schemas.FIXED_COST;
import static io.forager.routing.internal.format.Schemas.FREE;
import static io.forager.routing.internal.format.Schemas.FROM;
import static io.forager.routing.internal.format.Schemas.GOAL;
import static io.forager.routing.internal.format.Schemas.HORIZON;
import static io.forager.routing.internal.format.Schemas.LOAD;
import static io.forager.routing.internal.format.Schemas.LOSS_WEIGHT;
import static io.forager.routing.internal.format.Schemas.OPENS;
import static io.forager.routing.internal.format.Schemas.SERVICE;
import static io.forager.routing.internal.format.Schemas.SHIFT_END;
import static io.forager.routing.internal.format.Schemas.SHIFT_START;
import static io.forager.routing.internal.format.Schemas.SHORTAGE;
import static io.forager.routing.internal.format.Schemas.SPEED;
import static io.forager.routing.internal.format.Schemas.START;
import static io.forager.routing.internal.format.Schemas.TRUCK;
import static io.forager.routing.internal.format.Schemas.UNTIL;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.DailyDraft;
import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TimedDraft;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads a problem in continuous time from tables. */
public final class TimedTables {
  /** No stop takes this many hours, and many take this many minutes. */
  private static final double UNLIKELY_SERVICE = 10;

  private static final double NOON = 12;

  private final TimedDraft draft = new TimedDraft();
  private final UseChanges use = new UseChanges();
  private final SiteTables tables;
  private Clock clock = new Clock(null);
  private double start;
  private double horizon;
  private double longestService;

  private TimedTables(Book book) {
    book.receipt().units().fix(Quantity.TIME, Unit.HOUR);
    tables = new SiteTables(book, draft, false);
  }

  /** Reads a folder or workbook. */
  public static TimedDraft read(Book book) {
    Sheet settings = book.read(Schemas.TIMED_SETTINGS);
    TimedTables reader = new TimedTables(book);
    settings.forEach(row -> reader.readSettings(settings, row));
    reader.tables.readDepot();
    reader.doubtServiceTimes(reader.tables.readCustomers(reader::readCustomer));
    doubtTrucks(reader.tables.readTrucks(reader::readTruck));
    reader.readTimetables();
    reader.tables.legs.read(reader.horizon - reader.start);
    reader.settleSpeed(settings);
    return reader.draft;
  }

  private void readSettings(Sheet settings, Row row) {
    clock = Clock.of(row);
    draft.firstMidnight = clock.firstMidnight();
    if (settings.has(START)) {
      start = clock.hours(row, START);
      draft.setStart(start);
    }
    if (settings.has(HORIZON)) {
      horizon = clock.hours(row, HORIZON);
      draft.setHorizon(horizon);
      if (start > 0 && !row.isDate(HORIZON) && row.unit(HORIZON).unit() != null) {
        settings.doubt(
            "the horizon counts from the first midnight, so the plan lasts "
                + Words.number(horizon - start)
                + " h",
            "to leave no doubt, give the hour or the date at which it ends");
      }
    }
    if (settings.has(SPEED)) {
      draft.setSpeed(row.number(SPEED));
    }
    draft.setReloadTime(row.number(Schemas.RELOAD_TIME));
    if (settings.has(LOSS_WEIGHT)) {
      draft.setLossWeight(row.number(LOSS_WEIGHT));
    }
    draft.backlog = settings.has(SHORTAGE) && row.word(SHORTAGE).equals("backlog");
    if (settings.has(GOAL)) {
      draft.aim = Aim.valueOf(row.word(GOAL).toUpperCase(Locale.ROOT).replace('-', '_'));
    }
  }

  /** A bare speed of 50 beside lengths in metres is not 50 metres an hour. */
  private void settleSpeed(Sheet settings) {
    if (!draft.network.times.isEmpty()) {
      settings.leaveOut(SPEED, "only the table's travel times count");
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
            draft.setSpeed(perKilometre * row.number(SPEED));
            settings.reinterpret(
                SPEED,
                "taken to be in km/h, though lengths are in a smaller unit",
                "state its unit");
          }
        });
  }

  private void readCustomer(String id, Row row) {
    draft.setUse(id, 0, use.first(id, row.nonNegative(Schemas.USE)));
    draft.setSafetyStock(id, tables.level(row, Schemas.SAFETY));
    draft.setFinalStock(id, tables.level(row, Schemas.FINAL));
    draft.setMinimumDrop(id, tables.level(row, Schemas.MINIMUM_DROP));
    draft.setServiceTime(id, row.nonNegative(SERVICE), row.nonNegative(Schemas.UNIT_SERVICE));
    longestService = Math.max(longestService, row.nonNegative(SERVICE));
    everyDay(row, OPENS, CLOSES, (from, to) -> draft.addHours(id, from, to));
  }

  private void doubtServiceTimes(Sheet customers) {
    if (longestService >= UNLIKELY_SERVICE && customers.statedUnit(SERVICE).isEmpty()) {
      customers.doubt(
          "a service time of " + Words.number(longestService) + " is taken as hours",
          "write (min) in the header if it is minutes");
    }
  }

  private void readTruck(String id, Row row) {
    double capacity = row.positive(Schemas.CAPACITY);
    // A truck's cost per day is its fixed cost only if there is one day.
    boolean oneDay = horizon - start <= DAY && row.unit(FIXED_COST).per().contains(Unit.DAY);
    draft.setFixedCost(
        id,
        row.nonNegative(
            oneDay ? FIXED_COST.measuring(Quantity.MONEY.per(Quantity.PERIOD)) : FIXED_COST));
    everyDay(row, SHIFT_START, SHIFT_END, (from, to) -> draft.addShift(id, from, to));
    draft.setTruckState(
        id,
        row.text(Schemas.PLACE, draft.network.ids.get(Network.DEPOT)),
        row.has(FREE) ? clock.hours(row, FREE) : 0,
        row.has(LOAD) ? row.nonNegativeOrShareOf(LOAD, capacity) : capacity);
  }

  private static void doubtTrucks(Sheet trucks) {
    if (Names.same(trucks.title(FREE), "available")
        && Set.of("", "0", "1").containsAll(trucks.distinct(FREE))) {
      trucks.doubt(
          "available is the hour from which a truck is free, and no yes or no",
          "delete the trucks that cannot be used");
    }
    if (trucks
        .title(FIXED_COST)
        .matches("(?i).*(?:/|per) ?(?:trip|tour|route|stop|shift|drop).*")) {
      trucks.doubt(
          trucks.title(FIXED_COST) + " is charged once for the whole plan",
          "give that cost, or --ignore it");
    }
  }

  private void readTimetables() {
    tables.readOptional(
        Schemas.USE_CHANGES,
        row -> {
          draft.network.customer(row.text(CUSTOMER));
          use.add(
              row,
              row.nonNegative(Schemas.USE),
              row.has(FROM) || !row.has(DATE) ? clock.hours(row, FROM) : clock.dayStart(row),
              row.has(UNTIL) ? clock.end(row, FROM, UNTIL) : Double.POSITIVE_INFINITY);
        });
    use.addTo(draft::setUse);
    tables.readOptional(
        Schemas.HOURS,
        row ->
            once(row, OPENS, CLOSES, (from, to) -> draft.addHours(row.text(CUSTOMER), from, to)));
    tables.readOptional(
        Schemas.SHIFTS,
        row ->
            once(
                row,
                SHIFT_START,
                SHIFT_END,
                (from, to) -> draft.addShift(row.text(TRUCK), from, to)));
    tables.readOptional(
        Schemas.PINS,
        row ->
            draft.addPin(
                row.text(TRUCK),
                row.text(CUSTOMER),
                clock.hours(row, Schemas.PIN_TIME),
                row.nonNegative(Schemas.QUANTITY)));
  }

  /**
   * Repeats a stretch of clock times on the row's days of the week, and says whether it has any.
   */
  private boolean everyWeek(Row row, Column first, Column last, BiConsumer<Double, Double> adder) {
    Column days = row.has(DATE) ? DATE : Schemas.WEEKDAY;
    boolean named = row.has(DATE) ? Weekdays.areNamed(row, DATE) : row.has(days);
    if (!named || row.isDate(first) || row.number(first, 0) >= DAY) {
      return false;
    }
    double from = row.number(first, 0);
    double to = endOfDay(row, first, last);
    double[] midnights = Weekdays.midnights(row, days, clock, horizon);
    for (double midnight : midnights) {
      if (midnight + to > 0) {
        adder.accept(Math.max(0, midnight + from), midnight + to);
      }
    }
    return midnights.length > 0;
  }

  /** On a named day, a stretch that ends before it starts runs through the night. */
  private void once(Row row, Column first, Column last, BiConsumer<Double, Double> adder) {
    if (everyWeek(row, first, last, adder)) {
      return;
    }
    boolean dated = row.has(DATE);
    double from = dated && !row.has(first) ? clock.dayStart(row) : clock.hours(row, first);
    double to = dated && !row.has(last) ? clock.dayStart(row) + DAY : clock.end(row, first, last);
    adder.accept(from, dated && (to < from || isWholeDay(first, from, to)) ? to + DAY : to);
  }

  /** The hour at which a repeated stretch ends. 22:00 to 6:00 is a night, and 8 to 5 is a slip. */
  private static double endOfDay(Row row, Column first, Column last) {
    double from = row.number(first, 0);
    double to = row.number(last, 0);
    if (to == 0) {
      return DAY;
    }
    if ((to < from && from >= NOON) || isWholeDay(first, from, to)) {
      row.doubt(
          last,
          "an end that is not after its start is taken to be on the next day",
          "to leave no doubt, count on past midnight, as in 22 to 30");
      return to + DAY;
    }
    return to;
  }

  /**
   * A shift from 6:00 to 6:00 goes round the clock, while such opening hours are an appointment.
   */
  private static boolean isWholeDay(Column first, double from, double to) {
    return first.equals(SHIFT_START) && from == to;
  }

  /** Repeats a stretch on every day up to the horizon. */
  private void everyDay(Row row, Column first, Column last, BiConsumer<Double, Double> adder) {
    if (!row.has(first) && !row.has(last)) {
      return;
    }
    double from = row.number(first, 0);
    double to = endOfDay(row, first, last);
    adder.accept(from, to);
    if (from >= DAY || to - from > DAY || horizon > DAY * DailyDraft.MOST_DAYS) {
      row.fault(
          first.name()
              + " and "
              + last.name()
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
