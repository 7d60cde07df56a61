package io.forager.cli.internal.fuzzy;

import io.forager.cli.internal.frame.Delivery;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.fuzzy.Tuning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the summary and the report say of a tuning. */
final class TuningStory {
  private static final int DIGITS = 4;

  /** More points than this only make a scatter plot slow. */
  private static final int MOST_POINTS = 2000;

  private TuningStory() {}

  /** The verb is Tuned or Learnt. */
  static Delivery of(String verb, Tuning tuning) {
    Story story =
        new Story(
            verb
                + " "
                + tuning.system()
                + ", in "
                + Words.count(tuning.parameters(), "parameter")
                + ".");
    for (String output : tuning.outputs()) {
      story.figure(
          "Training RMSE of " + output, change(tuning.errorBefore(output), tuning.error(output)));
      tuning
          .validationError(output)
          .ifPresent(
              after ->
                  story.figure(
                      "Validation RMSE of " + output,
                      change(tuning.validationErrorBefore(output).orElseThrow(), after)));
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tuning.tables().forEach(table -> tables.put(table.name(), table));
    return new Delivery(
        story,
        Map.of(),
        List.copyOf(tables.values()),
        List.of(Objects.requireNonNull(tables.get("errors"))),
        () ->
            charts(
                tuning,
                Objects.requireNonNull(tables.get("history")),
                Objects.requireNonNull(tables.get("fit"))),
        List.of());
  }

  private static String change(double before, double after) {
    return Words.number(before, DIGITS) + " before, " + Words.number(after, DIGITS) + " after";
  }

  private static List<Chart> charts(Tuning tuning, Table history, Table fit) {
    List<Chart> charts = new ArrayList<>();
    Plot descent =
        new Plot(
                "Error while tuning",
                "passes over the data",
                "RMSE as a share of the targets' range")
            .logarithmic();
    List<String> sets =
        tuning.validationError(tuning.outputs().get(0)).isPresent()
            ? List.of("training", "validation")
            : List.of("training");
    sets.forEach(
        set ->
            descent.line(
                set,
                points(history, "evaluations", set, row -> true).stream()
                    .filter(point -> point.vertical() > 0)
                    .toList()));
    charts.add(descent);
    for (String output : tuning.outputs()) {
      Plot scatter = new Plot("Tuned " + output + " against its targets", "target", "answer");
      for (String set : sets) {
        scatter.points(
            set,
            points(
                fit,
                "target",
                "answer",
                row ->
                    output.equals(row.get(fit.columns().indexOf("output")))
                        && set.equals(row.get(fit.columns().indexOf("set")))));
      }
      charts.add(scatter);
    }
    charts.addAll(FuzzyCharts.of(tuning.system()));
    return charts;
  }

  private static List<Point> points(
      Table table, String across, String up, Predicate<List<@Nullable Object>> isWanted) {
    List<Point> points = new ArrayList<>();
    for (List<@Nullable Object> row : table.rows()) {
      if (isWanted.test(row)
          && row.get(table.columns().indexOf(across)) instanceof Number x
          && row.get(table.columns().indexOf(up)) instanceof Number y) {
        points.add(new Point(x.doubleValue(), y.doubleValue()));
      }
    }
    int stride = 1 + points.size() / MOST_POINTS;
    return IntStream.range(0, points.size())
        .filter(index -> index % stride == 0)
        .mapToObj(points::get)
        .toList();
  }
}
