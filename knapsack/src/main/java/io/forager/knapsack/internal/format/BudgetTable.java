package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.internal.text.Numerals;
import io.forager.knapsack.internal.model.Draft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table {@code budgets}: each row says which projects, and which of their costs, it counts. */
final class BudgetTable {
  private static final Column NAME = Column.optional("budget", "name", "id", "year");
  private static final Column MAX = Column.optional("max", "ceiling", "limit", "maximum", "amount");
  private static final Column MIN = Column.optional("min", "floor", "minimum");
  private static final Column SOURCE = Column.optional("column", "cost column");
  private static final Column WHERE = Column.optional("where", "filter");

  private final Draft draft;
  private final List<Budget> budgets = new ArrayList<>();
  private final Ids names = new Ids("budget");

  private record Budget(
      String name,
      String place,
      @Nullable Column source,
      @Nullable Column filter,
      String wanted,
      List<Integer> members) {}

  /** Reads the table, if the book has one, and asks for the columns that it names. */
  BudgetTable(Book book, Draft draft, Columns columns) {
    this.draft = draft;
    book.find("budgets", "budget")
        .ifPresent(
            table ->
                table
                    .keepingTotals()
                    .sheet(NAME, MAX, MIN, SOURCE, WHERE)
                    .forEach(row -> add(row, columns)));
  }

  /** Reads what a project draws on each budget. An empty cost is nothing. */
  void read(Row row, int item, Sheet sheet, Column mainCost) {
    for (Budget budget : budgets) {
      Column source = budget.source;
      if (source != null && !source.equals(mainCost) && sheet.has(source)) {
        draft.setCost(
            item, budget.name, row.has(source) ? Cells.money(row, source) : BigDecimal.ZERO);
      }
      if (budget.filter != null && holds(row, budget.filter, budget.wanted)) {
        budget.members.add(item);
      }
    }
  }

  /** Call once all projects are read. */
  void finish(Sheet sheet, Column mainCost) {
    List<String> overall = new ArrayList<>();
    for (Budget budget : budgets) {
      if (budget.filter != null && budget.members.isEmpty()) {
        throw new InputException(
            budget.place
                + ": no row of "
                + sheet.name()
                + " has "
                + budget.filter.name()
                + " "
                + Words.quote(budget.wanted)
                + "; correct the column where, or delete the budget");
      }
      if (budget.filter != null) {
        draft.setMembers(budget.name, budget.members);
      } else if (budget.source == null
          || budget.source.equals(mainCost)
          || !sheet.has(budget.source)) {
        overall.add(budget.name);
      }
    }
    if (overall.size() > 1) {
      sheet.warn(
          "the budgets "
              + Words.list(overall)
              + " all count the whole cost of every project; to tell them apart, fill in column or"
              + " where");
    }
  }

  /** A year or a zone may be saved as 2027 in one place and 2027.0 in another. */
  private static boolean holds(Row row, Column column, String wanted) {
    String text = row.text(column, "");
    return text.equalsIgnoreCase(wanted)
        || (!text.matches("\\d+") && Numerals.plain(text) == Numerals.plain(wanted));
  }

  /** Read as a number, a share of 25% would be a sum of 0.25. */
  private static BigDecimal amount(Row row, Column column) {
    if (row.text(column).contains("%")) {
      row.fault(column, "is a share; give the amount of money that it comes to");
    }
    return Cells.money(row, column);
  }

  private void add(Row row, Columns columns) {
    String name = row.text(NAME, Draft.MAIN_BUDGET);
    names.add(name);
    if (!row.has(MAX) && !row.has(MIN)) {
      row.fault("budget " + Words.quote(name) + " has no amount; give a max, a min or both");
    }
    if (row.has(MAX)) {
      draft.setCeiling(name, amount(row, MAX));
    }
    if (row.has(MIN)) {
      draft.setFloor(name, amount(row, MIN));
    }
    String[] filter = row.text(WHERE, "").split("=", 2);
    if (row.has(WHERE) && (filter.length < 2 || filter[0].isBlank())) {
      row.fault(WHERE, "is no condition; write a column and a value, such as region=North");
    }
    // A budget called "total" counts the main cost, whatever a column of that name holds.
    boolean ownColumn = !List.of("total", Draft.MAIN_BUDGET).contains(Names.key(name));
    Column source =
        row.has(SOURCE)
            ? columns.required(row.text(SOURCE))
            : ownColumn ? columns.costsOf(name) : null;
    boolean filtered = filter.length == 2 && row.isSound();
    budgets.add(
        new Budget(
            name,
            row.place(),
            source,
            filtered ? columns.required(filter[0].strip()) : null,
            filtered ? filter[1].strip() : "",
            new ArrayList<>()));
  }
}
