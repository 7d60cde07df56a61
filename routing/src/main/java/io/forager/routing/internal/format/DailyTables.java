package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Schemas.CUSTOMER;
import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.Schemas.DEPOT_STOCK;
import static io.forager.routing.internal.format.Schemas.FROM;
import static io.forager.routing.internal.format.Schemas.HOLDING;
import static io.forager.routing.internal.format.Schemas.PRODUCTION;
import static io.forager.routing.internal.format.Schemas.UNTIL;
import static io.forager.routing.internal.format.SettingSchemas.START;

import io.forager.core.InputException;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.routing.internal.model.DailyInstanceBuilder;
import io.forager.routing.internal.model.InstanceBuilder;
import java.util.List;

/** Reads a problem by day from tables. */
final class DailyTables {
  private DailyTables() {}

  static DailyInstanceBuilder read(Book book) {
    requireNoTimetable(book);
    DailyInstanceBuilder builder = new DailyInstanceBuilder();
    book.receipt().units().fix(Quantity.TIME, Unit.DAY);
    book.read(SettingSchemas.DAILY_SETTINGS)
        .forEach(
            row -> {
              builder.setDays(row.whole(SettingSchemas.DAYS, 1, InstanceBuilder.MOST_DAYS));
              builder.firstMidnight =
                  row.has(START) ? row.date(START).toLocalDate().atStartOfDay() : null;
            });
    SiteTables tables = new SiteTables(book, builder, true);
    UseChanges use = new UseChanges();
    tables.readDepot();
    tables.readCustomers(
        (id, row) -> {
          builder.setUse(id, 1, use.first(id, rate(tables, row)));
          builder.setSafetyStock(id, tables.level(row, Schemas.SAFETY));
          builder.setHoldingCost(id, row.nonNegative(HOLDING));
        });
    // After the tanks, so that results are in their unit.
    tables.withDepot(
        (id, row) -> {
          if (row.has(DEPOT_STOCK) || row.has(PRODUCTION)) {
            builder.setSupply(
                tables.counted(row, DEPOT_STOCK, row.nonNegative(DEPOT_STOCK, 0)),
                tables.counted(row, PRODUCTION, row.nonNegative(PRODUCTION)));
          }
          builder.setHoldingCost(id, row.nonNegative(HOLDING));
        });
    tables.readTrucks((id, row) -> {});
    Clock clock = new Clock(builder.firstMidnight);
    tables.readOptional(
        Schemas.USE_CHANGES,
        row -> {
          builder.geography.customer(row.text(CUSTOMER));
          Column from = row.has(FROM) || !row.has(DATE) ? FROM : DATE;
          use.add(
              row,
              rate(tables, row),
              clock.day(row, from),
              row.has(UNTIL) ? clock.day(row, UNTIL) + 1 : Double.POSITIVE_INFINITY);
        });
    use.addTo((id, from, rate) -> builder.setUse(id, (int) from, rate));
    tables.legs.read(Double.POSITIVE_INFINITY);
    return builder;
  }

  private static void requireNoTimetable(Book book) {
    for (TableSchema table :
        List.of(TimedSchemas.DRIVERS, TimedSchemas.SOURCES, TimedSchemas.ORDERS)) {
      book.leaveOut("a plan by day does not keep it", table.names().toArray(String[]::new));
    }
    for (TableSchema table : List.of(TimedSchemas.HOURS, TimedSchemas.SHIFTS, TimedSchemas.PINS)) {
      if (book.has(table)) {
        throw new InputException(
            book.name()
                + " has the table "
                + table.name()
                + ", which a plan by day cannot keep; remove it, or give a horizon in place of the"
                + " days");
      }
    }
  }

  private static double rate(SiteTables tables, Row row) {
    return tables.counted(row, Schemas.USE, row.nonNegative(Schemas.USE));
  }
}
