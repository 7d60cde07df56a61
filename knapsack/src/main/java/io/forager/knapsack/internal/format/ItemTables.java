package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.ID;
import static io.forager.knapsack.internal.format.Schemas.ITEM_COST;
import static io.forager.knapsack.internal.format.Schemas.VALUE;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.math.BigDecimal;
import java.util.Collection;

/** A table of items with their values and costs, and any budgets and rules beside it. */
public final class ItemTables {
  private ItemTables() {}

  /** Reads a book with the items, and any budgets and rules. */
  public static InstanceBuilder read(Book book, Collection<String> measures) {
    return read(book.table(Schemas.ITEMS), book, measures);
  }

  static InstanceBuilder read(RawTable items, Book book, Collection<String> measures) {
    boolean needsCosts = !book.has(Schemas.BUDGETS);
    InstanceBuilder data = new InstanceBuilder("item");
    SharedTables shared =
        new SharedTables(
            book,
            data,
            Schemas.ITEMS.changing(
                column -> needsCosts && column.equals(ITEM_COST) ? column.required() : column));
    if (shared.isProgramme()) {
      book.receipt().units().fix(Quantity.TIME, Unit.YEAR);
      book.find(Schemas.PROGRAMME_SETTINGS)
          .ifPresent(
              settings ->
                  settings.forEach(row -> ProgrammeTables.readSettings(row, data.programme())));
    }
    Sheet sheet = shared.read(items, measures);
    if (!sheet.has(ID)) {
      sheet.doubt(
          "there is no column id, so items are numbered from 1",
          "to name them, use --column id=HEADER");
    }
    sheet.forEach(
        row -> {
          String name = sheet.has(ID) ? row.text(ID) : Integer.toString(row.index() + 1);
          BigDecimal cost =
              sheet.has(ITEM_COST) && shared.statesCost(row, ITEM_COST)
                  ? Cells.money(row, ITEM_COST)
                  : null;
          shared.read(row, data.addProject(name, row.decimal(VALUE), cost), sheet, cost);
        });
    book.receipt().read(Words.count(sheet.size(), "item") + ", valued by " + sheet.title(VALUE));
    shared.finish(sheet);
    return data;
  }
}
