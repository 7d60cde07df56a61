package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.NameLists;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Numerals;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.knapsack.ExactSettings;
import io.forager.knapsack.GeneticSettings;
import io.forager.knapsack.KnapsackFiles;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.KnapsackSolvers;
import io.forager.knapsack.Portfolio;
import io.forager.knapsack.PortfolioRules;
import io.forager.knapsack.WhatIf;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code select} and {@code knapsack} share: rules as flags, solvers and explanations. */
abstract class PortfolioCommand<P> extends SolvingCommand<P, Portfolio> {
  private static final int MOST_NAMED = 10;
  private static final int MOST_CURVES = 4;
  private static final long MEGABYTE = 1 << 20;

  /** The longest that a table or picture may take if the user did not ask for explanations. */
  private static final Duration UNASKED = Duration.ofSeconds(3);

  @Option(
      names = "--budget",
      paramLabel = "[NAME=]B",
      order = 1,
      description = "The most to spend in all, or on a named budget; it overrides the input.")
  private List<String> budgets = new ArrayList<>();

  @Option(
      names = "--must-fund",
      paramLabel = "ID",
      order = 2,
      description = "Projects to force in.")
  private List<String> mustFund = new ArrayList<>();

  @Option(
      names = "--never-fund",
      paramLabel = "ID",
      order = 3,
      description = "Projects to force out.")
  private List<String> neverFund = new ArrayList<>();

  @Option(
      names = "--explain",
      negatable = true,
      order = 4,
      description =
          "Solve variants to show what forcing each project costs, the next-best plans and the"
              + " total against the budget (default: for select, up to 100 projects). Limits apply"
              + " to each table.")
  private @Nullable Boolean explain;

