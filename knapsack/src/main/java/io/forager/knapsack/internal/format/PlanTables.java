package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Limit;
import io.forager.knapsack.internal.score.Appraisal;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plan as tables, and back. */
public final class PlanTables {
  private static final Column ID = Column.text("id").or("project", "item").required();
  private static final TableSchema SELECTED =
      TableSchema.ofPlan("selected", ID).deriving("value", "score", "cost");

  private PlanTables() {}

  /** Reads the table {@code selected} of a folder or workbook. */
  public static List<String> read(Instance instance, Book book) {
    Ids chosen = new Ids("selected project");
    book.read(SELECTED.naming(instance.ids().list()))
        .forEach(
            row -> {
              int item = row.indexIn(ID, instance.ids());
              if (row.isSound()) {
                chosen.add(instance.ids().get(item));
              }
            });
    book.receipt().read("a plan with " + Words.count(chosen.size(), "project"));
    return chosen.list();
  }

  /** The chosen items; the value's column has the given title. */
  public static Table selected(Instance instance, boolean[] plan, String value) {
    Table.Builder table = Table.builder("selected", "id", value, "cost");
    IntStream.range(0, plan.length)
        .filter(item -> plan[item])
        .forEach(
            item ->
                table.row(
                    instance.ids().get(item),
                    instance.values().get(item).doubleValue(),
                    instance.costs().get(item).doubleValue()));
    return table.build();
  }

  /** What the plan spends against each ceiling and floor. */
  public static Table spending(Instance instance, boolean[] plan) {
    Table.Builder table = Table.builder("spending", "budget", "kind", "amount", "spent", "slack");
    for (Limit limit : instance.limits()) {
      if (limit.isBudget()) {
        boolean ceiling = limit.kind() == Limit.Kind.CEILING;
        BigDecimal spent = limit.spent(plan);
        BigDecimal slack =
            ceiling ? limit.amount().subtract(spent) : spent.subtract(limit.amount());
        table.row(
            limit.name(),
            ceiling ? "ceiling" : "floor",
            limit.amount().doubleValue(),
            spent.doubleValue(),
            slack.doubleValue());
      }
    }
    return table.build();
  }

  /** All projects, the best first. */
  public static Table ranking(Appraisal appraisal, boolean[] plan) {
    Instance instance = appraisal.instance();
    Table.Builder table = Table.builder("ranking", "id", "score", "rank", "cost", "selected");
    IntStream.range(0, plan.length)
        .boxed()
        .sorted(Comparator.comparingInt(appraisal::rank).thenComparing(instance.costs()::get))
        .forEach(
            project ->
                table.row(
                    instance.ids().get(project),
                    instance.values().get(project).doubleValue(),
                    appraisal.rank(project),
                    instance.costs().get(project).doubleValue(),
                    plan[project]));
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
    for (int project = 0; project < appraisal.instance().size(); project++) {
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
