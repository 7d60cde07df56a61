package io.forager.benchmarks.engine;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.table.Table;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The black-box solvers beside MOEA Framework and jMetal, and the ants on TSPLIB. */
public final class EngineSuites {
  private static final int SIZE = 10;
  private static final double PRECISION = 1e-8;
  private static final double CEC_PRECISION = 1e-4;

  /** COCO's targets: five in each power of ten, from 100 down to 1e-8. */
  private static final int TARGETS = 51;

  private static final int WARM_UP_RUNS = 5;

  private EngineSuites() {}

  /** The suites. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "engines-smooth",
            "evaluations to 1e-8 on Rosenbrock and a rotated ellipsoid",
            EngineSuites::smooth),
        new Suite("engines-bbob", "targets reached on BBOB's 24 functions", EngineSuites::bbob),
        new Suite(
            "engines-constrained", "CEC 2006 and the pressure vessel", EngineSuites::constrained),
        new Suite(
            "engines-fronts", "hypervolume and time on ZDT, DTLZ2 and WFG4", EngineSuites::fronts),
        new Suite(
            "engines-ants",
            "ants without local search, 50,000 tours",
            protocol -> AntSuites.run(protocol, false)),
        new Suite(
            "engines-ants-search",
            "ants with local search, 10 s",
            protocol -> AntSuites.run(protocol, true)));
  }

  private static void smooth(Protocol protocol) {
    Table.Builder table =
        Table.builder("engines-smooth", "function", "solver", "runs at 1e-8", "median evaluations");
    Task rosenbrock =
        Task.cube("Rosenbrock", SIZE, -5, 5, 1, x -> new double[] {Bbob.rosenbrock(x)});
    for (LongFunction<Task> tasks :
        List.<LongFunction<Task>>of(
            seed -> rosenbrock, seed -> Bbob.rotatedEllipsoid(SIZE, seed))) {
      for (Contender contender : Contender.all(protocol, false)) {
        double[] needed =
            seeds(protocol, 25)
                .mapToDouble(
                    seed -> Tally.of(contender, tasks.apply(seed), 100_000, PRECISION, seed).toGoal)
                .toArray();
        table.row(
            tasks.apply(1).name(),
            contender.name(),
            Arrays.stream(needed).filter(Double::isFinite).count(),
            Protocol.rounded(median(needed), 0));
      }
    }
    protocol.print(table.build());
  }

  private static void bbob(Protocol protocol) {
    List<Contender> contenders = Contender.all(protocol, false);
    Table.Builder table =
        Table.builder(
            "engines-bbob",
            Stream.concat(Stream.of("function"), contenders.stream().map(Contender::name))
                .toArray(String[]::new));
    long[] totals = new long[contenders.size()];
    for (int function = 1; function <= Bbob.FUNCTIONS; function++) {
      if (protocol.wantsInstance("f" + function)) {
        int number = function;
        long[] reached =
            contenders.stream()
                .mapToLong(
                    contender ->
                        seeds(protocol, 5)
                            .map(seed -> targetsReached(contender, number, seed))
                            .sum())
                .toArray();
        Arrays.setAll(totals, place -> totals[place] + reached[place]);
        table.row(
            Stream.concat(Stream.of("f" + function), Arrays.stream(reached).boxed()).toArray());
      }
    }
    protocol.print(
        table
            .row(Stream.concat(Stream.of("all"), Arrays.stream(totals).boxed()).toArray())
            .build());
  }

  private static long targetsReached(Contender contender, int function, long seed) {
    double best =
        Tally.of(contender, Bbob.task(function, SIZE, seed), 100_000, PRECISION, seed).best;
    return IntStream.range(0, TARGETS)
        .filter(target -> best <= PRECISION * Math.pow(10, target / 5.0))
        .count();
  }

  private static void constrained(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "engines-constrained",
            "problem",
            "solver",
            "feasible",
            "within 1e-4",
            "median evaluations");
    for (Contender contender : Contender.all(protocol, false)) {
      List<Tally> all = new ArrayList<>();
      for (Task task : ConstrainedTasks.all()) {
        if (protocol.wantsInstance(task.name())) {
          double goal = optimum(protocol, task.name()) + CEC_PRECISION;
          List<Tally> runs =
              seeds(protocol, 25)
                  .mapToObj(seed -> Tally.of(contender, task, 200_000, goal, seed))
                  .toList();
          addRow(table, task.name(), contender, runs);
          all.addAll(runs);
        }
      }
      addRow(table, "all", contender, all);
    }
    protocol.print(table.build());
  }

  private static void addRow(
      Table.Builder table, String problem, Contender contender, List<Tally> runs) {
    table.row(
        problem,
        contender.name(),
        runs.stream().filter(run -> Double.isFinite(run.best)).count(),
        runs.stream().filter(run -> Double.isFinite(run.toGoal)).count(),
        Protocol.rounded(median(runs.stream().mapToDouble(run -> run.toGoal).toArray()), 0));
  }

  private static void fronts(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "engines-fronts",
            "problem",
            "solver",
            "median hypervolume",
            "worst",
            "median ms",
            "median CPU ms");
    for (FrontTask problem : FrontTask.all()) {
      if (!protocol.wantsInstance(problem.task().name())) {
        continue;
      }
      for (Contender contender : Contender.all(protocol, true)) {
        IntStream.range(0, WARM_UP_RUNS).forEach(run -> timedFront(contender, problem, -run));
        List<FrontRun> runs =
            seeds(protocol, 25).mapToObj(seed -> timedFront(contender, problem, seed)).toList();
        double[] volumes = runs.stream().mapToDouble(FrontRun::hypervolume).toArray();
        table.row(
            problem.task().name(),
            contender.name(),
            Protocol.rounded(median(volumes), 4),
            Protocol.rounded(Arrays.stream(volumes).min().orElseThrow(), 4),
            Protocol.rounded(median(runs.stream().mapToDouble(FrontRun::millis).toArray()), 1),
            Protocol.rounded(median(runs.stream().mapToDouble(FrontRun::cpuMillis).toArray()), 1));
      }
    }
    protocol.print(table.build());
  }

  private record FrontRun(double hypervolume, double millis, double cpuMillis) {}

  private static FrontRun timedFront(Contender contender, FrontTask problem, long seed) {
    long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long start = System.nanoTime();
    List<double[]> front = contender.runner().run(problem.task(), 25_000, seed);
    long nanos = System.nanoTime() - start;
    long cpuNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart;
    return new FrontRun(problem.hypervolume(front), nanos / 1e6, cpuNanos / 1e6);
  }

  static double optimum(Protocol protocol, String instance) {
    return protocol.referenceRows("engines/reference.csv").stream()
        .filter(row -> Protocol.cell(row, "instance").startsWith(instance))
        .mapToDouble(row -> Double.parseDouble(Protocol.cell(row, "value")))
        .findFirst()
        .orElseThrow();
  }

  static LongStream seeds(Protocol protocol, int own) {
    return LongStream.rangeClosed(1, protocol.runs(own));
  }

  /** The upper median, which stays exact among infinite values. */
  static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElse(Double.NaN);
  }
}
