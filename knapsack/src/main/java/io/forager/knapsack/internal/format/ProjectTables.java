package io.forager.knapsack.internal.format;

import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.Brief;
import io.forager.knapsack.internal.score.Criterion;
import io.forager.knapsack.internal.score.Scale;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The tables of a selection: projects and criteria, with whatever else the book has. */
public final class ProjectTables {
  private static final Column COST =
      Column.required("cost", "initial cost", "capital cost", "investment", "price");
  private static final Column MAINTENANCE =
      Column.optional("maintenance", "maintenance cost", "yearly cost", "annual cost", "upkeep");
  private static final Column LIFE = Column.optional("life", "lifetime", "years", "service life");

  private ProjectTables() {}

  /** Reads a folder or workbook; rule files lie in the folder, or beside the workbook. */
  public static Brief read(Path path, ReadOptions options) {
    Book book = Book.open(path, options);
    return read(
        book,
        file ->
            TextFile.read(
                Files.isDirectory(path) ? path.resolve(file) : path.resolveSibling(file), options));
  }

  /** Reads a book, with a way to get at the rule files that it names. */
  public static Brief read(Book book, Function<String, TextFile> ruleFiles) {
    RawTable projects = book.table("projects", "items");
    Brief brief = new Brief();
    MethodTables.read(book, brief, ruleFiles);
    Columns columns = new Columns(Cells.ID, COST, MAINTENANCE, LIFE);
    Map<Criterion.Input, Column> inputs = new LinkedHashMap<>();
    brief
        .criteria()
        .forEach(
            criterion ->
                criterion
                    .inputs()
                    .forEach(input -> inputs.put(input, columns.required(input.column()))));
    BudgetTable budgets = new BudgetTable(book, brief.draft(), columns);
    Sheet sheet = columns.find(projects);
    Scale costs = brief.scale("cost");
    Scale upkeep = brief.scale("maintenance");
    sheet.forEach(
        row -> {
          Cells.requireNew(row, Cells.ID, brief.draft().ids());
          Amount cost = Cells.amount(row, COST, costs);
          Amount yearly =
              row.has(MAINTENANCE) ? Cells.amount(row, MAINTENANCE, upkeep) : Amount.ZERO;
          double life =
              yearly.term() == null && yearly.number().signum() == 0 ? 0 : row.nonNegative(LIFE);
          int project = brief.addProject(row.text(Cells.ID), cost, ratings(row, inputs));
          brief.setMaintenance(project, yearly, life);
          budgets.read(row, project, sheet, COST);
        });
    budgets.finish(sheet, COST);
    RuleTable.read(book, brief.draft());
    return brief;
  }

  private static Map<String, Double> ratings(Row row, Map<Criterion.Input, Column> inputs) {
    Map<String, Double> ratings = new HashMap<>();
    inputs.forEach(
        (input, column) -> {
          double value = row.number(column);
          if (!Double.isNaN(value)) {
            input.objection(value).ifPresent(cure -> row.fault(column, "is out of range; " + cure));
            ratings.put(input.column(), value);
          }
        });
    return ratings;
  }
}
