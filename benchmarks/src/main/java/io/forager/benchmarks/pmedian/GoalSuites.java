package io.forager.benchmarks.pmedian;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.InputException;
import io.forager.pmedian.Metric;
import io.forager.pmedian.PMedianFiles;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.PMedianSolvers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The suites for opening costs, covers, centers and capacities, each beside a plain MIP. */
final class GoalSuites {
  /** The optima of usa13509 under floored distances, by the number of medians. */
  private static final SortedMap<Integer, Double> USA_OPTIMA =
      new TreeMap<>(Map.of(25, 234600221.0, 50, 157819849.0, 200, 74220726.0));

  private GoalSuites() {}

  static List<Suite> all() {
    return List.of(
        new Suite(
            "pmedian-cost",
            "OR-Library's cap files in 2 s, with whole clients in 10 s, and UflLib in 5 s",
            protocol -> {
              beside("pmedian-cap", protocol, "uflp/cap|cflp-split", 2);
              beside("pmedian-cap-whole", protocol, "cflp-whole", 10);
              beside("pmedian-ufllib", protocol, "uflp/(?!cap)", 5);
            }),
        new Suite(
            "pmedian-cover",
            "Manhattan and Brooklyn in 10 s; San Francisco, York and p-center in 2 s",
            protocol -> {
              beside("pmedian-census", protocol, "NewYork|Kings", 10);
              beside("pmedian-small-covers", protocol, "york|SF_|p-center", 2);
            }),
        new Suite(
            "pmedian-cpmp",
            "the cpmp files in 30 s",
            protocol -> beside("pmedian-cpmp", protocol, "cpmp/", 30)),
        new Suite("pmedian-usa", "usa13509 in 60 s; needs --set usa13509=FILE", GoalSuites::usa));
  }

  private static void beside(String name, Protocol protocol, String rows, double seconds) {
    GoalCase.runner(name, protocol, rows)
        .solver("standard", GoalCase.solving(GoalCase::problem, PMedianSolvers.standard()))
        .solver("mip", GoalCase.solving(GoalCase::instance, new PlainMip()))
        .run(3, protocol.timed(seconds));
  }

  private static void usa(Protocol protocol) {
    Path file =
        Path.of(
            protocol
                .setting("usa13509")
                .orElseThrow(
                    () ->
                        new InputException(
                            "pmedian-usa needs TSPLIB's file; give --set usa13509=FILE")));
    QualityRunner<PMedianProblem> runner = new QualityRunner<>("pmedian-usa", protocol);
    USA_OPTIMA.forEach(
        (count, optimum) ->
            runner.instance(
                "usa13509 p=" + count,
                () ->
                    PMedianFiles.read(file)
                        .metric(Metric.EUCLIDEAN_FLOOR)
                        .facilities(count)
                        .build(),
                optimum));
    runner.solver("standard", PMedianSolvers.standard()).run(3, protocol.timed(60));
  }
}
