package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Items;
import io.forager.knapsack.internal.model.Projects;
import io.forager.knapsack.internal.score.Appraisal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan as tables, and back. */
public final class PlanTables {
  private static final Column ID = Column.text("id").or("project", "item").required();
  private static final Column START = Column.text("start").or("start year").required();
  private static final TableSchema SELECTED =
      TableSchema.ofPlan("selected", ID).deriving("value", "score", "cost", "end");

  private PlanTables() {}

  /** Reads the table {@code selected}: each project, with its start in a programme. */
  public static Map<String, OptionalInt> read(Instance instance, Book book) {
    boolean hasYears = instance.items().hasYears();
    Ids seen = new Ids("selected project");
    Map<String, OptionalInt> starts = new LinkedHashMap<>();
    book.read((hasYears ? SELECTED.and(List.of(START)) : SELECTED).naming(instance.ids().list()))
        .forEach(
            row -> {
              String id = instance.ids().get(row.indexIn(ID, instance.ids()));
              OptionalInt start = hasYears ? Cells.year(row, START) : OptionalInt.empty();
              if (row.isSound()) {
                seen.add(id);
                starts.put(id, start);
              }
            });
    book.receipt().read("a plan with " + Words.count(starts.size(), "project"));
    return starts;
  }

  /** The tables {@code selected} and {@code spending}; the value's column has the given title. */
  public static List<Table> of(Instance instance, boolean[] plan, String value) {
    return List.of(selected(instance, plan, value), spending(instance, plan));
  }

  /** In a programme, the table {@code schedule}: what each funded project spends in each year. */
  public static List<Table> schedule(Instance instance, boolean[] plan) {
    Items items = instance.items();
    if (!items.hasYears()) {
      return List.of();
    }
    Table.Builder table = Table.builder("schedule", "id", "year", "cost");
    for (int item : inOrder(items, plan)) {
      for (int year = Math.max(items.start(item), items.programme().years().first());
          year <= items.end(item);
          year++) {
        table.row(items.id(item), year, items.spending(item, year).doubleValue());
      }
    }
    return List.of(table.build());
  }

  private static Table selected(Instance instance, boolean[] plan, String value) {
    Items items = instance.items();
    Table.Builder table =
        items.hasYears()
            ? Table.builder("selected", "id", value, "cost", "start", "end")
            : Table.builder("selected", "id", value, "cost");
    for (int item : inOrder(items, plan)) {
      double worth = instance.values().get(item).doubleValue();
      double cost = instance.costs().get(item).doubleValue();
      if (items.hasYears()) {
        table.row(items.id(item), worth, cost, items.start(item), items.end(item));
      } else {
        table.row(items.id(item), worth, cost);
      }
    }
    return table.build();
  }

  private static List<Integer> inOrder(Items items, boolean[] plan) {
    return IntStream.range(0, plan.length)
        .filter(item -> plan[item])
        .boxed()
        .sorted(Comparator.comparingInt(item -> items.hasYears() ? items.start(item) : 0))
        .toList();
  }

  private static Table spending(Instance instance, boolean[] plan) {
    List<String> columns = new ArrayList<>(List.of("budget", "kind", "amount", "spent", "slack"));
    columns.addAll(instance.items().hasYears() ? List.of("year", "carried_in") : List.of());
    Table.Builder table = Table.builder("spending", columns.toArray(String[]::new));
    for (Budget budget : instance.budgets()) {
      @Nullable Object[] cells = {
        budget.name(),
        budget.isCeiling() ? "ceiling" : "floor",
        budget.amount().doubleValue(),
        budget.spent(plan).doubleValue(),
        budget.slack(plan).doubleValue(),
        budget.heading().year(),
        budget.carried(plan).doubleValue()
      };
      table.row(Arrays.copyOf(cells, columns.size()));
    }
    return table.build();
  }

  /** All projects, the best first. */
  public static Table ranking(Appraisal appraisal, boolean[] plan) {
    Items items = appraisal.instance().items();
    Projects projects = items.projects();
    Table.Builder table = Table.builder("ranking", "id", "score", "rank", "cost", "selected");
    IntStream.range(0, projects.size())
        .boxed()
        .sorted(Comparator.comparingInt(appraisal::rank).thenComparing(projects.costs()::get))
        .forEach(
            project ->
                table.row(
                    projects.ids().get(project),
                    projects.values().get(project).doubleValue(),
                    appraisal.rank(project),
                    projects.costs().get(project).doubleValue(),
                    items.chosenOf(plan, project) >= 0));
    return table.build();
  }

  /** The criteria's weights. */
  public static Table weights(Appraisal appraisal) {
    Table.Builder table = Table.builder("weights", "criterion", "weight");
    double[] weights = appraisal.weights();
    IntStream.range(0, weights.length)
        .forEach(criterion -> table.row(appraisal.criteria().get(criterion), weights[criterion]));
    return table.build();
  }

  /** Each project on each criterion, with the rules that fired and how strongly. */
  public static Table ratings(Appraisal appraisal) {
    Table.Builder table =
        Table.builder("ratings", "id", "criterion", "rating", "contribution", "rules");
    var explainers =
        IntStream.range(0, appraisal.criteria().size()).mapToObj(appraisal::explainer).toList();
    for (int project = 0; project < appraisal.instance().ids().size(); project++) {
      for (int criterion = 0; criterion < appraisal.criteria().size(); criterion++) {
        String rules =
            explainers
                .get(criterion)
                .apply(project)
                .map(
                    why ->
                        why.firedRules().stream()
                            .map(
                                rule ->
                                    rule.text() + " (" + Words.number(why.degree(rule), 2) + ")")
                            .collect(Collectors.joining("; ")))
                .orElse(null);
        table.row(
            appraisal.instance().ids().get(project),
            appraisal.criteria().get(criterion),
            appraisal.rating(project, criterion),
            appraisal.contribution(project, criterion),
            rules);
      }
    }
    return table.build();
  }
}
