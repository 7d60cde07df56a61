package io.forager.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.engine.Fitness;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import java.io.IOException;
import java.util.Locale;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

/**
 * Prints what Spark adds to a task and a generation. Only {@code -Dtest=OverheadBenchmark} runs it.
 */
class OverheadBenchmark {
  private static final Bits BITS = Bits.of(100);

  /** A little over a second of arithmetic. */
  private static final long COSTLY = 600_000_000;

  private static Fitness<BitString> working(long steps) {
    return (bits, seed) -> {
      long mixed = seed;
      for (long step = 0; step < steps; step++) {
        mixed = mixed * 31 + (mixed >>> 7) + step;
      }
      return bits.count() + (mixed & 1) / 2.0;
    };
  }

  private static Result<BitString> run(
      Objective<BitString> objective, int population, int generations) {
    return GeneticAlgorithm.builder(BITS)
        .populationSize(population)
        .iterations(generations - 1)
        .crossover(BITS.uniform(), 1)
        .build()
        .solve(objective, SolveOptions.builder().threads(2).build());
  }

  private static double millis(Result<?> result) {
    return result.elapsed().toNanos() / 1e6;
  }

  @Test
  void measure() throws IOException {
    try (JavaSparkContext spark = LocalCluster.start()) {
      Objective<BitString> free =
          Objective.batched(Sense.MAX, Cluster.current().<BitString>evaluator(() -> working(0)));
      run(free, 100, 10);
      double small = millis(run(free, 2, 50)) / 50;
      double large = millis(run(free, 202, 5)) / 5;
      Result<BitString> remote =
          run(
              Objective.batched(
                  Sense.MAX, Cluster.current().<BitString>evaluator(() -> working(COSTLY))),
              6,
              3);
      Result<BitString> local = run(Objective.of(Sense.MAX, working(COSTLY)), 6, 3);

      assertThat(remote.objective()).isEqualTo(local.objective());
      System.out.printf(
          Locale.ROOT,
          "%s: %.1f ms a generation of 2, and %.2f ms for each further task%n",
          spark.master(),
          small,
          (large - small) / 200);
      System.out.printf(
          Locale.ROOT,
          "evaluations of %.2f s: %.1f%% of the throughput of two threads%n",
          millis(local) / 9000,
          100 * millis(local) / millis(remote));
    }
  }
}
