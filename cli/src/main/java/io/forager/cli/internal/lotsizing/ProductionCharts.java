package io.forager.cli.internal.lotsizing;

import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Handout;
import io.forager.cli.internal.report.Heat;
import io.forager.cli.internal.report.Story;
import io.forager.core.table.Table;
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

  /** With more, the table grid serves better. */
  private static final int MOST_PRODUCTS = 200;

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
        new Bars(
                "Cost by kind",
                "",
                Story.titled("cost", charts.unit("money")),
                List.copyOf(costs.keySet()))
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
      Bars bars = new Bars("Load", "period", Story.titled("time", unit("capacity")), periods);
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
        new Bars(
                "Load against capacity: " + label(machine),
                "period",
                Story.titled("time", unit("capacity")),
                periods)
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

  /** What is started of each product in each period. Nothing, if there are too many. */
  private Optional<Chart> lots() {
    if (problem.products().size() > MOST_PRODUCTS) {
      return Optional.empty();
    }
    // A period may be called anything, so the first column has no title to clash with.
    Table.Builder grid =
        Table.builder(
            "lots", Stream.concat(Stream.of(""), periods.stream()).toArray(String[]::new));
    for (String product : problem.products()) {
      double[] lots =
          byPeriod(
              period ->
                  problem.sites().stream()
                      .mapToDouble(site -> plan.production(product, site, period))
                      .sum());
      grid.row(
          Stream.concat(
                  Stream.of(product), Arrays.stream(lots).mapToObj(lot -> lot > 0 ? lot : null))
              .toArray());
    }
    return Optional.of(
        new Handout(Story.titled("Lots to start", unit("amount")), grid.build()).amongPictures());
  }

  private String unit(String quantity) {
    return Story.unit(problem.reading(), quantity);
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
    Bars bars =
        new Bars(
            "Stock at the end of each period",
            "period",
            Story.titled("quantity", unit("amount")),
            periods);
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
