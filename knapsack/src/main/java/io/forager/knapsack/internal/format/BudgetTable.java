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
import io.forager.knapsack.internal.model.BudgetsBuilder;
import io.forager.knapsack.internal.model.Programme.Years;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The table {@code budgets}: each row says which projects, and which of their costs, it counts. */
final class BudgetTable {
  private static final List<String> ALL_YEARS = List.of("total", "all", "allyears", "overall");

  private final BudgetsBuilder builder;
  private final boolean isProgramme;
  private final Optional<Sheet> sheet;
  private final List<Entry> budgets = new ArrayList<>();
  private final Set<String> accounts = new HashSet<>();
  private final Ids names = new Ids("budget");

  /** A budget, and the column that it counts if the projects have one. */
  private record Entry(
      String name, OptionalInt year, Optional<Column> source, Optional<Filter> filter) {
    Optional<Column> ownColumn(Sheet projects) {
      return source.filter(
          column -> projects.has(column) && !column.name().equals(Schemas.COST.name()));
    }
  }

  /** Reads the table, if the book has one, and asks for the columns that it names. */
  BudgetTable(Book book, BudgetsBuilder builder, Columns columns, boolean isProgramme) {
    this.builder = builder;
    this.isProgramme = isProgramme;
    sheet = book.find(isProgramme ? Schemas.YEARLY_BUDGETS : Schemas.BUDGETS);
    sheet.ifPresent(table -> table.forEach(row -> add(row, columns)));
  }

