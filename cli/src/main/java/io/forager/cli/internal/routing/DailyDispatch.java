package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.frame.Tables;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.cli.internal.report.Timeline;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.DailyFigures;
import io.forager.routing.DailyRoutingFiles;
import io.forager.routing.DailyRoutingProblem;
import io.forager.routing.DailyRoutingSolvers;
import io.forager.routing.EvolutionSettings;
import io.forager.routing.Schedule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A problem by day. */
record DailyDispatch(DailyRoutingProblem problem) implements Dispatch {
  private static final int MOST_MAPS = 14;

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public Result<Schedule> solve(
      String name, EvolutionSettings settings, @Nullable Schedule start, SolveOptions options) {
    if (!name.equals("standard")) {
      throw new InputException(
          "--solver is "
              + name
              + ", which works in continuous time, but this problem is by day; use standard");
    }
    Solver<DailyRoutingProblem, Schedule> solver = DailyRoutingSolvers.standard();
    return start == null ? solver.solve(problem, options) : solver.solve(problem, start, options);
  }

  @Override
  public Schedule readPlan(Path path, ReadOptions options) {
    return DailyRoutingFiles.readPlan(problem, path, options);
  }

  @Override
  public Verdict check(Schedule plan) {
    return problem.check(plan);
  }

  @Override
  public Story story(Schedule plan) {
    DailyFigures figures = problem.figures(plan);
    String length = unit("length");
    return new Story(
            "Drive %s with %s in %s, over a distance of %s%s; no customer runs short."
                .formatted(
                    Words.count(Tables.named(tables(plan), "routes").rows().size(), "route"),
                    Words.count(plan.stops().size(), "stop"),
                    Words.count(problem.days(), "day"),
                    Story.amount(figures.distance(), length),
                    Dispatch.against(figures.distance(), figures.directDistance())))
        .columnsIn(unit("amount"), "quantity", "stock")
        .columnsIn(length, "distance")
        .figure("Cost", problem.check(plan).objective())
        .figure("Distance", figures.distance(), length)
        .figure("Holding at customers", figures.customerHolding())
        .figure("Holding at the depot", figures.depotHolding());
  }

  @Override
  public List<Table> tables(Schedule plan) {
    return DailyRoutingFiles.tables(problem, plan);
  }

  @Override
  public List<Chart> charts(Schedule plan, Scenery scenery) {
    List<Table> tables = tables(plan);
    List<Chart> charts = new ArrayList<>();
    RouteMaps maps = maps(scenery);
    plan.stops().stream()
        .collect(
            Collectors.groupingBy(stop -> (int) stop.time(), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .limit(MOST_MAPS)
        .forEach(
            day ->
                maps.draw("Routes on day " + day.getKey(), day.getValue(), Set.of())
                    .ifPresent(charts::add));
    charts.add(timeline(Tables.named(tables, "routes")));
    charts.add(LevelChart.of(Tables.named(tables, "levels"), "day", unit("amount")));
    return charts;
  }

  @Override
  public RouteMaps maps(Scenery scenery) {
    return new RouteMaps(
        new RouteMaps.Sites(problem.depot(), problem.customers(), List.of(), problem::position),
        truck -> problem.depot(),
        problem.isGeographic(),
        unit("length"),
        scenery);
  }

  private String unit(String quantity) {
    return Story.unit(problem.reading(), quantity);
  }

  private Chart timeline(Table routes) {
    Map<List<Integer>, String> labels = new HashMap<>();
    for (NamedRow route : NamedRow.of(routes)) {
      labels.put(
          List.of(problem.trucks().indexOf(route.text("vehicle")), (int) route.number("day")),
          Words.count((long) route.number("deliveries"), "stop")
              + ", load "
              + Story.number(route.number("quantity")));
    }
    List<Timeline.Span> out = new ArrayList<>();
    List<Timeline.Span> idle = new ArrayList<>();
    for (int truck = 0; truck < problem.trucks().size(); truck++) {
      for (int day = 1; day <= problem.days(); day++) {
        String label = labels.getOrDefault(List.of(truck, day), "");
        double halfWidth = label.isEmpty() ? 0 : 0.4;
        (label.isEmpty() ? idle : out)
            .add(new Timeline.Span(truck, day - halfWidth, day + halfWidth, label));
      }
    }
    return new Timeline("When each truck is out", "Day", problem.trucks())
        .spans("On a route", out)
        .spans("Not needed", idle);
  }
}
