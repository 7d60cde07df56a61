package io.forager.cli.internal.lotsizing;

import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Heat;
import io.forager.lotsizing.LotSizingProblem;
import io.forager.lotsizing.ProductionPlan;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of a production plan: load, stock and cost. */
final class ProductionCharts {
  /** More plants share one grid of colours, and more sites' stocks one bar. */
  private static final int MOST_SHOWN = 6;

  private static final Map<String, String> KINDS =
      Map.of(
          "production",
          "Production",
          "setup",
          "Set-ups",
          "holding",
          "Holding",
          "backlog",
          "Backlog",
          "transport",
          "Transport",
          "shipment",
          "Fixed shipping");

  private final LotSizingProblem problem;
  private final ProductionPlan plan;
  private final List<String> periods;

  private ProductionCharts(LotSizingProblem problem, ProductionPlan plan) {
    this.problem = problem;
    this.plan = plan;
    periods = IntStream.rangeClosed(1, problem.periods()).mapToObj(problem::periodLabel).toList();
  }

  static List<Chart> of(LotSizingProblem problem, ProductionPlan plan) {
    ProductionCharts charts = new ProductionCharts(problem, plan);
    Map<String, Double> costs = costs(plan);
    Chart byKind =
        new Bars("Cost by kind", "", "cost", List.copyOf(costs.keySet()))
            .beside("cost", costs.values().stream().mapToDouble(Double::doubleValue).toArray());
    return Stream.of(charts.loads(), charts.stock().stream(), Stream.of(byKind))
        .<Chart>flatMap(some -> some)
        .toList();
  }

  /** The kinds of cost that a plan has, as people call them. */
  static Map<String, Double> costs(ProductionPlan plan) {
    Map<String, Double> costs = new LinkedHashMap<>();
    plan.costs().forEach((kind, cost) -> costs.put(KINDS.getOrDefault(kind, kind), cost));
    costs.values().removeIf(cost -> cost == 0);
    return costs;
  }

  private Stream<Chart> loads() {
    List<String> plants = problem.plants();
    boolean limited = plants.stream().anyMatch(plant -> problem.capacity(plant, 1).isPresent());
    if (plants.size() > MOST_SHOWN) {
      double[][] shares =
          IntStream.rangeClosed(1, periods.size())
              .mapToObj(
                  period ->
                      plants.stream()
                          .mapToDouble(
                              plant ->
                                  plan.load(plant, period)
                                      / (limited
                                          ? problem.capacity(plant, period).orElse(Double.NaN) / 100
                                          : 1))
                          .toArray())
              .toArray(double[][]::new);
      return Stream.of(
          new Heat(
              limited ? "Load as a percentage of capacity" : "Load",
              "period",
              "plant",
              periods,
              plants,
              shares));
    }
    if (!limited) {
      Bars bars = new Bars("Load by plant", "period", "time", periods);
      plants.forEach(plant -> bars.beside(plant, byPeriod(period -> plan.load(plant, period))));
      return Stream.of(bars);
    }
    return plants.stream()
        .map(
            plant ->
                new Bars("Load against capacity: " + plant, "period", "time", periods)
                    .beside("load", byPeriod(period -> plan.load(plant, period)))
                    .limit(
                        "capacity",
                        byPeriod(period -> problem.capacity(plant, period).orElse(Double.NaN))));
  }

  /** Nothing, if the plan neither keeps stock nor lets demand wait. */
  private Optional<Chart> stock() {
    Map<String, double[]> series = new LinkedHashMap<>();
    for (String site : problem.sites()) {
      add(
          series,
          problem.sites().size() > MOST_SHOWN ? "stock" : "stock at " + site,
          period ->
              problem.products().stream()
                  .mapToDouble(product -> plan.stock(product, site, period))
                  .sum());
      add(
          series,
          "backlog",
          period ->
              -problem.products().stream()
                  .mapToDouble(product -> plan.backlog(product, site, period))
                  .sum());
    }
    series.values().removeIf(values -> Arrays.stream(values).allMatch(value -> value == 0));
    Bars bars = new Bars("Stock at the end of each period", "period", "units", periods);
    series.forEach(bars::stacked);
    return series.isEmpty() ? Optional.empty() : Optional.of(bars);
  }

  private void add(Map<String, double[]> series, String name, IntToDoubleFunction value) {
    double[] sum = series.getOrDefault(name, new double[periods.size()]);
    series.put(name, byPeriod(period -> sum[period - 1] + value.applyAsDouble(period)));
  }

  private double[] byPeriod(IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, periods.size()).mapToDouble(value).toArray();
  }
}
