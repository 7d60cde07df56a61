package io.forager.knapsack;

import io.forager.core.SolveOptions;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Limit;
import io.forager.knapsack.internal.whatif.Questions;
import io.forager.knapsack.internal.whatif.Variants;
import io.forager.knapsack.internal.whatif.WeightRanges;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Questions that defend a plan, each answered by solving variants of its problem with the default
 * solver. A time limit holds for a whole table; the other limits hold for each solve. A row's
 * {@code status} is {@code OPTIMAL} where its answer is proven, and {@code enter} and {@code leave}
 * name the projects that change against the plan.
 */
public final class WhatIf {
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
    List<Limit> limits = problem.instance.limits();
    int[] ceilings =
        IntStream.range(0, limits.size())
            .filter(index -> limits.get(index).kind() == Limit.Kind.CEILING)
            .toArray();
    Ids names = new Ids("budget");
    problem.ceilings().forEach(names::add);
    return questions(problem, new boolean[problem.instance.size()], options)
        .budgetCurve(
            budgets.stream().mapToInt(budget -> ceilings[names.indexOf(budget)]).toArray());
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
