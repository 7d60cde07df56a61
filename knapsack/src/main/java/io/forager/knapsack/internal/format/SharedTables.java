package io.forager.knapsack.internal.format;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a knapsack and a selection read alike: budgets, rules and years, and the columns of the
 * projects that belong to those.
 */
final class SharedTables {
  private final Book book;
  private final InstanceBuilder data;
  private final Columns columns;
  private final BudgetTable budgets;
  private final Optional<ProgrammeTables> programme;
  private final Map<String, Column> measures = new LinkedHashMap<>();

  /** Known once the table of projects is open. */
  private @Nullable CostRanges ranges;

  /** Reads the budgets, which may name further columns than the projects' fixed ones. */
  SharedTables(Book book, InstanceBuilder data, TableSchema fixed) {
    this.book = book;
    this.data = data;
    boolean isProgramme = ProgrammeTables.areIn(book);
    columns =
        new Columns(
            isProgramme
                ? fixed
                    .and(Schemas.WINDOW)
                    .changing(
                        column ->
                            column.name().equals(Schemas.COST.name()) ? column.optional() : column)
                : fixed);
    budgets = new BudgetTable(book, data.budgets(), columns, isProgramme);
    programme =
        isProgramme
            ? Optional.of(new ProgrammeTables(book, data, budgets.years()))
            : Optional.empty();
  }

  Columns columns() {
    return columns;
  }

  boolean isProgramme() {
    return programme.isPresent();
  }

  /** Reads the table of projects, with those of these further columns that it has. */
  Sheet read(RawTable projects, Collection<String> measureNames) {
    for (String name : measureNames) {
      // A frontier may name a column by the header under which it is already read.
      Sheet look = projects.peek(columns.schema());
      measures.put(
          name,
          columns.schema().columns().stream()
              .filter(column -> look.has(column) && Names.same(look.title(column), name))
              .findFirst()
              .orElseGet(() -> columns.optional(name)));
    }
    Sheet sheet = projects.read(columns.schema()).requireRows();
    ranges = new CostRanges(sheet, () -> projects.peek(columns.schema()));
    return sheet;
  }

  /**
   * Whether a project's cost is to be read from its row. In a programme, its profile may give it.
   */
  boolean statesCost(Row row, Column cost) {
    return !isProgramme() || row.has(cost);
  }

  /** Reads the rest of a project's row; its cost is null if the row states none. */
  void read(Row row, int project, Sheet sheet, @Nullable BigDecimal cost) {
    budgets.read(row, project, sheet);
    programme.ifPresent(tables -> tables.read(row, project, cost));
    measures.forEach(
        (name, column) -> {
          if (sheet.has(column) && !column.name().equals(Schemas.COST.name())) {
            data.setMeasure(project, name, row.decimal(column));
          }
        });
    boolean hasMainCost = isProgramme() || sheet.has(Schemas.COST);
    Objects.requireNonNull(ranges)
        .read(row, hasMainCost ? cost : data.budgets().summedCost(project))
        .ifPresent(range -> data.setCostRange(project, range));
  }

  /** Reads the tables that name projects, once all of those are known. */
  void finish(Sheet sheet) {
    programme.ifPresent(ProgrammeTables::finish);
    budgets.finish(sheet);
    RuleTable.read(book, data);
  }
}
