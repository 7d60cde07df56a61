package io.forager.cli.internal.routing;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Handout;
import io.forager.cli.internal.report.Story;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.EvolutionSettings;
import io.forager.routing.Figures;
import io.forager.routing.RoutingFiles;
import io.forager.routing.RoutingProblem;
import io.forager.routing.RoutingSolvers;
import io.forager.routing.Schedule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A problem in continuous time. */
record TimedDispatch(RoutingProblem problem) implements Dispatch {
  private static final int DIGITS = 4;

  @Override
  public Sense sense() {
    return problem.goal().sense();
  }

  @Override
  public Result<Schedule> solve(
      String name, EvolutionSettings settings, @Nullable Schedule start, SolveOptions options) {
    Solver<RoutingProblem, Schedule> solver =
        switch (name) {
          case "row-ea" -> RoutingSolvers.rowEa(settings);
          case "column-ea" -> RoutingSolvers.columnEa(settings);
          case "hill-climber" -> RoutingSolvers.hillClimber(settings);
          case "biased-random" -> RoutingSolvers.biasedRandom(settings);
          default -> RoutingSolvers.standard();
        };
    return start == null ? solver.solve(problem, options) : solver.solve(problem, start, options);
  }

  @Override
  public Schedule readPlan(Path path, ReadOptions options) {
    return RoutingFiles.readPlan(problem, path, options);
  }

  @Override
  public Verdict check(Schedule plan) {
    return problem.check(plan);
  }

  @Override
  public Story story(Schedule plan) {
    Figures figures = problem.figures(plan);
    Story story =
        new Story(
            "Send "
                + figures.trucksUsed()
                + " of "
                + Words.count(problem.trucks().size(), "truck")
                + " to "
                + Words.count(figures.deliveries(), "stop")
                + "; "
                + supply(figures, problem.check(plan).shortfall()));
    switch (problem.goal()) {
      case COST -> story.figure("Cost", figures.cost());
      case COST_PER_UNIT ->
          story.figure("Cost per unit", figures.costPerUnit()).figure("Cost", figures.cost());
      case FLEET -> story.figure("Trucks", figures.trucksUsed()).figure("Cost", figures.cost());
      case PAPER_FITNESS -> story.figure("Fitness", problem.check(plan).objective());
      case RATIO -> {}
    }
    story
        .figure("Delivered per distance", figures.efficiency())
        .figure("Distance", figures.distance())
        .figure("Delivered", figures.delivered());
    if (!problem.drivers().isEmpty()) {
      story.figure("Hours on duty", figures.dutyTime());
    }
    if (figures.shortage() > 0) {
      story
          .figure("Shortage", figures.shortage())
          .figure(
              "Unavoidable shortage",
              problem.unavoidableShortage().values().stream()
                  .mapToDouble(Double::doubleValue)
                  .sum());
    }
    return story;
  }

  private static String supply(Figures figures, double shortfall) {
    if (figures.shortage() > 0) {
      return "a use of " + Words.number(figures.shortage(), DIGITS) + " finds its tank dry.";
    }
    return shortfall > 0
        ? "no tank runs dry, but orders or reserves lack " + Words.number(shortfall, DIGITS) + "."
        : "no tank runs dry.";
  }

  @Override
  public List<Table> tables(Schedule plan) {
    return RoutingFiles.tables(problem, plan);
  }

  @Override
  public List<Chart> charts(Schedule plan) {
    List<Table> tables = tables(plan);
    List<Chart> charts = new ArrayList<>();
    new RouteMaps(
            problem.depot(),
            problem.customers(),
            problem.sources(),
            problem::position,
            problem.isGeographic())
        .draw(
            "Routes",
            plan.stops(),
            problem::startingSite,
            Set.copyOf(Dispatch.named(tables, "shortages").column("customer")))
        .ifPresent(charts::add);
    charts.add(TruckTimeline.of(problem, plan, Dispatch.named(tables, "trips")));
    charts.add(LevelChart.of(Dispatch.named(tables, "levels"), "time"));
    String person = problem.drivers().isEmpty() ? "Truck " : "Driver ";
    RoutingFiles.driverSheets(problem, plan)
        .forEach((id, sheet) -> charts.add(new Handout(person + id, sheet)));
    return charts;
  }
}
