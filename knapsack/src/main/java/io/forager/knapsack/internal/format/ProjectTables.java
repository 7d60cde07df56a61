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
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.ReadOptions;
import io.forager.fuzzy.Sampling;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.AppraisalBuilder;
import io.forager.knapsack.internal.score.Criterion;
import io.forager.knapsack.internal.score.Vocabulary;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The tables of a selection: projects and criteria, with whatever else the book has. */
public final class ProjectTables {
  private ProjectTables() {}

  /** Reads a folder or workbook; rule files lie in the folder, or beside the workbook. */
  public static AppraisalBuilder read(Path path, ReadOptions options, Collection<String> measures) {
    Receipt receipt = Receipt.of(options);
    Input input = Input.open(path, receipt);
    Function<String, TextFile> ruleFiles =
        file ->
            TextFile.read(
                input.isFolder() ? path.resolve(file) : path.resolveSibling(file), receipt);
    Format<AppraisalBuilder> tables =
        new Format<>(
            "tables",
            "a folder or workbook with projects and criteria",
            Input::isBook,
            book -> read(book.book(), ruleFiles, measures));
    AppraisalBuilder scoring = input.read("a selection", List.of(tables));
    scoring.data().close(receipt);
    return scoring;
  }

  /** Reads a book, with a way to get at the rule files that it names. */
  public static AppraisalBuilder read(
      Book book, Function<String, TextFile> ruleFiles, Collection<String> measures) {
    RawTable projects = book.table(Schemas.PROJECTS);
    book.receipt().units().fix(Quantity.TIME, Unit.YEAR);
    AppraisalBuilder scoring = new AppraisalBuilder();
    MethodTables.read(book, scoring, ruleFiles);
    SharedTables shared = new SharedTables(book, scoring.data(), Schemas.PROJECTS);
    List<Rating> ratings = new ArrayList<>();
    for (Criterion criterion : scoring.criteria()) {
      for (Criterion.Input input : criterion.inputs()) {
        ratings.add(
            new Rating(
                input,
                shared.columns().required(input.column()),
                new Vocabulary(scoring, criterion, input)));
      }
    }
    List<String> criteria = scoring.criterionIds().list();
    Sheet sheet =
        shared.read(
            projects,
            measures.stream()
                .filter(
                    name -> criteria.stream().noneMatch(criterion -> Names.same(criterion, name)))
                .toList());
    sheet.forEach(row -> addProject(row, sheet, scoring, ratings, shared));
    book.receipt()
        .read(Words.count(sheet.size(), "project") + ", scored on " + Words.list(criteria));
    shared.finish(sheet);
    return scoring;
  }

  private static void addProject(
      Row row, Sheet sheet, AppraisalBuilder scoring, List<Rating> ratings, SharedTables shared) {
    boolean statesCost = shared.statesCost(row, COST);
    Amount cost = statesCost ? Cells.amount(row, COST, scoring.scale("cost")) : Amount.ZERO;
    Amount yearly = Cells.amount(row, MAINTENANCE, scoring.scale("maintenance"));
    boolean free = yearly.term() == null && yearly.number().signum() == 0;
    double life = free ? row.nonNegative(LIFE, 0) : row.nonNegative(LIFE);
    Map<String, Double> numbers = new HashMap<>();
    Map<String, String> words = new HashMap<>();
    ratings.forEach(rating -> rating.read(row, numbers, words));
    int project = scoring.addProject(row.text(ID), cost, numbers);
    words.forEach((column, word) -> scoring.setWord(project, column, word));
    scoring.setMaintenance(project, yearly, life);
    shared.read(row, project, sheet, statesCost ? amountOf(cost, scoring) : null);
  }

  private static BigDecimal amountOf(Amount cost, AppraisalBuilder scoring) {
    String term = cost.term();
    return term == null
        ? cost.number()
        : BigDecimal.valueOf(scoring.scale("cost").centroid(term, Sampling.exact()))
            .round(Amounts.DIGITS);
  }

  /** A column that a criterion reads. */
  private record Rating(Criterion.Input input, Column column, Vocabulary vocabulary) {
    void read(Row row, Map<String, Double> numbers, Map<String, String> words) {
      String text = row.text(column, "");
      boolean isWord = !text.isEmpty() && !row.isNumber(column);
      if (isWord && vocabulary.has(text)) {
        words.put(input.column(), text);
      } else if (isWord
          && Character.isLetter(text.charAt(0))
          && text.chars().noneMatch(Character::isDigit)) {
        row.fault(column, "is unknown; " + vocabulary.cure(text));
      } else {
        double value = row.number(column);
        if (!Double.isNaN(value)) {
          input.objection(value).ifPresent(cure -> row.fault(column, "is out of range; " + cure));
          numbers.put(input.column(), value);
        }
      }
    }
  }
}
