package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.routing.internal.model.DailyDraft;
import java.util.List;
import java.util.Map;

/** Reads a problem by day from tables. */
final class DailyTables {
  static final Column HOLDING = Column.optional("holding cost", "holding", "storage cost");
  static final Column DEPOT_STOCK =
      Column.optional("stock", "starting stock", "initial stock", "inventory");
  static final Column PRODUCTION = Column.optional("production", "daily production", "supply");

  private DailyTables() {}

  static DailyDraft read(Book book) {
    DailyDraft draft = new DailyDraft();
    SettingsTable settings = new SettingsTable(book);
    settings.read(
        Map.of(
            "days",
            row -> draft.setDays(row.whole(SettingsTable.VALUE, 1, DailyDraft.MOST_DAYS)),
            "start",
            row -> row.date(SettingsTable.VALUE)));
    SiteTables tables = new SiteTables(book, draft.network, TimedTables.OWN_RULES);
    Units.requireUsePerDay(tables.customers());
    book.find("use").ifPresent(Units::requireUsePerDay);
    tables.readDepot(
        (id, row) -> {
          if (row.has(DEPOT_STOCK) || row.has(PRODUCTION)) {
            draft.setSupply(row.nonNegative(DEPOT_STOCK, 0), row.nonNegative(PRODUCTION, 0));
          }
          draft.setHoldingCost(id, row.nonNegative(HOLDING, 0));
        },
        DEPOT_STOCK,
        PRODUCTION,
        HOLDING);
    tables.readCustomers(
        (id, row) -> {
          draft.setTank(id, row.nonNegative(SiteTables.TANK), row.nonNegative(SiteTables.STOCK));
          draft.setUse(id, 1, row.nonNegative(SiteTables.USE));
          draft.setSafetyStock(id, row.nonNegative(SiteTables.SAFETY, 0));
          draft.setHoldingCost(id, row.nonNegative(HOLDING, 0));
        },
        HOLDING);
    tables.readTrucks((id, row) -> draft.addTruck(id, row.positive(SiteTables.CAPACITY)));
    tables.readUse(
        settings::day,
        row ->
            draft.setUse(
                row.text(SiteTables.CUSTOMER),
                settings.day(row, SiteTables.FROM),
                row.nonNegative(SiteTables.USE)));
    tables.readLegs();
    for (String name : List.of("hours", "shifts", "pins")) {
      if (book.has(name)) {
        throw new InputException(
            book.name()
                + " has the table "
                + name
                + ", which a plan by day cannot keep; remove it, or give a horizon in place of the"
                + " days");
      }
    }
    return draft;
  }
}
