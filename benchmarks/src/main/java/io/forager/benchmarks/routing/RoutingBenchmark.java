package io.forager.benchmarks.routing;

import io.forager.core.internal.random.SplitMix;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import io.forager.routing.internal.paper.Decoder;
import io.forager.routing.internal.paper.TimeTables;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decoding one table of visit times into routes, on problems like the paper's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class RoutingBenchmark {
  private static final int VISITS = 5;

  /** Enough different tables that the processor cannot learn their branches. */
  private static final int TABLES = 256;

  @Param({"15", "60"})
  int customers;

  private Decoder decoder;
  private double[][] genomes;
  private int next;

  /** Makes the problem and the tables. */
  @Setup
  public void setUp() {
    SplitMix random = new SplitMix(1);
    TimedInstanceBuilder parts = new TimedInstanceBuilder();
    parts.settings.set(Figure.HORIZON, 7);
    parts.settings.set(Figure.SPEED, 80);
    parts.backlog = true;
    parts.geography.addDepot("depot");
    parts.geography.locate("depot", 0, 0);
    for (int number = 0; number < customers; number++) {
      String id = "C" + number;
      double tank = random.nextDouble(12.5, 25);
      parts.geography.addCustomer(id);
      parts.geography.locate(id, random.nextDouble(-50, 50), random.nextDouble(-50, 50));
      parts.setTank(id, tank, random.nextDouble(tank / 2));
      parts.customer(id).setUse(1, random.nextDouble(tank / 4, tank / 2));
    }
    for (int number = 0; number < customers / 3; number++) {
      parts.addTruck("T" + number, 50);
    }
    decoder = new Decoder(parts.build(), VISITS, 10);
    TimeTables tables = new TimeTables(decoder.idealTimes(), VISITS, 0.25);
    genomes = Stream.generate(() -> tables.random(random)).limit(TABLES).toArray(double[][]::new);
  }

  /** One evaluation of the published solvers. */
  @Benchmark
  public double decode() {
    next = (next + 1) % TABLES;
    return decoder.fitness(genomes[next]);
  }
}
