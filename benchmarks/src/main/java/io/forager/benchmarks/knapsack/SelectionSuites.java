package io.forager.benchmarks.knapsack;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.Result;
import io.forager.core.internal.random.SplitMix;
import io.forager.core.table.Table;
import io.forager.fuzzy.Sampling;
import io.forager.knapsack.KnapsackSolvers;
import io.forager.knapsack.Portfolio;
import io.forager.knapsack.SelectionExamples;
import io.forager.knapsack.SelectionProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Scoring and selecting together. */
final class SelectionSuites {
  private static final int PROJECTS = 10_000;
  private static final List<String> COLUMNS =
      List.of("volume", "accessibility", "welfare", "occupation", "monument", "greenspace");

  private SelectionSuites() {}

  /** The paper's three rule bases over generated projects; the first run finds the JVM cold. */
  static void large(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "knapsack-select", "run", "projects", "status", "scoring seconds", "selecting seconds");
    for (int run = 1; run <= protocol.runs(3); run++) {
      long start = System.nanoTime();
      SelectionProblem problem = generated(new SplitMix(run));
      double scoring = (System.nanoTime() - start) / 1e9;
      Result<Portfolio> result =
          KnapsackSolvers.standard().solve(problem.knapsack(), protocol.untimed());
      table.row(
          run,
          PROJECTS,
          result.status().name(),
          Protocol.rounded(scoring, 3),
          Protocol.rounded(result.elapsed().toNanos() / 1e9, 3));
    }
    protocol.print(table.build());
  }

  static void paper(Protocol protocol) {
    Table.Builder table =
        Table.builder("knapsack-paper", "centroids", "rounded", "total score", "projects");
    for (Sampling sampling : List.of(Sampling.matlab(), Sampling.exact())) {
      for (boolean rounded : new boolean[] {true, false}) {
        SelectionProblem problem =
            SelectionExamples.paper().toBuilder().sampling(sampling).paperRounding(rounded).build();
        Result<Portfolio> result = KnapsackSolvers.standard().solve(problem.knapsack());
        table.row(
            sampling.toString(),
            rounded,
            Protocol.rounded(result.objective(), 6),
            String.join(" ", result.solution().ids()));
      }
    }
    protocol.print(table.build());
  }

  private static SelectionProblem generated(RandomGenerator random) {
    SelectionProblem.Builder builder = SelectionExamples.paper().toBuilder();
    for (int project = SelectionExamples.paper().projects().size(); project < PROJECTS; project++) {
      Map<String, Double> columns = new HashMap<>();
      COLUMNS.forEach(column -> columns.put(column, random.nextDouble(10)));
      builder
          .project("p" + project, random.nextDouble(100, 240), columns)
          .maintenance("p" + project, random.nextDouble(), random.nextInt(15, 41));
    }
    return builder.budget(50.0 * PROJECTS).build();
  }
}
