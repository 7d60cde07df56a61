package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.COST;
import static io.forager.knapsack.internal.format.Schemas.ID;
import static io.forager.knapsack.internal.format.Schemas.LIFE;
import static io.forager.knapsack.internal.format.Schemas.MAINTENANCE;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.ReadOptions;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.Brief;
import io.forager.knapsack.internal.score.Criterion;
import io.forager.knapsack.internal.score.Scale;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The tables of a selection: projects and criteria, with whatever else the book has. */
public final class ProjectTables {
  private ProjectTables() {}

  /** Reads a folder or workbook; rule files lie in the folder, or beside the workbook. */
  public static Brief read(Path path, ReadOptions options) {
    Receipt receipt = Receipt.of(options);
    Input input = Input.open(path, receipt);
    Function<String, TextFile> ruleFiles =
        file ->
            TextFile.read(
                input.isFolder() ? path.resolve(file) : path.resolveSibling(file), receipt);
    Format<Brief> tables =
        new Format<>(
            "tables",
            "a folder or workbook with projects and criteria",
            Input::isBook,
            book -> read(book.book(), ruleFiles));
    Brief brief = input.read("a selection", List.of(tables));
    brief.draft().close(receipt);
    return brief;
  }

  /** Reads a book, with a way to get at the rule files that it names. */
  public static Brief read(Book book, Function<String, TextFile> ruleFiles) {
    RawTable projects = book.table(Schemas.PROJECTS);
    book.receipt().units().fix(Quantity.TIME, Unit.YEAR);
    Brief brief = new Brief();
    MethodTables.read(book, brief, ruleFiles);
    Columns columns = new Columns(Schemas.PROJECTS);
    Map<Criterion.Input, Column> inputs = new LinkedHashMap<>();
    brief
        .criteria()
        .forEach(
            criterion ->
                criterion
                    .inputs()
                    .forEach(input -> inputs.put(input, columns.required(input.column()))));
    BudgetTable budgets = new BudgetTable(book, brief.draft(), columns);
    Sheet sheet = projects.read(columns.schema()).requireRows();
    Scale costs = brief.scale("cost");
    Scale upkeep = brief.scale("maintenance");
    sheet.forEach(
        row -> {
          Amount cost = Cells.amount(row, COST, costs);
          Amount yearly = Cells.amount(row, MAINTENANCE, upkeep);
          boolean free = yearly.term() == null && yearly.number().signum() == 0;
          double life = free ? row.nonNegative(LIFE, 0) : row.nonNegative(LIFE);
          int project = brief.addProject(row.text(ID), cost, ratings(row, inputs));
          brief.setMaintenance(project, yearly, life);
          budgets.read(row, project, sheet);
        });
    book.receipt()
        .read(
            Words.count(sheet.size(), "project")
                + ", scored on "
                + Words.list(brief.criterionIds().list()));
    budgets.finish(sheet);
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
