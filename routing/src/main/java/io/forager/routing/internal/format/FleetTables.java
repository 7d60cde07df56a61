package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Schemas.DRIVEN_BY;
import static io.forager.routing.internal.format.Schemas.FIXED_COST;
import static io.forager.routing.internal.format.Schemas.FREE;
import static io.forager.routing.internal.format.Schemas.LOAD;
import static io.forager.routing.internal.format.TimedSchemas.LOADING_TIME;
import static io.forager.routing.internal.format.TimedSchemas.LONGEST_DRIVING;
import static io.forager.routing.internal.format.TimedSchemas.REST;
import static io.forager.routing.internal.format.TimedSchemas.SHIFT_DRIVER;
import static io.forager.routing.internal.format.TimedSchemas.SHIFT_TRUCK;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Particulars;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the rows on trucks, drivers, their shifts and the sources, in continuous time.
 *
 * @param span how long the plan lasts
 */
record FleetTables(
    SiteTables tables, TimedInstanceBuilder builder, StretchReader stretches, double span) {
  /** No stop takes this many hours, and many take this many minutes. */
  private static final double UNLIKELY_STOP = 10;

  /** The same for a driver's longest driving time or rest. */
  private static final double UNLIKELY_DUTY = 100;

  /** Warns of a stop's time that has no unit, and is likely to be in minutes. */
  static void doubtMinutes(Row row, Column column) {
    doubtMinutes(row, column, UNLIKELY_STOP);
  }

  private static void doubtMinutes(Row row, Column column, double unlikely) {
    if (row.number(column, 0) >= unlikely && row.unit(column).unit() == null) {
      row.doubt(
          column,
          "times of " + Words.number(unlikely) + " and more are taken as hours",
          "write (min) in the header if they are minutes");
    }
  }

  void readTruck(String id, Row row) {
    Particulars truck = builder.truck(id);
    List<Unit> per = row.unit(FIXED_COST).per();
    if (per.stream().anyMatch(unit -> unit.kind() == Kind.LENGTH)
        && !row.has(Schemas.DISTANCE_COST)) {
      Column perDistance = FIXED_COST.measuring(Quantity.MONEY.per(Quantity.LENGTH));
      truck.set(Figure.DISTANCE_COST, row.nonNegative(perDistance));
    } else {
      // A truck's cost per day is its fixed cost only if there is one day.
      boolean oneDay = span <= Clock.DAY && per.contains(Unit.DAY);
      Column fixed =
          oneDay ? FIXED_COST.measuring(Quantity.MONEY.per(Quantity.PERIOD)) : FIXED_COST;
      truck.set(Figure.FIXED_COST, row.nonNegative(fixed));
      truck.set(Figure.DISTANCE_COST, row.nonNegative(Schemas.DISTANCE_COST));
    }
    stretches.readShifts(row, StretchReader.Repeat.DAILY, truck, Stretches.SHIFTS);
  }

  /** Reads where, when and with whom each truck becomes free, once all sites are known. */
  void readStates(Sheet trucks) {
    trucks.forEach(this::readState);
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

  void readSource(Row row) {
    String id = row.text(TimedSchemas.SOURCE);
    builder.addSource(id);
    tables.locate(row, id);
    if (row.has(LOADING_TIME)) {
      builder.source(id).set(Figure.LOADING_TIME, row.nonNegative(LOADING_TIME));
      doubtMinutes(row, LOADING_TIME);
    }
    readAdmitted(row, id);
  }

  void readAdmitted(Row row, String site) {
    trucksIn(row, Schemas.ADMITTED).forEach(truck -> builder.admit(site, truck));
  }

  void readDriver(Row row) {
    String id = row.text(TimedSchemas.DRIVER);
    if (builder.driverIds.find(id) >= 0) {
      row.fault(
          TimedSchemas.DRIVER,
          "is given twice; give each driver one row, and further hours in the table shifts");
      return;
    }
    builder.addDriver(id);
    Particulars driver = builder.driver(id);
    driver
        .set(Figure.REST, row.nonNegative(REST))
        .set(Figure.HOURLY_COST, row.nonNegative(TimedSchemas.HOURLY_COST));
    if (row.has(LONGEST_DRIVING)) {
      driver.set(Figure.LONGEST_DRIVING, row.positive(LONGEST_DRIVING));
    }
    doubtMinutes(row, REST, UNLIKELY_DUTY);
    doubtMinutes(row, LONGEST_DRIVING, UNLIKELY_DUTY);
    trucksIn(row, TimedSchemas.DRIVES).forEach(truck -> builder.assign(id, truck));
    if (row.has(Schemas.WEEKDAY) && !Weekdays.areNamed(row, Schemas.WEEKDAY)) {
      row.fault(Schemas.WEEKDAY, "names no days of the week; " + Weekdays.CURE);
      return;
    }
    stretches.readShifts(row, StretchReader.Repeat.DAILY, driver, Stretches.DRIVER_SHIFTS);
  }

  /** Without a table of drivers, a name beside a truck's shift is only a remark. */
  void readShift(Row row) {
    boolean hasDrivers = builder.driverIds.size() > 0;
    if (row.has(SHIFT_DRIVER) && row.has(SHIFT_TRUCK) == hasDrivers) {
      row.fault(
          SHIFT_DRIVER,
          hasDrivers
              ? "stands beside a truck; give a shift to one of them, and name each driver's trucks"
                  + " in the table drivers"
              : "is in no table drivers; add that table, or name a truck");
      return;
    }
    boolean ofDriver = hasDrivers && row.has(SHIFT_DRIVER);
    stretches.readShifts(
        row,
        StretchReader.Repeat.AS_DATED,
        ofDriver ? builder.driver(row.text(SHIFT_DRIVER)) : builder.truck(row.text(SHIFT_TRUCK)),
        ofDriver ? Stretches.DRIVER_SHIFTS : Stretches.SHIFTS);
  }

  private void readState(Row row) {
    String id = row.text(Schemas.TRUCK);
    double capacity = row.positive(Schemas.CAPACITY);
    String depot = builder.geography.ids.get(Geography.DEPOT);
    String site = row.text(Schemas.PLACE, depot);
    builder.setTruckState(
        id,
        site,
        row.has(FREE) ? stretches.clock().hours(row, FREE) : 0,
        row.has(LOAD) ? row.nonNegativeOrShareOf(LOAD, capacity) : capacity);
    if (row.has(DRIVEN_BY)) {
      builder.setFirstDriver(id, row.text(DRIVEN_BY));
      if (site.equals(depot)) {
        row.doubt(
            DRIVEN_BY,
            "any driver may take a truck that is at the depot",
            "to tie drivers to trucks, name the trucks in the table drivers");
      }
    }
  }

  /** Names are parted by commas, semicolons, bars or slashes or, failing those, by spaces. */
  private List<String> trucksIn(Row row, Column column) {
    String cell = row.text(column, "");
    Ids ids = builder.truckIds;
    if (ids.find(cell) >= 0) {
      return List.of(cell);
    }
    if (Set.of("", "all", "any").contains(cell.toLowerCase(Locale.ROOT))) {
      return List.of();
    }
    List<String> names =
        Arrays.stream(cell.split("[,;|/]", -1))
            .map(String::strip)
            .flatMap(
                part -> ids.find(part) >= 0 ? Stream.of(part) : Stream.of(part.split(" +", -1)))
            .filter(name -> !name.isEmpty())
            .toList();
    Optional<String> unknown = names.stream().filter(name -> ids.find(name) < 0).findFirst();
    unknown.ifPresent(
        name ->
            row.fault(
                column,
                "names the unknown truck %s; %s"
                    .formatted(Words.quote(name), Words.suggest(name, ids.list()))));
    return unknown.isPresent() ? List.of() : names;
  }
}
