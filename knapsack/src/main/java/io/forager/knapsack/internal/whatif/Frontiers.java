package io.forager.knapsack.internal.whatif;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Names;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.exact.CostFrontier;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.model.Scaled;
import io.forager.knapsack.internal.whatif.Stepping.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plans that no other beats in two respects at once. */
public final class Frontiers {
  private static final String COST = "cost";
  private static final String TOTAL = "total";

  /** Each row names its projects, so this many rows times projects bounds a table's size. */
  private static final double MOST_CELLS = 4e7;

  private static final int FEWEST_ROWS_ALLOWED = 1000;

  private final Instance instance;
  private final Variants variants;

  /** Something to sum over a plan, by item. */
  private record Measure(String name, List<BigDecimal> figures) {
    /** With less being better. */
    List<BigDecimal> burdens() {
      return name.equals(COST) ? figures : Amounts.negated(figures);
    }
  }

  /** The frontiers of a problem. */
  public Frontiers(Instance instance, Variants variants) {
    this.instance = instance;
    this.variants = variants;
  }

  /** The total against the cost: what the only ceiling counts, or else the main cost. */
  public Table ofCost() {
    List<Budget> ceilings = instance.ceilings();
    Measure cost =
        new Measure(
            COST,
            ceilings.size() == 1 ? ceilings.get(0).byItem(instance.size()) : instance.costs());
    Stream<Point> points =
        fromLists()
            .orElseGet(
                () -> new Stepping(instance, cost.figures, variants).run(mostRows()).stream());
    return table(List.of(cost, new Measure(TOTAL, instance.values())), points);
  }

  /** Two measures against each other, by the first one rising. */
  public Table of(String firstName, String secondName) {
    Measure first = measure(firstName);
    Measure second = measure(secondName);
    if (first.name.equals(second.name)) {
      throw new InputException(
          "the frontier names " + Words.quote(first.name) + " twice; name two different things");
    }
    Measure stepped = first.name.equals(COST) ? first : second;
    Measure sought = first.name.equals(COST) ? second : first;
    List<Point> points =
        new Stepping(instance.withValues(sought.figures), stepped.burdens(), variants)
            .run(mostRows());
    Map<String, Measure> shown = new LinkedHashMap<>();
    Stream.of(first, second, measure(COST), measure(TOTAL))
        .forEach(measure -> shown.putIfAbsent(measure.name, measure));
    return table(List.copyOf(shown.values()), points.stream());
  }

  /** The cheapest plan that reaches a total. The objective of the result is its cost, negated. */
  public Result<boolean[]> cheapestReaching(BigDecimal target) {
    return variants.solve(
        instance
            .with(List.of(Budget.onMeasure(TOTAL, false, instance.values(), target)))
            .withValues(Amounts.negated(instance.costs())),
        1);
  }

  /** The whole frontier at once, where nothing but one ceiling is left to decide. */
  private Optional<Stream<Point>> fromLists() {
    Inequality row = instance.rows().get(0);
    boolean isPlain =
        instance.budgets().size() == 1
            && instance.ceilings().size() == 1
            && instance.risk().confidence() == 0
            && row.isExact()
            && instance.profits().isExact();
    Presolve rules =
        new Presolve(
            instance.profits().units(), instance.rows().subList(1, instance.rows().size()));
    if (!isPlain || rules.isInfeasible() || !rules.bindingRows().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(rules.knapsack(row))
        .filter(knapsack -> knapsack.capacity() >= 0)
        .flatMap(knapsack -> CostFrontier.of(knapsack, mostRows(), variants::isOver))
        .map(
            frontier ->
                IntStream.range(0, frontier.size())
                    .mapToObj(point -> new Point(frontier.set(point), true)));
  }

  private int mostRows() {
    return (int) Math.max(FEWEST_ROWS_ALLOWED, MOST_CELLS / Math.max(1, instance.ids().size()));
  }

  private Table table(List<Measure> measures, Stream<Point> points) {
    Table.Builder table =
        Table.builder(
            "frontier",
            Stream.concat(measures.stream().map(Measure::name), Stream.of("projects", "status"))
                .toArray(String[]::new));
    Changes changes = new Changes(instance.items());
    List<ToDoubleFunction<boolean[]>> sums =
        measures.stream().map(measure -> summing(measure.figures)).toList();
    points.forEachOrdered(
        point -> {
          List<Object> cells = new ArrayList<>();
          sums.forEach(sum -> cells.add(sum.applyAsDouble(point.plan())));
          cells.add(changes.all(point.plan()));
          cells.add((point.isProven() ? Status.OPTIMAL : Status.FEASIBLE).name());
          table.row(cells.toArray());
        });
    return table.build();
  }

  /** Sums in whole units where those are exact, which is far quicker. */
  private static ToDoubleFunction<boolean[]> summing(List<BigDecimal> figures) {
    Scaled units = Scaled.of(figures.toArray(BigDecimal[]::new), RoundingMode.FLOOR);
    return plan ->
        (units.isExact() ? units.decimal(units.sum(plan)) : Amounts.total(figures, plan))
            .doubleValue();
  }

  private Measure measure(String name) {
    Map<String, List<BigDecimal>> given = instance.items().projects().measures();
    if (Names.same(name, COST)) {
      return new Measure(COST, instance.costs());
    }
    for (Map.Entry<String, List<BigDecimal>> measure : given.entrySet()) {
      if (Names.same(name, measure.getKey())) {
        return new Measure(measure.getKey(), instance.items().discounted(measure.getValue()));
      }
    }
    if (Stream.of(TOTAL, "value", "score").anyMatch(word -> Names.same(name, word))) {
      return new Measure(TOTAL, instance.values());
    }
    throw new InputException(
        "the frontier names "
            + Words.quote(name)
            + ", which is no criterion and no column of numbers; "
            + Words.suggest(
                name, Stream.concat(Stream.of(TOTAL, COST), given.keySet().stream()).toList()));
  }
}