  /** From the first year that has a budget to the last. */
  Optional<Years> years() {
    IntSummaryStatistics years =
        budgets.stream().flatMapToInt(budget -> budget.year.stream()).summaryStatistics();
    return years.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Years(years.getMin(), years.getMax()));
  }

  /** Reads what a project draws on each budget. An empty cost is nothing. */
  void read(Row row, int item, Sheet projects) {
    for (Entry budget : budgets) {
      budget
          .ownColumn(projects)
          .ifPresent(column -> builder.setCost(item, budget.name, ownCost(row, column)));
      budget.filter.ifPresent(filter -> filter.offer(row, item, projects));
    }
  }

  private static BigDecimal ownCost(Row row, Column column) {
    if (!row.has(column) && List.of(Schemas.COST_LOW, Schemas.COST_HIGH).contains(column)) {
      row.doubt(column, "a budget that counts it takes an empty cell as 0", "fill in every cell");
    }
    return Cells.money(row, column.measuring(Columns.unitsOf(column)).emptyMeans(0));
  }

  /** Call once all projects are read, whose units the budgets' amounts are converted to. */
  void finish(Sheet projects) {
    sheet.ifPresent(table -> table.forEach(row -> finish(row, table, projects)));
    List<Entry> overall =
        budgets.stream()
            .filter(
                budget ->
                    budget.year.isEmpty()
                        && budget.filter.isEmpty()
                        && budget.ownColumn(projects).isEmpty())
            .toList();
    for (Entry budget : overall) {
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
    doubtTwinYears(projects);
    if (overall.size() > 1) {
      projects.doubt(
          "the budgets "
              + Words.list(overall.stream().map(Entry::name).toList())
              + " all count the whole cost of every project",
          overall.stream().allMatch(budget -> Cells.year(budget.name).isPresent())
              ? "to choose each project's year, add a table spending_profile, which needs only its"
                  + " header; or else fill in column or where"
              : "to tell them apart, fill in column or where");
    } else if (overall.size() == 1 && lacksItsColumn(overall.get(0), projects)) {
      projects.doubt(
          "budget "
              + overall.get(0).name
              + " has no column of its own, unlike others, and counts the whole cost of every"
              + " project",
          "name its column under column, or call it total");
    }
  }

  private void doubtTwinYears(Sheet projects) {
    budgets.stream()
        .filter(
            budget ->
                budget.year.isPresent()
                    && budget.filter.isEmpty()
                    && budget.ownColumn(projects).isEmpty())
        .collect(
            Collectors.groupingBy(
                budget -> budget.year.getAsInt(),
                TreeMap::new,
                Collectors.mapping(Entry::name, Collectors.toList())))
        .values()
        .stream()
        .filter(twins -> twins.size() > 1)
        .findFirst()
        .ifPresent(
            twins ->
                projects.doubt(
                    "the budgets "
                        + Words.list(twins)
                        + " each count all that is spent in their year, and do not add up",
                    "to tell them apart, fill in column or where"));
  }

  private boolean lacksItsColumn(Entry budget, Sheet projects) {
    return budget.source.filter(column -> !projects.has(column)).isPresent()
        && budgets.stream().anyMatch(other -> other.ownColumn(projects).isPresent());
  }

  private void finish(Row row, Sheet table, Sheet projects) {
    Entry budget = budgets.get(row.index());
    Column counted = budget.ownColumn(projects).orElse(Schemas.COST);
    Dimension units = Columns.unitsOf(counted);
    if (row.has(CEILING)) {
      builder.setCeiling(budget.name, amount(row, table, CEILING.measuring(units)));
    }
    if (row.has(FLOOR)) {
      builder.setFloor(budget.name, amount(row, table, FLOOR.measuring(units)));
    }
    budget.filter.ifPresent(filter -> builder.setMembers(budget.name, filter.members(projects)));
    String counting =
        projects.title(counted) + budget.filter.map(filter -> " where " + filter).orElse("");
    String account =
        budget.year.isEmpty()
            ? "budget " + budget.name + " counts " + counting
            : "each year's budget counts its part of " + counting;
    if (accounts.add(account)) {
      table.receipt().read(account);
    }
  }

  /** Read as a number, a share of 25% would be a sum of 0.25. */
  private static BigDecimal amount(Row row, Sheet table, Column column) {
    if ((row.text(column) + table.title(column)).contains("%")) {
      row.fault(column, "is a share; give the amount of money that it comes to");
    }
    return Cells.money(row, column);
  }

  private void add(Row row, Columns columns) {
    String given = row.text(isProgramme ? BUDGET : Schemas.BUDGET_OR_YEAR, BudgetsBuilder.MAIN);
    OptionalInt year = isProgramme ? yearOf(row, given) : OptionalInt.empty();
    String fund = year.isPresent() ? fundOf(given, year.getAsInt()) : given;
    String name = year.isPresent() ? builder.add(fund, year.getAsInt()) : given;
    names.add(name);
    builder.add(name);
    if (!row.has(CEILING) && !row.has(FLOOR)) {
      row.fault("budget " + Words.quote(name) + " has no amount; give a max, a min or both");
    }
    Optional<Filter> filter = row.has(WHERE) ? Filter.of(row, columns) : Optional.empty();
    // A budget for the category Safety limits money, whatever a column Safety holds; so does a
    // total.
    boolean countsMainCost =
        List.of("total", BudgetsBuilder.MAIN).contains(Names.key(fund))
            || filter.filter(known -> Names.same(known.wanted(), fund)).isPresent();
    Optional<Column> source =
        row.has(COUNTED)
            ? Optional.of(columns.required(row.text(COUNTED)))
            : Optional.of(fund).filter(own -> !countsMainCost).map(columns::costsOf);
    budgets.add(new Entry(name, year, source, filter));
  }

  /** A budget that is called after a year is that year's. */
  private static OptionalInt yearOf(Row row, String name) {
    if (!row.has(Schemas.BUDGET_YEAR)) {
      return Cells.year(name);
    }
    return ALL_YEARS.contains(Names.key(row.text(Schemas.BUDGET_YEAR)))
        ? OptionalInt.empty()
        : Cells.year(row, Schemas.BUDGET_YEAR);
  }

  /** North 2027 and North 2028 are years of one fund. */
  private static String fundOf(String name, int year) {
    String fund = name.replaceFirst("(?i)[\\s_-]*(?:FY)?(?<!\\d)" + year + "(?!\\d)", "").strip();
    return fund.isEmpty() || Cells.year(name).isPresent() ? BudgetsBuilder.MAIN : fund;
  }
}
