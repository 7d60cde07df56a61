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

/** The pictures of a production plan: lots, load, stock and cost. */
final class ProductionCharts {
  /** More resources share one grid of colours, and more sites' stocks one bar. */
  private static final int MOST_SHOWN = 6;

  /** More rows of lots could not be told apart. */
  private static final int MOST_PRODUCTS = 60;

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
          "Fixed shipping",
          "overtime",
          "Overtime",
          "safety",
          "Under safety stock");

  private final LotSizingProblem problem;
  private final ProductionPlan plan;
  private final List<String> periods;

  /** A resource; without a name, it is the whole plant. */
  private record Machine(String plant, String name) {}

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
    return Stream.of(
            charts.lots().stream(), charts.loads(), charts.stock().stream(), Stream.of(byKind))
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
    List<Machine> machines =
        problem.plants().stream()
            .flatMap(
                plant -> problem.resources(plant).stream().map(name -> new Machine(plant, name)))
            .toList();
    boolean limited = machines.stream().anyMatch(machine -> !Double.isNaN(capacity(machine, 1)));
    if (machines.size() > MOST_SHOWN) {
      return Stream.of(heat(machines, limited));
    }
    if (!limited) {
      Bars bars = new Bars("Load", "period", "time", periods);
      machines.forEach(
          machine -> bars.beside(label(machine), byPeriod(period -> load(machine, period))));
      return machines.isEmpty() ? Stream.empty() : Stream.of(bars);
    }
    return machines.stream().map(this::loadAgainstCapacity);
  }

  private Chart heat(List<Machine> machines, boolean limited) {
    double[][] shares =
        IntStream.rangeClosed(1, periods.size())
            .mapToObj(
                period ->
                    machines.stream()
                        .mapToDouble(
                            machine ->
                                load(machine, period)
                                    / (limited ? capacity(machine, period) / 100 : 1))
                        .map(share -> Double.isFinite(share) ? share : Double.NaN)
                        .toArray())
            .toArray(double[][]::new);
    return new Heat(
        limited ? "Load as a percentage of capacity" : "Load",
        "period",
        "resource",
        periods,
        machines.stream().map(this::label).toList(),
        shares);
  }

  private Chart loadAgainstCapacity(Machine machine) {
    double[] overtime = byPeriod(period -> plan.overtime(machine.plant(), machine.name(), period));
    Bars bars =
        new Bars("Load against capacity: " + label(machine), "period", "time", periods)
            .stacked("load", byPeriod(period -> load(machine, period) - overtime[period - 1]));
    if (Arrays.stream(overtime).anyMatch(time -> time > 0)) {
      bars.stacked("overtime", overtime);
    }
    return bars.limit("capacity", byPeriod(period -> capacity(machine, period)));
  }

  private String label(Machine machine) {
    if (machine.name().isEmpty()) {
      return machine.plant();
    }
    return machine.name() + (problem.plants().size() > 1 ? " at " + machine.plant() : "");
  }

  private double load(Machine machine, int period) {
    return plan.load(machine.plant(), machine.name(), period);
  }

  private double capacity(Machine machine, int period) {
    return problem.capacity(machine.plant(), machine.name(), period).orElse(Double.NaN);
  }

  /** When each product's lots start, as shares of its largest. Nothing, if there are too many. */
  private Optional<Chart> lots() {
    List<String> products = problem.products();
    if (products.size() > MOST_PRODUCTS) {
      return Optional.empty();
    }
    double[][] shares = new double[periods.size()][products.size()];
    for (int row = 0; row < products.size(); row++) {
      String product = products.get(row);
      double[] lots =
          byPeriod(
              period ->
                  problem.sites().stream()
                      .mapToDouble(site -> plan.production(product, site, period))
                      .sum());
      double largest = Arrays.stream(lots).max().orElseThrow();
      for (int column = 0; column < lots.length; column++) {
        shares[column][row] = lots[column] > 0 ? 100 * lots[column] / largest : Double.NaN;
      }
    }
    return Optional.of(
        new Heat(
            "Lots as a percentage of the product's largest",
            "period",
            "product",
            periods,
            products,
            shares));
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
