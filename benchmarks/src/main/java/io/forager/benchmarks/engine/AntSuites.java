package io.forager.benchmarks.engine;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.SolveOptions;
import io.forager.core.engine.AntColony;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Orderings;
import io.forager.core.study.Study;
import io.forager.core.study.Trial;
import io.forager.core.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The default colony on TSPLIB's round trips, with rounded distances. */
final class AntSuites {
  private AntSuites() {}

  static void run(Protocol protocol, boolean searches) {
    Table.Builder table =
        Table.builder(
            searches ? "engines-ants-search" : "engines-ants",
            "instance",
            "mean gap %",
            "worst gap %",
            "optimal runs",
            "mean tours");
    for (String name : List.of("berlin52", "kroA100", "d198", "pcb442")) {
      if (!protocol.wantsInstance(name)) {
        continue;
      }
      Orderings trips =
          Orderings.builder(distances(protocol.data("engines/tsplib/" + name + ".tsp"))).build();
      AntColony.Builder<int[]> colony = AntColony.builder(trips);
      AntColony<int[]> engine =
          (searches ? colony.localSearch(trips.localSearch()) : colony).build();
      SolveOptions options =
          searches
              ? protocol.timed(10)
              : protocol.untimed().toBuilder().evaluationLimit(50_000).build();
      List<Trial> runs =
          Study.<Objective<int[]>>builder()
              .instance(name, Objective.minimise(trips::length))
              .solver("ants", engine)
              .options(options.toBuilder().seed(1).build())
              .runs(protocol.runs(25))
              .parallelRuns(protocol.jobs())
              .build()
              .run()
              .trials();
      double optimum = EngineSuites.optimum(protocol, name);
      double[] gaps =
          runs.stream()
              .mapToDouble(run -> 100 * (run.objective().orElseThrow() / optimum - 1))
              .toArray();
      table.row(
          name,
          Protocol.rounded(Arrays.stream(gaps).average().orElseThrow(), 3),
          Protocol.rounded(Arrays.stream(gaps).max().orElseThrow(), 3),
          Arrays.stream(gaps).filter(gap -> gap == 0).count(),
          Protocol.rounded(runs.stream().mapToLong(Trial::evaluations).average().orElseThrow(), 0));
    }
    protocol.print(table.build());
  }

  private static double[][] distances(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      List<double[]> towns =
          lines
              .map(String::strip)
              .filter(line -> line.matches("\\d+\\s.*"))
              .map(
                  line ->
                      Arrays.stream(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray())
              .toList();
      return towns.stream()
          .map(
              from ->
                  towns.stream()
                      .mapToDouble(
                          to -> Math.floor(0.5 + Math.hypot(from[1] - to[1], from[2] - to[2])))
                      .toArray())
          .toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
