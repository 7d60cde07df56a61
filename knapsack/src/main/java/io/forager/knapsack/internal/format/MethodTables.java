package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.CRITERION;
import static io.forager.knapsack.internal.format.Schemas.MAX;
import static io.forager.knapsack.internal.format.Schemas.MIN;
import static io.forager.knapsack.internal.format.Schemas.RATIO;
import static io.forager.knapsack.internal.format.Schemas.SCORING;
import static io.forager.knapsack.internal.format.Schemas.SOURCE;
import static io.forager.knapsack.internal.format.Schemas.WEIGHT;
import static io.forager.knapsack.internal.format.Schemas.WEIGHTING;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.knapsack.internal.score.AppraisalBuilder;
import io.forager.knapsack.internal.score.Criterion;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables that say how projects are scored: terms, settings, criteria and comparisons. */
final class MethodTables {
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}) ?/ ?([1-9]\\d{0,8})");

  private MethodTables() {}

  static void read(Book book, AppraisalBuilder scoring, Function<String, TextFile> ruleFiles) {
    book.find(Schemas.TERMS).ifPresent(sheet -> sheet.forEach(row -> addTerm(row, scoring)));
    book.find(Schemas.SETTINGS)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row -> readSettings(sheet, row, scoring, ProgrammeTables.areIn(book))));
    Sheet criteria = book.read(Schemas.CRITERIA).requireRows();
    criteria.forEach(
        row -> {
          int criterion = scoring.addCriterion(criterion(row, ruleFiles, criteria));
          if (row.has(WEIGHT)) {
            scoring.setWeight(criterion, Cells.amount(row, WEIGHT, scoring.scale("weight")));
          }
        });
    book.find(Schemas.COMPARISONS)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row ->
                        scoring.compare(
                            row.indexIn(CRITERION, scoring.criterionIds()),
                            row.indexIn(Schemas.OTHER, scoring.criterionIds()),
                            ratio(row))));
  }

  private static void addTerm(Row row, AppraisalBuilder scoring) {
    String scale = row.word(Schemas.SCALE);
    ToDoubleFunction<Column> corner =
        column ->
            row.number(
                List.of("weight", "rating").contains(scale)
                    ? column
                    : column.measuring(Schemas.MAIN_COST));
    scoring.addTerm(
        scale,
        row.text(Schemas.TERM),
        corner.applyAsDouble(Schemas.FROM),
        corner.applyAsDouble(Schemas.TOP_FROM),
        corner.applyAsDouble(row.has(Schemas.TOP_TO) ? Schemas.TOP_TO : Schemas.TOP_FROM),
        corner.applyAsDouble(Schemas.TO));
  }

  private static void readSettings(
      Sheet sheet, Row row, AppraisalBuilder scoring, boolean isProgramme) {
    if (isProgramme) {
      ProgrammeTables.readSettings(row, scoring.data().programme());
    } else {
      Schemas.PROGRAMME_SETTINGS
          .columns()
          .forEach(
              setting ->
                  sheet.leaveOut(setting, "it has no effect without a table spending_profile"));
    }
    scoring.setInterestRate(row.number(Schemas.INTEREST));
    scoring.setTopsis(sheet.has(SCORING) && row.word(SCORING).equals("topsis"));
    if (sheet.has(WEIGHTING)) {
      scoring.setWeighting(
          AppraisalBuilder.Weighting.valueOf(row.word(WEIGHTING).toUpperCase(Locale.ROOT)));
    }
  }

  private static Criterion criterion(Row row, Function<String, TextFile> ruleFiles, Sheet sheet) {
    String name = row.text(CRITERION);
    String kind = row.word(Schemas.KIND);
    if (!kind.equals("fuzzy")) {
      return Criterion.plain(
          name,
          row.text(SOURCE, name),
          kind.equals("cost"),
          row.number(MIN, Double.NEGATIVE_INFINITY),
          row.number(MAX, Double.POSITIVE_INFINITY));
    }
    try {
      TextFile rules = ruleFiles.apply(row.text(SOURCE, name + ".fcl"));
      var system = FuzzyFiles.parse(rules.name(), rules.text());
      system.warnings().forEach(sheet.receipt()::warn);
      sheet.receipt().used(rules.name(), "", "the rules of criterion " + name);
      return Criterion.fuzzy(name, system);
    } catch (InvalidPathException e) {
      throw new InputException(
          Words.quote(e.getInput()) + " is no file name; name a rule file under source", e);
    }
  }

  private static double ratio(Row row) {
    Matcher fraction = FRACTION.matcher(row.text(RATIO));
    return fraction.matches()
        ? Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2))
        : row.positive(RATIO);
  }
}