  @Option(
      names = "--why",
      paramLabel = "ID",
      order = 5,
      description = "Show what forcing just these projects in or out costs.")
  private List<String> why = new ArrayList<>();

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      order = 6,
      description = "How many next-best plans to list (default: 3 when explaining).")
  private @Nullable Integer alternatives;

  private final Map<Portfolio, Table> curves = new HashMap<>();

  /** The choice within a problem. */
  abstract KnapsackProblem knapsack(P problem);

  /** Whether to explain when the user did not say. */
  abstract boolean explainsUnasked(P problem);

  @Override
  protected Map<String, Function<Settings, Solver<P, Portfolio>>> solvers() {
    return Map.of(
        "standard",
        settings -> adapt(standard(settings)),
        "genetic",
        settings -> adapt(genetic(settings)),
        "cp-sat",
        settings -> adapt(KnapsackSolvers.cpSat()));
  }

  @Override
  protected Sense sense(P problem) {
    return Sense.MAX;
  }

  @Override
  protected Portfolio readPlan(P problem, Path folder, ReadOptions options) {
    return KnapsackFiles.readPlan(knapsack(problem), folder, options);
  }

  @Override
  protected Verdict check(P problem, Portfolio plan) {
    return knapsack(problem).check(plan);
  }

  /** Applies the shared flags, and refuses bad ones before any time is spent on solving. */
  final <B extends PortfolioRules<B>> P withFlags(B builder, Function<B, P> build) {
    for (String budget : budgets) {
      int split = budget.lastIndexOf('=');
      BigDecimal amount =
          Numerals.exact(budget.substring(split + 1).strip())
              .orElseThrow(
                  () ->
                      new InputException(
                          "--budget is "
                              + Words.quote(budget)
                              + "; give a plain number such as 1500.50, or a name and a number such"
                              + " as 2027=400"));
      if (split < 0) {
        builder.budget(amount);
      } else {
        String name = budget.substring(0, split);
        List<String> known = knapsack(build.apply(builder)).ceilings();
        if (!known.contains(name)) {
          throw new InputException(
              "--budget names "
                  + Words.quote(name)
                  + ", which has no ceiling; "
                  + Words.suggest(name, known));
        }
        builder.budget(name, amount);
      }
    }
    why = NameLists.split(why, builder::has);
    NameLists.split(mustFund, builder::has).forEach(builder::mustFund);
    NameLists.split(neverFund, builder::has).forEach(builder::neverFund);
    Require.atLeast("--alternatives", Objects.requireNonNullElse(alternatives, 0), 0);
    P problem = build.apply(builder);
    knapsack(problem).check(Portfolio.of(why));
    budgets.stream()
        .flatMap(budget -> Numerals.exact(budget.strip()).stream())
        .forEach(amount -> doubtScale(amount, knapsack(problem)));
    return problem;
  }

  /** Beside costs in thousands, a budget that pays for everything was probably typed in full. */
  private void doubtScale(BigDecimal budget, KnapsackProblem problem) {
    String unit = problem.reading().units().getOrDefault("cost", "");
    if (unit.matches("(?:thousand|million|billion) .*")
        && budget.doubleValue() > problem.items().stream().mapToDouble(problem::cost).sum()) {
      warn(
          "--budget %s is in %s, as the costs are, and pays for everything; give it in that unit"
              .formatted(budget.toPlainString(), unit));
    }
  }

  final Story story(
      KnapsackProblem problem, Portfolio plan, String verb, String noun, String total) {
    List<String> ids = plan.ids();
    String names = ids.isEmpty() || ids.size() > MOST_NAMED ? "" : ": " + String.join(", ", ids);
    Story story =
        new Story(
                verb
                    + " "
                    + ids.size()
                    + " of "
                    + Words.count(problem.items().size(), noun)
                    + names
                    + ".")
            .figure(total, problem.check(plan).objective());
    List<List<@Nullable Object>> spending = KnapsackFiles.tables(problem, plan).get(1).rows();
    if (spending.size() == 1 && problem.ceilings().size() == 1) {
      story.figure(
          "Spent",
          Story.number(PortfolioCharts.number(spending.get(0).get(3)))
              + " of "
              + Story.number(PortfolioCharts.number(spending.get(0).get(2))));
    }
    return story;
  }

  final boolean explains(P problem) {
    return explain == null ? explainsUnasked(problem) : explain;
  }

  final SolveOptions explanationOptions() {
    SolveOptions options = solveOptions();
    boolean asked = Boolean.TRUE.equals(explain) || !why.isEmpty() || alternatives != null;
    return asked || options.timeLimit().filter(limit -> limit.compareTo(UNASKED) < 0).isPresent()
        ? options
        : options.toBuilder().timeLimit(UNASKED).build();
  }

  /** The tables that take further solves, as far as they are wanted. */
  final List<Table> explanations(P problem, Portfolio plan) {
    KnapsackProblem knapsack = knapsack(problem);
    List<Table> tables = new ArrayList<>();
    if (explains(problem) || !why.isEmpty()) {
      tables.add(
          WhatIf.forcing(
              knapsack, plan, why.isEmpty() ? knapsack.items() : why, explanationOptions()));
    }
    if (explains(problem) || alternatives != null) {
      tables.add(
          WhatIf.alternatives(
              knapsack, plan, Objects.requireNonNullElse(alternatives, 3), explanationOptions()));
    }
    if (explains(problem)) {
      tables.add(curve(knapsack, plan));
    }
    return tables;
  }

  /** The pictures that need no scores. */
  final List<Chart> budgetCharts(KnapsackProblem problem, Portfolio plan, String value) {
    List<Chart> charts = new ArrayList<>();
    Table spending = KnapsackFiles.tables(problem, plan).get(1);
    if (!Boolean.FALSE.equals(explain)) {
      charts.addAll(
          PortfolioCharts.curves(
              curve(problem, plan), spending, problem.check(plan).objective(), value));
    }
    if (problem.ceilings().size() > 1) {
      charts.add(PortfolioCharts.spending(spending));
    }
    return charts;
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    return tables.stream()
        .filter(
            table ->
                switch (table.name()) {
                  case "spending" -> table.rows().size() > 1;
                  case "forcing" -> !why.isEmpty();
                  case "alternatives" -> !table.rows().isEmpty();
                  default -> table.name().equals(tables.get(0).name());
                })
        .toList();
  }

  private Table curve(KnapsackProblem problem, Portfolio plan) {
    return curves.computeIfAbsent(
        plan,
        key ->
            WhatIf.budgetCurve(
                problem,
                problem.ceilings().stream()
                    .limit(Boolean.TRUE.equals(explain) ? Long.MAX_VALUE : MOST_CURVES)
                    .toList(),
                explanationOptions()));
  }

  private Solver<P, Portfolio> adapt(Solver<KnapsackProblem, Portfolio> solver) {
    return new Solver<>() {
      @Override
      public Result<Portfolio> solve(P problem, SolveOptions options) {
        return solver.solve(knapsack(problem), options);
      }

      @Override
      public Result<Portfolio> solve(P problem, Portfolio start, SolveOptions options) {
        return solver.solve(knapsack(problem), start, options);
      }
    };
  }

  private static Solver<KnapsackProblem, Portfolio> standard(Settings settings) {
    ExactSettings.Builder builder = ExactSettings.builder();
    settings.whole(
        "memory-mb",
        megabytes ->
            builder.memoryLimit(Require.atLeast("--set memory-mb", megabytes, 1) * MEGABYTE));
    return KnapsackSolvers.standard(builder.build());
  }

  private static Solver<KnapsackProblem, Portfolio> genetic(Settings settings) {
    GeneticSettings.Builder builder = GeneticSettings.builder();
    settings.whole("population", builder::populationSize).number("flips", builder::flips);
    return KnapsackSolvers.genetic(builder.build());
  }
}
