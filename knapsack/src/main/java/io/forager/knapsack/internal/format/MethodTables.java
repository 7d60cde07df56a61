package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.knapsack.internal.score.Brief;
import io.forager.knapsack.internal.score.Criterion;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables that say how projects are scored: terms, settings, criteria and comparisons. */
final class MethodTables {
  private static final Column SCALE = Column.required("scale");
  private static final Column TERM = Column.required("term", "word");
  private static final Column FROM = Column.required("from");
  private static final Column TOP_FROM = Column.required("top_from", "peak");
  private static final Column TOP_TO = Column.optional("top_to");
  private static final Column TO = Column.required("to");
  private static final Column SETTING = Column.required("setting", "key", "name", "parameter");
  private static final Column VALUE = Column.required("value");
  private static final Column CRITERION = Column.required("criterion", "name", "id", "criteria");
  private static final Column KIND = Column.required("kind", "type", "direction");
  private static final Column SOURCE = Column.optional("source", "column", "file");
  private static final Column WEIGHT = Column.optional("weight", "importance");
  private static final Column MIN = Column.optional("min", "minimum");
  private static final Column MAX = Column.optional("max", "maximum");
  private static final Column OTHER = Column.required("other", "against", "over");
  private static final Column RATIO = Column.required("ratio", "times", "value");
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}) ?/ ?([1-9]\\d{0,8})");

  private MethodTables() {}

  static void read(Book book, Brief brief, Function<String, TextFile> ruleFiles) {
    book.find("terms")
        .ifPresent(
            table ->
                table
                    .keepingTotals()
                    .sheet(SCALE, TERM, FROM, TOP_FROM, TOP_TO, TO)
                    .forEach(
                        row ->
                            brief.addTerm(
                                Cells.word(row, SCALE, Brief.SCALES),
                                row.text(TERM),
                                row.number(FROM),
                                row.number(TOP_FROM),
                                row.number(TOP_TO, row.number(TOP_FROM)),
                                row.number(TO))));
    Ids settings = new Ids("setting");
    book.find("settings")
        .ifPresent(
            table ->
                table
                    .keepingTotals()
                    .sheet(SETTING, VALUE)
                    .forEach(row -> setting(row, brief, settings)));
    Sheet criteria =
        book.table("criteria").sheet(CRITERION, KIND, SOURCE, WEIGHT, MIN, MAX).requireRows();
    criteria.forEach(
        row -> {
          int criterion = brief.addCriterion(criterion(row, ruleFiles, criteria));
          if (row.has(WEIGHT)) {
            brief.setWeight(criterion, Cells.amount(row, WEIGHT, brief.scale("weight")));
          }
        });
    book.find("comparisons")
        .ifPresent(
            table ->
                table
                    .keepingTotals()
                    .sheet(CRITERION, OTHER, RATIO)
                    .forEach(
                        row ->
                            brief.compare(
                                row.indexIn(CRITERION, brief.criterionIds()),
                                row.indexIn(OTHER, brief.criterionIds()),
                                ratio(row))));
  }

  private static void setting(Row row, Brief brief, Ids seen) {
    String setting = Cells.word(row, SETTING, List.of("interest rate", "scoring", "weighting"));
    if (!row.isSound()) {
      return;
    }
    seen.add(setting);
    switch (setting) {
      case "scoring" ->
          brief.setTopsis(
              Cells.word(row, VALUE, List.of("weighted sum", "topsis")).equals("topsis"));
      case "weighting" ->
          brief.setWeighting(
              Brief.Weighting.valueOf(
                  Cells.word(row, VALUE, List.of("given", "pairwise", "entropy"))
                      .toUpperCase(Locale.ROOT)));
      default -> brief.setInterestRate(row.number(VALUE));
    }
  }

  private static Criterion criterion(Row row, Function<String, TextFile> ruleFiles, Sheet sheet) {
    String name = row.text(CRITERION);
    String kind = Cells.word(row, KIND, List.of("benefit", "cost", "fuzzy"));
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
      system.warnings().forEach(sheet::warn);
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
