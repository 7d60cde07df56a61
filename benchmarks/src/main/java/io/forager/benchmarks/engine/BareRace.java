package io.forager.benchmarks.engine;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The limit of the {@link Race}: the objective in a loop, with no engine. The cost of a cosine
 * depends on its argument, so the loop scores genomes of a real run, a few from each generation.
 */
@State(Scope.Thread)
public class BareRace {
  private static final int KEPT_ONE_IN = 20;

  private final List<double[]> genomes = new ArrayList<>();

  /** Records the genomes. */
  @Setup
  public void recordRun() {
    Race recorded = new Race();
    ForagerRace.onReals(
        recorded,
        genes -> {
          recorded.count();
          if (recorded.evaluations % KEPT_ONE_IN == 0) {
            genomes.add(genes.clone());
          }
          return Race.rastrigin(genes);
        });
  }

  /** As many evaluations as one run makes. */
  @Benchmark
  public double rastrigin(Race race) {
    double least = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < KEPT_ONE_IN; pass++) {
      for (double[] genes : genomes) {
        race.count();
        least = Math.min(least, Race.rastrigin(genes));
      }
    }
    return race.finish(least);
  }
}
