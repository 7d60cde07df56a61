package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.Reading;
import io.forager.knapsack.internal.model.Programme.Years;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem as a public builder or a reader gathers it. */
public final class InstanceBuilder {
  private final Ids ids;
  private final BudgetsBuilder budgets;
  private final RulesBuilder rules;
  private final ProgrammeBuilder programme;
  private final List<BigDecimal> values = new ArrayList<>();
  private final List<BigDecimal> outlays = new ArrayList<>();
  private final List<BigDecimal> upkeeps = new ArrayList<>();
  private final Map<String, Map<Integer, BigDecimal>> measures = new LinkedHashMap<>();
  private final Map<Integer, Risk.Range> costRanges = new HashMap<>();
  private Optional<List<Integer>> official = Optional.empty();
  private double confidence;
  private boolean hasMainCosts;
  private Reading reading = Reading.none();

  /** An empty problem, of things that messages call, say, "project". */
  public InstanceBuilder(String kind) {
    ids = new Ids(kind);
    budgets = new BudgetsBuilder(ids);
    rules = new RulesBuilder(ids);
    programme = new ProgrammeBuilder();
  }

  /** An independent copy. */
  public InstanceBuilder(InstanceBuilder other) {
    ids = other.ids.copy();
    budgets = new BudgetsBuilder(ids, other.budgets);
    rules = new RulesBuilder(ids, other.rules);
    programme = new ProgrammeBuilder(other.programme);
    values.addAll(other.values);
    outlays.addAll(other.outlays);
    upkeeps.addAll(other.upkeeps);
    other.measures.forEach((name, figures) -> measures.put(name, new HashMap<>(figures)));
    costRanges.putAll(other.costRanges);
    official = other.official;
    confidence = other.confidence;
    hasMainCosts = other.hasMainCosts;
    reading = other.reading;
  }

  /** The ids so far. */
  public Ids ids() {
    return ids;
  }

  /** The budgets so far. */
  public BudgetsBuilder budgets() {
    return budgets;
  }

  /** The rules so far. */
  public RulesBuilder rules() {
    return rules;
  }

  /** The windows and yearly rates so far. */
  public ProgrammeBuilder programme() {
    return programme;
  }

  /** Adds a project, with its main cost if it has one, and returns its index. */
  public int addProject(String id, BigDecimal value, @Nullable BigDecimal cost) {
    BigDecimal checkedValue = Amounts.moderate("the value of " + id, value);
    BigDecimal checkedCost =
        cost == null ? BigDecimal.ZERO : Amounts.money("the cost of " + id, cost);
    int project = ids.add(id);
    values.add(checkedValue);
    outlays.add(checkedCost);
    upkeeps.add(BigDecimal.ZERO);
    hasMainCosts |= cost != null;
    return project;
  }

  /** Sets what scoring and discounting found for a project. A spending profile keeps its say. */
  public void appraise(int project, BigDecimal value, BigDecimal outlay, BigDecimal upkeep) {
    String name = "the cost of " + ids.get(project);
    BigDecimal counted = Amounts.money(name, programme.outlay(project).orElse(outlay));
    values.set(project, value);
    outlays.set(project, counted);
    upkeeps.set(
        project,
        upkeep.signum() == 0
            ? BigDecimal.ZERO
            : Amounts.money(name, counted.add(upkeep).round(Amounts.DIGITS))
                .subtract(counted)
                .max(BigDecimal.ZERO));
  }

  /** Sets what a project costs in its first, second and later years, and so its main cost. */
  public void setProfile(int project, List<BigDecimal> costs) {
    String name = "the spending profile of " + Words.quote(ids.get(project));
    if (costs.isEmpty() || costs.size() > ProgrammeBuilder.MOST_YEARS) {
      throw new InputException(
          name
              + " has "
              + Words.count(costs.size(), "year")
              + "; give 1 to "
              + ProgrammeBuilder.MOST_YEARS);
    }
    programme.setProfile(
        project, costs.stream().map(cost -> Amounts.money("a cost in " + name, cost)).toList());
    outlays.set(project, Amounts.sum(costs));
    hasMainCosts = true;
  }

  /** Sets a further figure of a project, which a frontier can weigh against another. */
  public void setMeasure(int project, String name, BigDecimal figure) {
    measures
        .computeIfAbsent(name, key -> new HashMap<>())
        .put(project, Amounts.moderate("the " + name + " of " + ids.get(project), figure));
  }

  /** Sets the least and the most that a project may turn out to cost. */
  public void setCostRange(int project, Risk.Range range) {
    costRanges.put(project, range);
  }

  /** Sets how often a plan must keep its ceilings; 0 asks nothing. */
  public void setConfidence(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "the confidence is "
              + Words.number(share)
              + "; give a fraction from 0 to 1, such as 0.8 for 80%");
    }
    confidence = share;
  }

  /** Names the projects that were in fact funded. */
  public void setOfficial(List<Integer> projects) {
    official = Optional.of(List.copyOf(projects));
  }

  /** Sets the ceiling of the main budget, or of the only one that counts every whole cost. */
  public void setMainCeiling(BigDecimal amount) {
    budgets.setCeiling(budgets.overall(hasMainCosts), amount);
  }

  /** Ends the reading, and keeps its account. */
  public void close(Receipt receipt) {
    if (!receipt.inUnitOf("cost").isEmpty()) {
      receipt.read("costs" + receipt.inUnitOf("cost"));
    }
    reading = receipt.finish();
  }

  /** What was understood of its files. */
  public Reading reading() {
    return reading;
  }

  /** The problem as it stands. */
  public Instance build() {
    Projects projects = projects();
    Optional<Years> years = budgets.years();
    if (years.isEmpty() && programme.needsYears()) {
      throw new InputException(
          "projects have spending profiles or starts, but no year has a budget; give budgets a"
              + " column year (yearBudget in Java)");
    }
    Items items =
        new Items(projects, years.map(span -> programme.build(projects, span)).orElse(null));
    List<BigDecimal> costs = items.costs();
    List<Limit> limits =
        new ArrayList<>(budgets.build(items, costs, hasMainCosts, programme.carriesForward()));
    limits.addAll(rules.build(items));
    programme.committed().forEach(project -> limits.add(Rule.forcing(items, project, true)));
    return Instance.of(items, costs, List.copyOf(limits), new Risk(items, costRanges, confidence));
  }

  private Projects projects() {
    Map<String, List<BigDecimal>> figures = new LinkedHashMap<>();
    measures.forEach(
        (name, given) ->
            figures.put(name, each(project -> given.getOrDefault(project, BigDecimal.ZERO))));
    return new Projects(
        ids.copy(),
        List.copyOf(values),
        each(
            project ->
                hasMainCosts
                    ? outlays.get(project).add(upkeeps.get(project))
                    : budgets.summedCost(project)),
        List.copyOf(upkeeps),
        figures,
        official);
  }

  private List<BigDecimal> each(IntFunction<BigDecimal> figure) {
    return IntStream.range(0, values.size()).mapToObj(figure).toList();
  }
}
