package io.forager.knapsack.internal.sat;

import com.google.ortools.sat.CpSolverStatus;
import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Limit;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Narrows an infeasible problem down to a few of the user's own rules that cannot all hold. */
public final class Conflict {
  /** Deterministic seconds for one trial; a rule whose trial is inconclusive stays in. */
  private static final double TRIAL_EFFORT = 1;

  private Conflict() {}

  /** Ends a search whose rows were shown to be infeasible, and names the rules at fault. */
  public static void report(Attempt attempt) {
    if (attempt.acceptInfeasibility()) {
      Instance instance = attempt.instance();
      List<String> rules =
          narrow(instance, attempt.search()).stream()
              .map(instance.limits()::get)
              .filter(limit -> !(limit instanceof Rule rule && rule.kind() == Rule.Kind.ONE_START))
              .map(Limit::describe)
              .distinct()
              .toList();
      attempt
          .search()
          .warn(
              (rules.size() == 1 ? "this rule cannot hold: " : "these rules cannot all hold: ")
                  + String.join("; ", rules));
      attempt.search().stop(StopReason.PROVEN);
    }
  }

  /** Drops ever smaller runs of rules, as long as the rest still conflict. */
  private static List<Integer> narrow(Instance instance, Search<?> search) {
    List<Integer> kept = IntStream.range(0, instance.limits().size()).boxed().toList();
    for (int run = Integer.highestOneBit(kept.size()); run > 0; run /= 2) {
      int start = 0;
      while (start < kept.size() && !search.timeIsUp()) {
        List<Integer> rest = new ArrayList<>(kept);
        rest.subList(start, Math.min(start + run, kept.size())).clear();
        if (isInfeasible(instance, rest, search)) {
          kept = rest;
        } else {
          start += run;
        }
      }
    }
    return kept;
  }

  private static boolean isInfeasible(Instance instance, List<Integer> limits, Search<?> search) {
    List<Inequality> rows = limits.stream().map(instance.rows()::get).toList();
    Presolve presolve = new Presolve(instance.profits().units(), rows);
    if (presolve.isInfeasible() || presolve.isPacking()) {
      return presolve.isInfeasible();
    }
    return new SatModel(instance.size(), rows)
            .solve(search, TRIAL_EFFORT, chosen -> {}, () -> false)
        == CpSolverStatus.INFEASIBLE;
  }
}
