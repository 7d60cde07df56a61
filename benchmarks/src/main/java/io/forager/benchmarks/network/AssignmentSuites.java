package io.forager.benchmarks.network;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.AssignmentSettings;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.Flows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The targets of traffic assignment. */
final class AssignmentSuites {
  private static final Set<String> TIMED = Set.of("Anaheim", "Barcelona", "ChicagoSketch");
  private static final long WARM_UP_NANOS = 1_500_000_000;

  private AssignmentSuites() {}

  static void reference(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "assign-reference",
            "network",
            "Beckmann",
            "relative error",
            "gap",
            "rounds",
            "seconds");
    for (Map<String, String> row : rows(protocol)) {
      Result<Flows> result =
          AssignmentSolvers.standard().solve(read(protocol, row), protocol.untimed());
      table.row(
          name(row),
          result.objective(),
          tiny(Math.abs(result.objective() / number(row, "beckmann") - 1)),
          tiny(result.gap().orElseThrow()),
          result.iterations(),
          Protocol.rounded(seconds(result), 3));
    }
    protocol.print(table.build());
  }

  static void besideTapB(Protocol protocol) {
    TapB peer =
        new TapB(
            Path.of(
                protocol
                    .setting("tap-b")
                    .orElseThrow(
                        () ->
                            new InputException(
                                "this suite runs tap-b; give its serial binary with --set"
                                    + " tap-b=PATH"))));
    Table.Builder table =
        Table.builder(
            "assign-tap-b",
            "network",
            "Forager seconds",
            "tap-b seconds",
            "tap-b with reading",
            "ratio",
            "Forager Beckmann",
            "tap-b Beckmann");
    List<Double> ratios = new ArrayList<>();
    for (Map<String, String> row :
        rows(protocol).stream().filter(row -> TIMED.contains(name(row))).toList()) {
      Result<Flows> ours = median(read(protocol, row), SolveOptions.defaults(), protocol.runs(5));
      List<TapB.Timing> theirs =
          Stream.generate(
                  () ->
                      peer.solve(
                          file(protocol, row, "net"),
                          file(protocol, row, "trips"),
                          number(row, "toll_weight"),
                          number(row, "distance_weight")))
              .limit(protocol.runs(5))
              .sorted(Comparator.comparingDouble(TapB.Timing::solveSeconds))
              .toList();
      TapB.Timing middle = theirs.get(theirs.size() / 2);
      double ratio = seconds(ours) / middle.solveSeconds();
      ratios.add(ratio);
      table.row(
          name(row),
          Protocol.rounded(seconds(ours), 4),
          Protocol.rounded(middle.solveSeconds(), 4),
          Protocol.rounded(middle.wallSeconds(), 4),
          Protocol.rounded(ratio, 2),
          ours.objective(),
          middle.beckmann());
    }
    table.row(
        "geometric mean",
        null,
        null,
        null,
        Protocol.rounded(
            Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)), 2),
        null,
        null);
    protocol.print(table.build());
  }

  static void threads(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "assign-threads", "network", "one thread", "two threads", "speed-up", "same flows");
    for (Map<String, String> row :
        rows(protocol).stream().filter(row -> name(row).equals("ChicagoSketch")).toList()) {
      AssignmentProblem problem = read(protocol, row);
      Result<Flows> one = median(problem, SolveOptions.defaults(), protocol.runs(7));
      Result<Flows> two =
          median(problem, SolveOptions.builder().threads(2).build(), protocol.runs(7));
      table.row(
          name(row),
          Protocol.rounded(seconds(one), 3),
          Protocol.rounded(seconds(two), 3),
          Protocol.rounded(seconds(one) / seconds(two), 2),
          String.valueOf(one.solution().equals(two.solution())));
    }
    protocol.print(table.build());
  }

  static void city(Protocol protocol) {
    AssignmentProblem city = City.generate(97, 1500, 1);
    Result<Flows> result =
        AssignmentSolvers.standard(AssignmentSettings.builder().gap(1e-6).build())
            .solve(city, protocol.timed(300));
    Flows flows = result.solution();
    int links = city.links().size();
    double overloaded =
        IntStream.range(0, links).filter(link -> flows.volumeOverCapacity(link) > 1).count();
    double freeFlow =
        IntStream.range(0, links)
            .mapToDouble(link -> flows.flow(link) * city.link(link).time(0))
            .sum();
    protocol.print(
        Table.builder(
                "assign-city",
                "links",
                "over capacity %",
                "time over free flow",
                "stop",
                "gap",
                "rounds",
                "seconds",
                "heap limit MB")
            .row(
                links,
                Protocol.rounded(100 * overloaded / links, 1),
                Protocol.rounded(flows.totalCost() / freeFlow, 2),
                result.stopReason().name(),
                tiny(result.gap().orElseThrow()),
                result.iterations(),
                Protocol.rounded(seconds(result), 1),
                Runtime.getRuntime().maxMemory() >> 20)
            .build());
  }

  /** The run of median time, in a warmed JVM. */
  private static Result<Flows> median(AssignmentProblem problem, SolveOptions options, int runs) {
    for (long began = System.nanoTime(); System.nanoTime() - began < WARM_UP_NANOS; ) {
      AssignmentSolvers.standard().solve(problem, options);
    }
    return Stream.generate(() -> AssignmentSolvers.standard().solve(problem, options))
        .limit(runs)
        .sorted(Comparator.comparing(Result::elapsed))
        .toList()
        .get(runs / 2);
  }

  private static List<Map<String, String>> rows(Protocol protocol) {
    return protocol.referenceRows("network/reference.csv").stream()
        .filter(row -> protocol.wantsInstance(name(row)))
        .toList();
  }

  private static AssignmentProblem read(Protocol protocol, Map<String, String> row) {
    return AssignmentFiles.read(file(protocol, row, "net"), file(protocol, row, "trips"))
        .tollWeight(number(row, "toll_weight"))
        .distanceWeight(number(row, "distance_weight"))
        .build();
  }

  private static Path file(Protocol protocol, Map<String, String> row, String kind) {
    return protocol.data("network/" + name(row) + "_" + kind + ".tntp");
  }

  private static String name(Map<String, String> row) {
    return Protocol.cell(row, "network");
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(Protocol.cell(row, column));
  }

  private static double seconds(Result<?> result) {
    return result.elapsed().toNanos() / 1e9;
  }

  private static String tiny(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }
}
