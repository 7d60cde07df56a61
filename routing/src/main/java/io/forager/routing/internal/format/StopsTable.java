package io.forager.routing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Timetabling;
import io.forager.routing.internal.model.Timetabling.Wish;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the table {@code stops} of a plan in continuous time, saved or made by hand. */
public final class StopsTable {
  static final Column VEHICLE = Column.text("vehicle").or("truck").required();
  static final Column SEQUENCE = Column.number("sequence").or("order", "stop");
  static final Column CUSTOMER = Column.text("customer").or("site").required();
  static final Column QUANTITY = Column.number("quantity", Quantity.AMOUNT).or("amount");
  private static final Column DRIVER = Column.text("driver");
  private static final Column TIME = Schemas.moment("time");
  private static final Column CLOCK = Schemas.moment("clock");
  private static final TableSchema STOPS =
      TableSchema.ofPlan(
              "stops", VEHICLE, SEQUENCE, CUSTOMER, QUANTITY, TIME, Schemas.DATE, CLOCK, DRIVER)
          .deriving("ready", "driving", "trip", "arrival", "load", "arrival_at", "ready_at");

  /** A clock time is written to the minute, so it lies within this many hours of its time. */
  private static final double CLOCK_ROUNDING = 0.6 / 60;

  private static final int TIME_DIGITS = 4;

  private final TimedInstance instance;
  private final Clock clock;

  /** The hours by which the first midnight has moved since the plan was saved. */
  private double drift;

  private record Line(double sequence, Wish wish) {}

  private StopsTable(TimedInstance instance) {
    this.instance = instance;
    clock = new Clock(instance.rules().firstMidnight());
  }

  /**
   * Reads the stops in order of sequence, and works out the times and quantities that are empty. A
   * stop put in between may have a number like 2.5.
   *
   * @param earlier whether it was made for an earlier state of the problem, so that trucks, drivers
   *     and customers may have gone since
   */
  public static List<Visit> read(Book book, TimedInstance instance, boolean earlier) {
    StopsTable table = new StopsTable(instance);
    Sheet sheet = book.read(STOPS);
    table.findDrift(sheet);
    List<Line> lines = new ArrayList<>();
    sheet.forEach(
        row -> {
          if (!earlier || table.isStillKnown(row)) {
            double sequence = sheet.has(SEQUENCE) ? row.number(SEQUENCE) : row.index();
            lines.add(new Line(sequence, table.wish(row, earlier)));
          }
        });
    book.receipt().read("a plan with " + Words.count(lines.size(), "stop"));
    if (lines.stream().anyMatch(line -> Double.isNaN(line.wish().visit().time()))) {
      book.receipt().assumed(sheet.name(), "", "a stop without a time comes as early as it can");
    }
    if (lines.stream().anyMatch(line -> Double.isNaN(line.wish().visit().quantity()))) {
      book.receipt().assumed(sheet.name(), "", "a stop without a quantity fills the tank");
    }
    List<Wish> wishes =
        lines.stream()
            .sorted(
                Comparator.<Line>comparingInt(line -> line.wish().visit().truck())
                    .thenComparingDouble(Line::sequence))
            .map(Line::wish)
            .toList();
    List<Visit> plan = Timetabling.fulfil(instance, wishes);
    table.doubtMissedDays(sheet, wishes, plan);
    return plan;
  }

  /** Working out a plan adds returns to the depot, and keeps the order of the other stops. */
  private void doubtMissedDays(Sheet sheet, List<Wish> wishes, List<Visit> plan) {
    Iterator<Visit> timed = plan.stream().filter(stop -> stop.site() != Geography.DEPOT).iterator();
    List<String> missed = new ArrayList<>();
    for (Wish wish : wishes) {
      if (wish.visit().site() != Geography.DEPOT) {
        Visit stop = timed.next();
        if (wish.hasDay() && Dates.dayOf(stop.time()) > Dates.dayOf(wish.notBefore())) {
          missed.add(
              instance.geography().name(stop.site())
                  + " at "
                  + instance.timeName(stop.time(), TIME_DIGITS));
        }
      }
    }
    if (!missed.isEmpty()) {
      sheet.doubt(
          "some stops can be made only after their date: " + Words.list(missed),
          "give them a time to see what is in the way");
    }
  }

  /** Hours count from the first midnight of the plan that was saved, which its dates tell. */
  private void findDrift(Sheet sheet) {
    Map<Long, Integer> votes = new TreeMap<>();
    sheet.forEach(
        row -> {
          if (isSavedWithDate(row)) {
            votes.merge(Math.round((row.number(TIME) - byClock(row)) / Clock.DAY), 1, Integer::sum);
          }
        });
    votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(most -> drift = (double) Clock.DAY * most.getKey());
  }

  private boolean isSavedWithDate(Row row) {
    return clock.firstMidnight() != null
        && row.has(CLOCK)
        && row.has(TIME)
        && clock.isDated(row, Schemas.DATE)
        && !clock.isDated(row, TIME);
  }

  private boolean isStillKnown(Row row) {
    Optional<Column> gone =
        Stream.of(VEHICLE, CUSTOMER)
            .filter(column -> idsOf(column).find(row.text(column)) < 0)
            .findFirst();
    gone.ifPresent(
        column ->
            row.doubt(
                column,
                "the stops of " + Words.quote(row.text(column)) + " are left out, as it is unknown",
                "if it is a slip, correct the name"));
    return gone.isEmpty();
  }

  private Ids idsOf(Column column) {
    return column.equals(VEHICLE) ? instance.truckIds() : instance.geography().ids();
  }

  private Wish wish(Row row, boolean earlier) {
    int site = row.indexIn(CUSTOMER, idsOf(CUSTOMER));
    int driver = Visit.ANY_DRIVER;
    if (instance.hasDrivers() && row.has(DRIVER)) {
      boolean gone = earlier && instance.driverIds().find(row.text(DRIVER)) < 0;
      driver = gone ? Visit.ANY_DRIVER : row.indexIn(DRIVER, instance.driverIds());
    }
    double quantity = row.nonNegative(QUANTITY, instance.site(site).isCustomer() ? Double.NaN : 0);
    double time = time(row);
    return new Wish(
        new Visit(row.indexIn(VEHICLE, idsOf(VEHICLE)), site, time, quantity, driver),
        Double.isNaN(time) ? Math.max(0, clock.dayStart(row)) : 0,
        Double.isNaN(time) && row.has(Schemas.DATE));
  }

  private double time(Row row) {
    if (!row.has(TIME)) {
      return row.has(CLOCK) ? byClock(row) : Double.NaN;
    }
    if (!isSavedWithDate(row)) {
      return clock.hours(row, TIME);
    }
    double time = row.number(TIME) - drift;
    if (Math.abs(time - byClock(row)) > CLOCK_ROUNDING) {
      row.doubt(
          TIME,
          "where it differs from the date and clock, it is what counts",
          "to move a stop by its date or clock, empty its time");
    }
    return time;
  }

  private double byClock(Row row) {
    return clock.isDated(row, CLOCK)
        ? clock.hours(row, CLOCK)
        : clock.dayStart(row) + row.number(CLOCK);
  }
}
