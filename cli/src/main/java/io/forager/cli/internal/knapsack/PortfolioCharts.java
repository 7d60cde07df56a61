package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.cli.internal.report.Timeline;
import io.forager.core.table.Table;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.Portfolio;
import io.forager.knapsack.SelectionProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of a portfolio. */
final class PortfolioCharts {
  private static final int MOST_BARS = 30;
  private static final int MOST_LANES = 60;

  /** A plan of a frontier is named by its projects if they are no longer than this. */
  private static final int LONGEST_LABEL = 60;

  private PortfolioCharts() {}

  static Chart valueAgainstCost(KnapsackProblem problem, Portfolio plan, String value) {
    Set<String> chosen = Set.copyOf(plan.ids());
    Function<String, Point> point = id -> new Point(problem.cost(id), problem.value(id), id);
    return new Plot(
            value + " against cost",
            Story.titled("Cost", Story.unit(problem.reading(), "cost")),
            Story.titled(value, Story.unit(problem.reading(), "value")))
        .named()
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

  /** In a programme, when its projects run and what it spends in each year. */
  static List<Chart> ofYears(Answers answers) {
    if (answers.problem().years().isEmpty()) {
      return List.of();
    }
    List<NamedRow> byYear =
        answers.ceilings().stream().filter(row -> !row.text("year").isEmpty()).toList();
    return Stream.concat(
            timeline(answers).stream(),
            Stream.of(spending("Spending by year", answers.unit("cost"), byYear)))
        .toList();
  }

  /** The frontier, the budget curves, and spending against the ceilings that are no year's. */
  static List<Chart> ofBudgets(Answers answers, String value) {
    List<Chart> charts = new ArrayList<>();
    answers
        .frontier()
        .filter(table -> table.rows().size() > 1)
        .ifPresent(table -> charts.add(frontier(table, answers)));
    List<NamedRow> ceilings = answers.ceilings();
    answers
        .curve()
        .ifPresent(
            curve ->
                ceilings.forEach(
                    ceiling ->
                        curve(
                                curve,
                                ceiling,
                                ceilings.size() == 1
                                    ? "the budget"
                                    : "budget " + ceiling.text("budget"),
                                value)
                            .ifPresent(
                                plot ->
                                    charts.add(
                                        plot.points(
                                            "This plan",
                                            List.of(
                                                new Point(
                                                    ceiling.number("amount"),
                                                    answers.total())))))));
    List<NamedRow> timeless = ceilings.stream().filter(row -> row.text("year").isEmpty()).toList();
    if (timeless.size() > 1) {
      charts.add(spending("Spending by budget", "", timeless));
    }
    return charts;
  }

  private static Optional<Chart> timeline(Answers answers) {
    List<NamedRow> all = answers.selected();
    double least =
        all.stream()
            .map(row -> row.number("cost"))
            .sorted(Comparator.reverseOrder())
            .skip(MOST_LANES - 1)
            .findFirst()
            .orElse(0.0);
    List<NamedRow> shown =
        all.stream().filter(row -> row.number("cost") >= least).limit(MOST_LANES).toList();
    List<Timeline.Span> spans =
        IntStream.range(0, shown.size())
            .mapToObj(
                lane ->
                    new Timeline.Span(
                        lane,
                        shown.get(lane).number("start"),
                        shown.get(lane).number("end") + 1,
                        shown.get(lane).text("id")))
            .toList();
    String title =
        shown.size() < all.size()
            ? "Timeline of the " + shown.size() + " dearest projects"
            : "Timeline";
    return shown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Timeline(title, "Year", shown.stream().map(row -> row.text("id")).toList())
                .inYears()
                .spans("Under way", spans));
  }

  private static Chart frontier(Table table, Answers answers) {
    String across = table.columns().get(0);
    String up = table.columns().get(1);
    List<NamedRow> rows = NamedRow.of(table);
    Function<NamedRow, Point> point =
        row ->
            new Point(
                row.number(across),
                row.number(up),
                row.text("projects").length() > LONGEST_LABEL ? "" : row.text("projects"));
    List<Point> points = rows.stream().map(point).toList();
    Plot plot = new Plot("Frontier of " + up + " against " + across, across, up);
    if (across.equals("cost")) {
      plot.fromZero().steps("Best for the money", points);
    } else {
      plot.points("Plans that none beats on both", points);
    }
    return rows.stream()
        .filter(row -> row.number("total") == answers.total())
        .findFirst()
        .map(own -> plot.points("This plan's total", List.of(point.apply(own))))
        .orElse(plot);
  }

  private static Optional<Plot> curve(Table curve, NamedRow ceiling, String budget, String value) {
    List<Point> points =
        NamedRow.of(curve).stream()
            .filter(
                row ->
                    row.text("budget").equals(ceiling.text("budget"))
                        && !Double.isNaN(row.number("total")))
            .map(row -> new Point(row.number("ceiling"), row.number("total")))
            .toList();
    return points.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Plot("Best total against " + budget, "Budget", "Total " + value)
                .steps("Best total", points));
  }

  private static Chart spending(String title, String unit, List<NamedRow> ceilings) {
    return new Bars(
            title,
            "Budget",
            Story.titled("Cost", unit),
            ceilings.stream().map(row -> row.text("budget")).toList())
        .stacked("Spent", ceilings.stream().mapToDouble(row -> row.number("spent")).toArray())
        .limit(
            ceilings.stream()
                    .anyMatch(
                        row -> !row.text("carried_in").isEmpty() && row.number("carried_in") > 0)
                ? "Ceiling, with money carried in"
                : "Ceiling",
            ceilings.stream()
                .mapToDouble(row -> row.number("spent") + row.number("slack"))
                .toArray());
  }
}
