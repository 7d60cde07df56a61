package io.forager.knapsack.internal.format;

import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Sheet;
import io.forager.knapsack.internal.model.Draft;

/** A table of items with their values and costs, and any budgets and rules beside it. */
public final class ItemTables {
  private static final Column VALUE =
      Column.required("value", "profit", "score", "benefit", "votes", "utility");
  private static final String[] COST_NAMES = {"cost", "weight", "price", "size", "total cost"};

  private ItemTables() {}

  /** Reads the items, and the budgets and rules that the book has. */
  public static Draft read(RawTable items, Book book) {
    Column cost =
        book.has("budgets", "budget") ? Column.optional(COST_NAMES) : Column.required(COST_NAMES);
    Column id = Column.optional(Cells.ID.names().toArray(String[]::new));
    Draft draft = new Draft("item");
    Columns columns = new Columns(id, VALUE, cost);
    BudgetTable budgets = new BudgetTable(book, draft, columns);
    Sheet sheet = columns.find(items);
    if (!sheet.has(id)) {
      sheet.warn(
          "there is no column id, so items are numbered from 1; to name them, use --column"
              + " id=HEADER");
    }
    sheet.forEach(
        row -> {
          String name = sheet.has(id) ? row.text(id) : Integer.toString(row.index() + 1);
          Cells.requireNew(row, id, draft.ids());
          budgets.read(
              row,
              draft.addItem(
                  name, row.decimal(VALUE), sheet.has(cost) ? Cells.money(row, cost) : null),
              sheet,
              cost);
        });
    budgets.finish(sheet, cost);
    RuleTable.read(book, draft);
    return draft;
  }
}
