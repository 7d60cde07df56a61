package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.core.table.Table;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.Portfolio;
import io.forager.knapsack.SelectionProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pictures of a portfolio. */
final class PortfolioCharts {
  private static final int MOST_BARS = 30;

  private PortfolioCharts() {}

  static Chart valueAgainstCost(KnapsackProblem problem, Portfolio plan, String value) {
    Set<String> chosen = Set.copyOf(plan.ids());
    Function<String, Point> point = id -> new Point(problem.cost(id), problem.value(id), id);
    return new Plot(value + " against cost", "Cost", value)
        .faintPoints(
            "Left out",
            problem.items().stream().filter(id -> !chosen.contains(id)).map(point).toList())
        .points("Chosen", plan.ids().stream().map(point).toList());
  }

  static Chart contributions(SelectionProblem problem) {
    List<String> best =
        problem.projects().stream()
            .sorted(Comparator.comparingInt(problem::rank))
            .limit(MOST_BARS)
            .toList();
    String which =
        best.size() < problem.projects().size()
            ? "The best " + best.size() + " projects"
            : "Project, by rank";
    Bars bars = new Bars("What each criterion adds", which, "Score", best);
    problem
        .criteria()
        .forEach(
            criterion ->
                bars.stacked(
                    criterion,
                    best.stream()
                        .mapToDouble(project -> problem.contribution(project, criterion))
                        .toArray()));
    return bars;
  }

  /** A plot for each budget of the table {@code curve}, with the plan marked. */
  static List<Chart> curves(Table curve, Table spending, double total, String value) {
    List<Chart> charts = new ArrayList<>();
    List<List<@Nullable Object>> ceilings = ceilings(spending);
    for (List<@Nullable Object> ceiling : ceilings) {
      List<Point> points =
          curve.rows().stream()
              .filter(row -> Objects.equals(row.get(0), ceiling.get(0)) && row.get(3) != null)
              .map(row -> new Point(number(row.get(1)), number(row.get(3))))
              .toList();
      String budget = ceilings.size() == 1 ? "the budget" : "budget " + ceiling.get(0);
      if (!points.isEmpty()) {
        charts.add(
            new Plot("Best total against " + budget, "Budget", "Total " + value)
                .line("Best total", points)
                .points("This plan", List.of(new Point(number(ceiling.get(2)), total))));
      }
    }
    return charts;
  }

  static Chart spending(Table spending) {
    List<List<@Nullable Object>> ceilings = ceilings(spending);
    return new Bars(
            "Spending by budget",
            "Budget",
            "Cost",
            ceilings.stream().map(row -> String.valueOf(row.get(0))).toList())
        .stacked("Spent", ceilings.stream().mapToDouble(row -> number(row.get(3))).toArray())
        .limit("Ceiling", ceilings.stream().mapToDouble(row -> number(row.get(2))).toArray());
  }

  static double number(@Nullable Object cell) {
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static List<List<@Nullable Object>> ceilings(Table spending) {
    return spending.rows().stream().filter(row -> "ceiling".equals(row.get(1))).toList();
  }
}
