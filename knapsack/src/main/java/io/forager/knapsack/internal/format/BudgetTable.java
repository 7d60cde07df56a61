package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.BUDGET;
import static io.forager.knapsack.internal.format.Schemas.CEILING;
import static io.forager.knapsack.internal.format.Schemas.COUNTED;
import static io.forager.knapsack.internal.format.Schemas.FLOOR;
import static io.forager.knapsack.internal.format.Schemas.WHERE;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Dimension;
import io.forager.knapsack.internal.model.Draft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table {@code budgets}: each row says which projects, and which of their costs, it counts. */
final class BudgetTable {
  private final Draft draft;
  private final Optional<Sheet> sheet;
  private final List<Budget> budgets = new ArrayList<>();
  private final Ids names = new Ids("budget");

  /** A budget, and the column that it counts if the projects have one. */
  private record Budget(String name, Optional<Column> source, Optional<Filter> filter) {
    Optional<Column> ownColumn(Sheet projects) {
      return source.filter(
          column -> projects.has(column) && !column.name().equals(Schemas.COST.name()));
    }
  }

  /** Reads the table, if the book has one, and asks for the columns that it names. */
  BudgetTable(Book book, Draft draft, Columns columns) {
    this.draft = draft;
    sheet = book.find(Schemas.BUDGETS);
    sheet.ifPresent(table -> table.forEach(row -> add(row, columns)));
  }

  /** Reads what a project draws on each budget. An empty cost is nothing. */
  void read(Row row, int item, Sheet projects) {
    for (Budget budget : budgets) {
      budget
          .ownColumn(projects)
          .map(column -> column.measuring(Columns.unitsOf(column)).emptyMeans(0))
          .ifPresent(column -> draft.setCost(item, budget.name, Cells.money(row, column)));
      budget.filter.ifPresent(filter -> filter.offer(row, item, projects));
    }
  }

  /** Call once all projects are read, whose units the budgets' amounts are converted to. */
  void finish(Sheet projects) {
    sheet.ifPresent(table -> table.forEach(row -> finish(row, table, projects)));
    List<Budget> overall =
        budgets.stream()
            .filter(budget -> budget.filter.isEmpty() && budget.ownColumn(projects).isEmpty())
            .toList();
    for (Budget budget : overall) {
      projects
          .spareTitleHolding(budget.name)
          .ifPresent(
              title ->
                  projects.doubt(
                      "budget " + budget.name + " counts every project, whatever its " + title,
                      "to count only its own, write "
                          + title
                          + "="
                          + budget.name
                          + " under where"));
    }
    if (overall.size() > 1) {
      projects.doubt(
          "the budgets "
              + Words.list(overall.stream().map(Budget::name).toList())
              + " all count the whole cost of every project",
          "to tell them apart, fill in column or where");
    } else if (overall.size() == 1 && lacksItsColumn(overall.get(0), projects)) {
      projects.doubt(
          "budget "
              + overall.get(0).name
              + " has no column of its own, unlike others, and counts the whole cost of every"
              + " project",
          "name its column under column, or call it total");
    }
  }

  private boolean lacksItsColumn(Budget budget, Sheet projects) {
    return budget.source.filter(column -> !projects.has(column)).isPresent()
        && budgets.stream().anyMatch(other -> other.ownColumn(projects).isPresent());
  }

  private void finish(Row row, Sheet table, Sheet projects) {
    Budget budget = budgets.get(row.index());
    Column counted = budget.ownColumn(projects).orElse(Schemas.COST);
    Dimension units = Columns.unitsOf(counted);
    if (row.has(CEILING)) {
      draft.setCeiling(budget.name, amount(row, table, CEILING.measuring(units)));
    }
    if (row.has(FLOOR)) {
      draft.setFloor(budget.name, amount(row, table, FLOOR.measuring(units)));
    }
    budget.filter.ifPresent(filter -> draft.setMembers(budget.name, filter.members(projects)));
    table
        .receipt()
        .read(
            "budget "
                + budget.name
                + " counts "
                + projects.title(counted)
                + budget.filter.map(filter -> " where " + filter).orElse(""));
  }

  /** Read as a number, a share of 25% would be a sum of 0.25. */
  private static BigDecimal amount(Row row, Sheet table, Column column) {
    if ((row.text(column) + table.title(column)).contains("%")) {
      row.fault(column, "is a share; give the amount of money that it comes to");
    }
    return Cells.money(row, column);
  }

  private void add(Row row, Columns columns) {
    String name = row.text(BUDGET, Draft.MAIN_BUDGET);
    names.add(name);
    draft.addBudget(name);
    if (!row.has(CEILING) && !row.has(FLOOR)) {
      row.fault("budget " + Words.quote(name) + " has no amount; give a max, a min or both");
    }
    Optional<Filter> filter = row.has(WHERE) ? Filter.of(row, columns) : Optional.empty();
    // A budget for the category Safety limits money, whatever a column Safety holds; so does a
    // total.
    boolean countsMainCost =
        List.of("total", Draft.MAIN_BUDGET).contains(Names.key(name))
            || filter.filter(known -> Names.same(known.wanted(), name)).isPresent();
    Optional<Column> source =
        row.has(COUNTED)
            ? Optional.of(columns.required(row.text(COUNTED)))
            : Optional.of(name).filter(own -> !countsMainCost).map(columns::costsOf);
    budgets.add(new Budget(name, source, filter));
  }
}
