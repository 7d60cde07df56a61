package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.ID;
import static io.forager.knapsack.internal.format.Schemas.ITEM_COST;
import static io.forager.knapsack.internal.format.Schemas.VALUE;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.knapsack.internal.model.Draft;
import java.math.BigDecimal;

/** A table of items with their values and costs, and any budgets and rules beside it. */
public final class ItemTables {
  private ItemTables() {}

  /** Reads a book with the items, and any budgets and rules. */
  public static Draft read(Book book) {
    return read(book.table(Schemas.ITEMS), book);
  }

  static Draft read(RawTable items, Book book) {
    boolean needsCosts = !book.has(Schemas.BUDGETS);
    Draft draft = new Draft("item");
    Columns columns =
        new Columns(
            Schemas.ITEMS.changing(
                column -> needsCosts && column.equals(ITEM_COST) ? column.required() : column));
    BudgetTable budgets = new BudgetTable(book, draft, columns);
    Sheet sheet = items.read(columns.schema()).requireRows();
    if (!sheet.has(ID)) {
      sheet.doubt(
          "there is no column id, so items are numbered from 1",
          "to name them, use --column id=HEADER");
    }
    sheet.forEach(
        row -> {
          String name = sheet.has(ID) ? row.text(ID) : Integer.toString(row.index() + 1);
          BigDecimal cost = sheet.has(ITEM_COST) ? Cells.money(row, ITEM_COST) : null;
          budgets.read(row, draft.addItem(name, row.decimal(VALUE), cost), sheet);
        });
    book.receipt().read(Words.count(sheet.size(), "item") + ", valued by " + sheet.title(VALUE));
    budgets.finish(sheet);
    RuleTable.read(book, draft);
    return draft;
  }
}
