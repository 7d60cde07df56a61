package io.forager.benchmarks.routing;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.Result;
import io.forager.core.table.Table;
import io.forager.routing.Figures;
import io.forager.routing.Goal;
import io.forager.routing.RoutingExamples;
import io.forager.routing.RoutingFiles;
import io.forager.routing.RoutingProblem;
import io.forager.routing.RoutingSolvers;
import io.forager.routing.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The suites on plans that are driven: Air Liquide's files, week after week, and re-planning. */
final class FleetSuites {
  private static final int CUSTOMERS = 40;
  private static final int TRUCKS = 2;
  private static final int DAYS = 7;
  private static final int WEEKS = 8;

  /** New readings are off by up to this share. */
  private static final double MISREADING = 0.05;

  private FleetSuites() {}

  static List<Suite> all() {
    return List.of(
        new Suite(
            "routing-roadef",
            "ROADEF 2016, set A, in 10 s; add --seconds 60 for the longer target",
            FleetSuites::roadef),
        new Suite(
            "routing-weeks",
            "generated fleets rolled through eight weeks, by cost and by cost per unit",
            FleetSuites::weeks),
        new Suite(
            "routing-replan",
            "repairs of a week's plan after readings that are off by up to 5%",
            FleetSuites::replan));
  }

  private static void roadef(Protocol protocol) {
    QualityRunner<RoutingProblem> runner = new QualityRunner<>("routing-roadef", protocol);
    for (Map<String, String> row : protocol.referenceRows("routing/roadef2016/reference.csv")) {
      String file = Protocol.cell(row, "file");
      runner.instance(
          file.replaceAll("Instance_|\\.xml", ""),
          () -> RoutingFiles.read(protocol.data("routing/roadef2016/" + file)).build(),
          Double.parseDouble(Protocol.cell(row, "best_known")));
    }
    runner
        .solver("standard", RoutingSolvers.standard())
        .run(3, protocol.timed(10))
        .ifPresent(
            study ->
                protocol.print(
                    Table.builder("routing-roadef-run-outs", "runs", "with a run-out")
                        .row(
                            study.trials().size(),
                            study.trials().stream().filter(run -> run.shortfall() > 0).count())
                        .build()));
  }

  private static void weeks(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "routing-weeks", "goal", "week", "cost per 1,000 l", "below safety, l", "dry, l");
    for (Goal goal : List.of(Goal.COST_PER_UNIT, Goal.COST)) {
      List<RoutingProblem> fleets =
          IntStream.rangeClosed(1, protocol.runs(5))
              .mapToObj(seed -> fleet(seed).goal(goal).build())
              .collect(Collectors.toCollection(ArrayList::new));
      for (int week = 1; week <= WEEKS && protocol.wantsSolver(goal.name()); week++) {
        double cost = 0;
        double delivered = 0;
        double shortfall = 0;
        double dry = 0;
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
          RoutingProblem problem = fleets.get(fleet);
          Result<Schedule> result = RoutingSolvers.standard().solve(problem, protocol.untimed());
          Figures figures = problem.figures(result.solution());
          cost += figures.cost();
          delivered += figures.delivered();
          shortfall += result.shortfall();
          dry += figures.shortage();
          fleets.set(fleet, nextWeek(problem, result.solution()));
        }
        table.row(
            goal.name(),
            week,
            Protocol.rounded(1000 * cost / delivered, 1),
            Protocol.rounded(shortfall, 0),
            Protocol.rounded(dry, 0));
      }
    }
    protocol.print(table.build());
  }

  /** The same week again, with the tanks and the trucks as a plan leaves them. */
  private static RoutingProblem nextWeek(RoutingProblem problem, Schedule plan) {
    Figures figures = problem.figures(plan);
    RoutingProblem.Builder next = problem.toBuilder();
    problem.customers().forEach(id -> next.stock(id, figures.finalStock(id)));
    plan.stops().forEach(stop -> next.truckAt(stop.truck(), problem.depot(), 0, stop.load()));
    return next.build();
  }

  private static void replan(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "routing-replan",
            "goal",
            "fleet",
            "visits",
            "kept %",
            "kept by a fresh plan %",
            "above the fresh plan %",
            "above the old plan %",
            "shortfall");
    for (Goal goal : List.of(Goal.COST_PER_UNIT, Goal.COST)) {
      for (int seed = 1; seed <= protocol.runs(5) && protocol.wantsSolver(goal.name()); seed++) {
        RoutingProblem before = fleet(seed).goal(goal).build();
        RoutingProblem after = reread(before, seed);
        Result<Schedule> old = RoutingSolvers.standard().solve(before, protocol.untimed());
        Result<Schedule> fresh = RoutingSolvers.standard().solve(after, protocol.untimed());
        Result<Schedule> repaired =
            RoutingSolvers.standard().solve(after, old.solution(), protocol.untimed());
        table.row(
            goal.name(),
            seed,
            before.figures(old.solution()).deliveries(),
            percent(kept(after, old.solution(), repaired.solution())),
            percent(kept(after, old.solution(), fresh.solution())),
            percent(repaired.objective() / fresh.objective() - 1),
            percent(repaired.objective() / old.objective() - 1),
            Protocol.rounded(repaired.shortfall(), 0));
      }
    }
    protocol.print(table.build());
  }

  private static RoutingProblem reread(RoutingProblem problem, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    RoutingProblem.Builder builder = problem.toBuilder();
    for (String id : problem.customers()) {
      builder.stock(id, problem.stock(id) * (1 + random.nextDouble(-MISREADING, MISREADING)));
    }
    return builder.build();
  }

  /** The share of the old plan's visits that keep their truck and day. */
  private static double kept(RoutingProblem problem, Schedule old, Schedule plan) {
    List<?> changes = RoutingFiles.changes(problem, old, plan).column("change");
    int lost = Collections.frequency(changes, "moved") + Collections.frequency(changes, "dropped");
    return 1 - (double) lost / problem.figures(old).deliveries();
  }

  private static RoutingProblem.Builder fleet(long seed) {
    return RoutingExamples.heatingOil(CUSTOMERS, TRUCKS, DAYS, seed);
  }

  private static double percent(double share) {
    return Math.round(1000 * share) / 10.0;
  }
}
