package io.forager.benchmarks.engine;

import io.forager.core.SolveOptions;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.genome.Bits;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Evaluations per second on one and two threads, when an evaluation is free and when it takes about
 * 50 microseconds.
 */
@State(Scope.Thread)
public class ThreadsBenchmark {
  private static final int EVALUATIONS = 20_000;
  private static final int TRIAL_TOKENS = 20_000_000;

  @Param({"1", "2"})
  int threads;

  @Param({"0", "50"})
  int microseconds;

  private long tokens;

  /** Finds how much busy work takes the time asked for. */
  @Setup
  public void calibrate() {
    long least = Long.MAX_VALUE;
    for (int trial = 0; trial < 10; trial++) {
      long start = System.nanoTime();
      Blackhole.consumeCPU(TRIAL_TOKENS);
      least = Math.min(least, System.nanoTime() - start);
    }
    tokens = 1000L * microseconds * TRIAL_TOKENS / least;
  }

  /** One run, threads started and ended. */
  @Benchmark
  @OperationsPerInvocation(EVALUATIONS)
  public double run() {
    Bits bits = Bits.of(Race.BITS);
    return GeneticAlgorithm.builder(bits)
        .crossover(bits.uniform(), Race.CROSSOVER_RATE)
        .mutation(bits.flip(), 1.0 / Race.BITS)
        .build()
        .solve(
            Objective.maximise(
                genes -> {
                  Blackhole.consumeCPU(tokens);
                  return genes.count();
                }),
            SolveOptions.builder().threads(threads).evaluationLimit(EVALUATIONS).build())
        .objective();
  }
}
