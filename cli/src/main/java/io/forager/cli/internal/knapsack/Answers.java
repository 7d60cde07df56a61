package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.report.Story;
import io.forager.core.SolveOptions;
import io.forager.core.table.Table;
import io.forager.knapsack.KnapsackFiles;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.Portfolio;
import io.forager.knapsack.WhatIf;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tables about one plan, each worked out once however often the output needs it. */
final class Answers {
  private static final int MOST_CURVES = 4;
  private static final int USUAL_ALTERNATIVES = 3;

  /** The longest that a table or picture may take if the user did not ask for explanations. */
  private static final Duration UNASKED = Duration.ofSeconds(3);

  /** Under rules a frontier takes a solve for each row, so it always has a limit. */
  private static final Duration FRONTIER_LIMIT = Duration.ofSeconds(60);

  private final KnapsackProblem problem;
  private final Portfolio plan;
  private final QuestionFlags flags;
  private final SolveOptions options;
  private final Map<String, Table> known = new HashMap<>();

  Answers(KnapsackProblem problem, Portfolio plan, QuestionFlags flags, SolveOptions options) {
    this.problem = problem;
    this.plan = plan;
    this.flags = flags;
    this.options = options;
    KnapsackFiles.tables(problem, plan).forEach(table -> known.put(table.name(), table));
  }

  KnapsackProblem problem() {
    return problem;
  }

  Portfolio plan() {
    return plan;
  }

  /** The unit of "cost" or of "value"; empty if the input states none. */
  String unit(String quantity) {
    return Story.unit(problem.reading(), quantity);
  }

  double total() {
    return problem.check(plan).objective();
  }

  List<NamedRow> selected() {
    return NamedRow.of(Objects.requireNonNull(known.get("selected")));
  }

  /** The rows of the table {@code spending} that are ceilings. */
  List<NamedRow> ceilings() {
    return NamedRow.of(Objects.requireNonNull(known.get("spending"))).stream()
        .filter(row -> row.text("kind").equals("ceiling"))
        .toList();
  }

  Table rankedLists() {
    return known.computeIfAbsent(
        "ranked_lists", name -> WhatIf.rankedLists(problem, plan, options));
  }

  Optional<Table> risk() {
    return ifWanted(problem.hasUncertainCosts(), "risk", () -> WhatIf.risk(problem, plan));
  }

  Optional<Table> confidence() {
    return ifWanted(
        problem.confidence() > 0, "confidence", () -> WhatIf.confidence(problem, plan, options));
  }

  Optional<Table> frontier() {
    List<String> measures = flags.measures();
    SolveOptions limited =
        options.timeLimit().isPresent()
            ? options
            : options.toBuilder().timeLimit(FRONTIER_LIMIT).build();
    return ifWanted(
        flags.wantsFrontier(),
        "frontier",
        () ->
            measures.isEmpty()
                ? WhatIf.frontier(problem, limited)
                : WhatIf.frontier(problem, measures.get(0), measures.get(1), limited));
  }

  /** The budget curve, unless the user declined all explanations. */
  Optional<Table> curve() {
    List<String> budgets =
        problem.ceilings().stream()
            .limit(Boolean.TRUE.equals(flags.explain) ? Long.MAX_VALUE : MOST_CURVES)
            .toList();
    return ifWanted(
        !Boolean.FALSE.equals(flags.explain),
        "curve",
        () -> WhatIf.budgetCurve(problem, budgets, explanationOptions()));
  }

  /** The tables beyond the plan's own, with every explanation or just those asked for. */
  List<Table> tables(boolean explainsAll) {
    List<Table> tables = new ArrayList<>();
    if (explainsAll || !flags.why.isEmpty()) {
      tables.add(
          WhatIf.forcing(
              problem,
              plan,
              flags.why.isEmpty() ? problem.items() : flags.why,
              explanationOptions()));
    }
    if (explainsAll || flags.alternatives != null) {
      tables.add(
          WhatIf.alternatives(
              problem,
              plan,
              Objects.requireNonNullElse(flags.alternatives, USUAL_ALTERNATIVES),
              explanationOptions()));
    }
    if (explainsAll) {
      curve().ifPresent(tables::add);
    }
    tables.add(rankedLists());
    Stream.of(risk(), confidence(), frontier()).flatMap(Optional::stream).forEach(tables::add);
    return tables;
  }

  SolveOptions explanationOptions() {
    boolean isBrief = options.timeLimit().filter(limit -> limit.compareTo(UNASKED) < 0).isPresent();
    return flags.asksForExplanation() || isBrief
        ? options
        : options.toBuilder().timeLimit(UNASKED).build();
  }

  private Optional<Table> ifWanted(boolean wanted, String name, Supplier<Table> maker) {
    return wanted ? Optional.of(known.computeIfAbsent(name, key -> maker.get())) : Optional.empty();
  }
}
