package io.forager.knapsack;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.whatif.Comparisons;
import io.forager.knapsack.internal.whatif.Frontiers;
import io.forager.knapsack.internal.whatif.Questions;
import io.forager.knapsack.internal.whatif.Variants;
import io.forager.knapsack.internal.whatif.WeightRanges;
import java.math.BigDecimal;
import java.util.List;

/**
 * Questions that defend a plan, each answered by solving variants of its problem with the default
 * solver. A time limit holds for a whole table; the other limits hold for each solve. A row's
 * {@code status} is {@code OPTIMAL} where its answer is proven, and {@code enter} and {@code leave}
 * name the projects that change against the plan, and in a programme {@code moved} those with
 * another start.
 */
public final class WhatIf {
  /** A ceiling that no sum of costs reaches. */
  private static final BigDecimal UNLIMITED = new BigDecimal("1e99");

  private WhatIf() {}

  /**
   * The table {@code forcing}: the best total with each of these projects forced out if the plan
   * has it, or in if not, and the {@code loss} against the plan. Where that cannot be done, {@code
   * reason} names the rules in the way. It takes one solve per project.
   */
  public static Table forcing(
      KnapsackProblem problem, Portfolio plan, List<String> ids, SolveOptions options) {
    return questions(problem, problem.marks(plan), options)
        .forcing(ids.stream().mapToInt(problem.instance.ids()::indexOf).toArray());
  }

  /**
   * The table {@code alternatives}: the next-best portfolios, leaving aside any that only add to
   * one before. It takes up to one solve per funded project for each.
   */
  public static Table alternatives(
      KnapsackProblem problem, Portfolio plan, int count, SolveOptions options) {
    return questions(problem, problem.marks(plan), options)
        .alternatives(Require.atLeast("the number of alternatives", count, 0));
  }

  /**
   * The table {@code curve}: the best total as each of these {@linkplain KnapsackProblem#ceilings
   * ceilings} goes from nothing to double, in 20 steps, while the others stay.
   */
  public static Table budgetCurve(
      KnapsackProblem problem, List<String> budgets, SolveOptions options) {
    List<Budget> ceilings = problem.instance.ceilings();
    Ids names = new Ids("budget");
    problem.ceilings().forEach(names::add);
    return questions(problem, new boolean[problem.instance.size()], options)
        .budgetCurve(budgets.stream().map(budget -> ceilings.get(names.indexOf(budget))).toList());
  }

  /**
   * The table {@code ranked_lists}: what {@linkplain KnapsackSolvers#rankByScore ranking by score}
   * and by score per cost would fund, the plan's {@code gain} over each, and the projects that
   * {@code enter} and {@code leave} on the way from the list to the plan. An election also has its
   * official outcome.
   */
  public static Table rankedLists(KnapsackProblem problem, Portfolio plan) {
    return rankedLists(problem, plan, SolveOptions.defaults());
  }

  /**
   * The same within limits. They matter only under a {@linkplain PortfolioRules#confidence
   * confidence}, where each list is tried at several margins; one that is cut short funds less.
   */
  public static Table rankedLists(KnapsackProblem problem, Portfolio plan, SolveOptions options) {
    return new Comparisons(problem.instance, problem.marks(plan))
        .rankedLists(new Variants(options));
  }

  /**
   * The table {@code frontier}: every plan that no cheaper plan equals, from nothing up to the
   * budgets. It is complete if every row is {@code OPTIMAL}. With one ceiling and no rules it comes
   * at once; otherwise it takes a solve for each row, so give a large problem a time limit.
   */
  public static Table frontier(KnapsackProblem problem, SolveOptions options) {
    return new Frontiers(problem.instance, new Variants(options)).ofCost();
  }

  /**
   * The same for two things against each other, within the budgets. Each is a criterion, a
   * {@linkplain PortfolioRules#measure measure} or "total", of which more is better, or else
   * "cost".
   */
  public static Table frontier(
      KnapsackProblem problem, String first, String second, SolveOptions options) {
    return new Frontiers(problem.instance, new Variants(options)).of(first, second);
  }

  /**
   * The cheapest plan that reaches a total, with the overall ceiling lifted and all else as it is.
   * The result's objective is its cost, and so the least budget.
   */
  public static Result<Portfolio> leastBudget(
      KnapsackProblem problem, double total, SolveOptions options) {
    BigDecimal target = Amounts.decimal("the target", total);
    try (Search<Portfolio> search = Search.start(Sense.MIN, options)) {
      KnapsackProblem lifted = problem.toBuilder().budget(UNLIMITED).build();
      Result<boolean[]> cheapest =
          new Frontiers(lifted.instance, new Variants(options)).cheapestReaching(target);
      cheapest.warnings().forEach(search::warn);
      cheapest.bound().ifPresent(bound -> search.offerBound(0 - bound));
      if (cheapest.hasSolution()) {
        search.offer(
            Portfolio.of(lifted.instance.items(), cheapest.solution()), 0 - cheapest.objective());
      }
      search.spend(cheapest.evaluations());
      search.stop(cheapest.stopReason());
      return search.finish(
          plan ->
              Verdict.of(lifted.totalCost(plan).doubleValue(), 0, lifted.check(plan).violations()));
    }
  }

  /**
   * The table {@code risk}: the chance that each ceiling is overrun, and that any is, in 20,000
   * seeded trials with costs drawn from their {@linkplain PortfolioRules#costRange ranges}.
   */
  public static Table risk(KnapsackProblem problem, Portfolio plan) {
    return new Comparisons(problem.instance, problem.marks(plan)).risk();
  }

  /**
   * The table {@code confidence}: the plan beside the best one that takes costs as estimated, with
   * the {@code loss} that its {@linkplain PortfolioRules#confidence confidence} costs.
   */
  public static Table confidence(KnapsackProblem problem, Portfolio plan, SolveOptions options) {
    return new Comparisons(problem.instance, problem.marks(plan)).confidence(new Variants(options));
  }

  /**
   * The table {@code ranges}: the {@code lowest} and {@code highest} share of the weight at which
   * each criterion leaves the plan the best, the others keeping their proportions, and what changes
   * beyond. It is exact for a weighted sum; under TOPSIS a very narrow lapse can be missed.
   */
  public static Table weightRanges(SelectionProblem problem, Portfolio plan, SolveOptions options) {
    return new WeightRanges(
            problem.appraisal, problem.knapsack().marks(plan), new Variants(options))
        .table();
  }

  private static Questions questions(
      KnapsackProblem problem, boolean[] plan, SolveOptions options) {
    return new Questions(problem.instance, plan, new Variants(options));
  }
}
