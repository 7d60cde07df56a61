package io.forager.benchmarks.knapsack;

import io.forager.core.internal.random.SplitMix;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.KnapsackSolvers;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole proof on 1,000 items of three of Pisinger's classes. Only its set-up allocates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KnapsackBenchmark {
  private static final int ITEMS = 1000;
  private static final int RANGE = 10_000;

  @Param({"uncorrelated", "weak", "strong"})
  String correlation;

  private KnapsackProblem problem;

  /** Makes the problem, with room for half the weight. */
  @Setup
  public void setUp() {
    SplitMix random = new SplitMix(1);
    KnapsackProblem.Builder builder = KnapsackProblem.builder();
    for (int item = 0; item < ITEMS; item++) {
      int weight = 1 + random.nextInt(RANGE);
      int profit =
          switch (correlation) {
            case "strong" -> weight + RANGE / 10;
            case "weak" -> Math.max(1, weight + random.nextInt(-RANGE / 10, RANGE / 10));
            default -> 1 + random.nextInt(RANGE);
          };
      builder.item("i" + item, profit, weight);
    }
    problem = builder.budget(ITEMS * RANGE / 4.0).build();
  }

  /** Solves and checks. */
  @Benchmark
  public double solve() {
    return KnapsackSolvers.standard().solve(problem).objective();
  }
}
