package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.NameLists;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code select} and {@code knapsack} share: rules as flags, solvers and explanations. */
abstract class PortfolioCommand<P> extends SolvingCommand<P, Portfolio> {
  private static final long MEGABYTE = 1 << 20;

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
      names = "--target",
      paramLabel = "T",
      order = 6,
      description =
          "Find the least overall budget at which the total reaches T, and solve at that budget.")
  private @Nullable Double target;

  @Option(
      names = "--confidence",
      paramLabel = "SHARE",
      order = 6,
      description =
          "How often the plan must keep its budgets, such as 0.8, when costs vary between cost_low"
              + " and cost_high.")
  private @Nullable Double confidence;

  @Mixin private QuestionFlags questions = new QuestionFlags();

  private final Map<Portfolio, Answers> answers = new HashMap<>();

  /** How the least budget for the target came out. */
  private @Nullable Result<Portfolio> leastBudget;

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
        settings -> adapt(KnapsackSolvers.cpSat()),
        "rank-by-score",
        settings -> adapt(KnapsackSolvers.rankByScore()),
        "rank-by-ratio",
        settings -> adapt(KnapsackSolvers.rankByRatio()));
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
    questions.why = NameLists.split(questions.why, builder::has);
    NameLists.split(mustFund, builder::has).forEach(builder::mustFund);
    NameLists.split(neverFund, builder::has).forEach(builder::neverFund);
    Require.atLeast("--alternatives", Objects.requireNonNullElse(questions.alternatives, 0), 0);
    if (confidence != null) {
      builder.confidence(confidence);
    }
    if (target != null) {
      builder.budget(leastBudget(knapsack(build.apply(builder.budget(0))), target));
    }
    P problem = build.apply(builder);
    knapsack(problem).check(Portfolio.of(questions.why));
    if (!measures().isEmpty()) {
      // Cancelled at once, this only looks the names up.
      WhatIf.frontier(
          knapsack(problem),
          measures().get(0),
          measures().get(1),
          SolveOptions.builder().cancelWhen(() -> true).build());
    }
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

  private BigDecimal leastBudget(KnapsackProblem problem, double total) {
    if (confidence != null || budgets.stream().anyMatch(budget -> !budget.contains("="))) {
      throw new InputException(
          "--target finds the budget, so it goes with neither --confidence nor an overall --budget;"
              + " leave one out");
    }
    Result<Portfolio> result = WhatIf.leastBudget(problem, total, solveOptions());
    if (!result.hasSolution()) {
      throw new InputException(
          "--target is %s, and %s; give a lower target"
              .formatted(
                  Words.number(total),
                  result.status() == Status.INFEASIBLE
                      ? "no overall budget reaches it within the other limits"
                      : "no plan that reaches it was found"));
    }
    leastBudget = result;
    return problem.totalCost(result.solution());
  }

  /** The columns that the frontier needs read. */
  final List<String> measures() {
    return questions.measures();
  }

  /** The plan that showed the least budget keeps the solve at that budget from falling short. */
  @Override
  protected Result<Portfolio> solve(
      P problem, Solver<P, Portfolio> solver, @Nullable Portfolio start, SolveOptions options) {
    return super.solve(
        problem,
        solver,
        start == null && leastBudget != null ? leastBudget.solution() : start,
        options);
  }

  final Answers answers(P problem, Portfolio plan) {
    return answers.computeIfAbsent(
        plan, key -> new Answers(knapsack(problem), plan, questions, solveOptions()));
  }

  final Story story(P problem, Portfolio plan, String verb, String noun, String total) {
    Story story = PortfolioStory.of(answers(problem, plan), verb, noun, total);
    if (leastBudget != null && target != null) {
      story.figure(
          "Least budget for " + Story.number(target),
          Story.number(leastBudget.objective())
              + (leastBudget.status() == Status.OPTIMAL ? " (proven)" : " (not proven)"));
    }
    answers(problem, plan)
        .frontier()
        .ifPresent(
            frontier -> story.figure("Frontier", Words.count(frontier.rows().size(), "plan")));
    return story;
  }

  final boolean explains(P problem) {
    return questions.explain == null ? explainsUnasked(problem) : questions.explain;
  }

  /** The tables beyond the plan's own, as far as they are wanted. */
  final List<Table> furtherTables(P problem, Portfolio plan) {
    Answers known = answers(problem, plan);
    List<Table> tables = new ArrayList<>(known.tables(explains(problem)));
    if (known
        .frontier()
        .filter(
            frontier ->
                frontier.rows().isEmpty()
                    || frontier.column("status").contains(Status.FEASIBLE.name()))
        .isPresent()) {
      warn(
          "the frontier may lack plans before its FEASIBLE rows; give a longer --time-limit, unless"
              + " it has too many to list");
    }
    if (leastBudget != null) {
      tables.add(
          Table.builder("target", "target", "budget", "status")
              .row(target, leastBudget.objective(), leastBudget.status().name())
              .build());
    }
    return tables;
  }

  /** The names of the tables that either command may write, and then of its own. */
  static List<String> tableNamesWith(String... own) {
    return Stream.concat(
            Stream.of(
                "selected",
                "spending",
                "schedule",
                "forcing",
                "alternatives",
                "curve",
                "ranked_lists",
                "risk",
                "confidence",
                "frontier",
                "target"),
            Stream.of(own))
        .toList();
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    boolean hasYears = tables.stream().anyMatch(table -> table.name().equals("schedule"));
    return tables.stream()
        .filter(
            table ->
                switch (table.name()) {
                  case "ranking" -> !hasYears;
                  case "selected" ->
                      hasYears
                          || tables.stream().noneMatch(other -> other.name().equals("ranking"));
                  case "spending" -> table.rows().size() > 1;
                  case "forcing" -> !questions.why.isEmpty();
                  case "alternatives" -> !table.rows().isEmpty();
                  case "risk", "frontier" -> true;
                  default -> false;
                })
        .toList();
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
