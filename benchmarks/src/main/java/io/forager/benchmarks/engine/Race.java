package io.forager.benchmarks.engine;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The rules that every library runs under, and the count of its evaluations. All use tournaments of
 * 2, uniform crossover, a mutation chance of 1/n for each gene, and one elite.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class Race {
  static final int POPULATION = 100;
  static final int GENERATIONS = 300;
  static final double CROSSOVER_RATE = 0.9;
  static final int BITS = 1000;
  static final int DIMENSIONS = 100;
  static final double LIMIT = 5.12;
  static final double DEVIATION = 1;

  /** JMH reports this count per second. */
  public long evaluations;

  private long allEvaluations;
  private long runs;
  private double finalObjectives;
  private long bytesAtStart;

  /** Notes how much this thread has allocated so far. */
  @Setup(Level.Trial)
  public void start() {
    bytesAtStart = allocatedBytes();
  }

  /** Shows the final quality and the allocation beside the speed. */
  @TearDown(Level.Trial)
  public void report() {
    System.out.printf(
        Locale.ROOT,
        "%nMean final objective %.1f over %d runs; %d bytes per evaluation%n",
        finalObjectives / runs,
        runs,
        (allocatedBytes() - bytesAtStart) / allEvaluations);
  }

  void count() {
    evaluations++;
    allEvaluations++;
  }

  long nextSeed() {
    return runs + 1;
  }

  double finish(double objective) {
    runs++;
    finalObjectives += objective;
    return objective;
  }

  static double rastrigin(double[] genes) {
    double sum = 0;
    for (double gene : genes) {
      sum += rastrigin(gene);
    }
    return sum;
  }

  /** One gene's share of Rastrigin's function. */
  static double rastrigin(double gene) {
    return 10 + gene * gene - 10 * Math.cos(2 * Math.PI * gene);
  }

  static double clamp(double gene) {
    return Math.max(-LIMIT, Math.min(LIMIT, gene));
  }

  private static long allocatedBytes() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
