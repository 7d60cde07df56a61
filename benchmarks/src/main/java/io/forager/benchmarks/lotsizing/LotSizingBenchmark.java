package io.forager.benchmarks.lotsizing;

import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.lotsizing.ColonySettings;
import io.forager.lotsizing.LotSizingExamples;
import io.forager.lotsizing.LotSizingProblem;
import io.forager.lotsizing.LotSizingSolvers;
import io.forager.lotsizing.ProductionPlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Ants per second on the paper's instance: construction, evaluation and pheromone together. */
@State(Scope.Thread)
public class LotSizingBenchmark {
  private static final int ANTS = 90_000;

  private final LotSizingProblem problem = LotSizingExamples.paper();
  private final Solver<LotSizingProblem, ProductionPlan> paca =
      LotSizingSolvers.paca(ColonySettings.builder().iterations(ANTS).build());

  /** One run of PACA. */
  @Benchmark
  @OperationsPerInvocation(ANTS)
  public double antConstruction() {
    return paca.solve(problem, SolveOptions.builder().evaluationLimit(ANTS).build()).objective();
  }
}
