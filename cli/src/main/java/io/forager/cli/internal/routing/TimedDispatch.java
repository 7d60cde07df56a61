package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.frame.Tables;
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
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    String money = unit("money");
    String amount = unit("amount");
    Story story =
        new Story(
            "Send %d of %s to %s, over a distance of %s%s; %s"
                .formatted(
                    figures.trucksUsed(),
                    Words.count(problem.trucks().size(), "truck"),
                    Words.count(figures.deliveries(), "stop"),
                    Story.amount(figures.distance(), unit("length"), DIGITS),
                    Dispatch.against(figures.distance(), figures.directDistance()),
                    supply(figures, problem.check(plan).shortfall())));
    switch (problem.goal()) {
      case COST -> story.figure("Cost", figures.cost(), money);
      case COST_PER_UNIT ->
          story
              .figure("Cost per unit", figures.costPerUnit(), Story.per(money, amount))
              .figure("Cost", figures.cost(), money);
      case FLEET ->
          story.figure("Trucks", figures.trucksUsed()).figure("Cost", figures.cost(), money);
      case PAPER_FITNESS -> story.figure("Fitness", problem.check(plan).objective());
      case RATIO -> {}
    }
    story
        .figure("Delivered per distance", figures.efficiency(), Story.per(amount, unit("length")))
        .figure("Distance", figures.distance(), unit("length"))
        .figure("Delivered", figures.delivered(), amount)
        .columnsIn(amount, "quantity", "load", "stock", "shortage")
        .columnsIn(unit("length"), "distance")
        .columnsIn(
            unit("time"), "time", "ready", "driving", "arrival", "departure", "return", "back");
    if (!problem.drivers().isEmpty()) {
      story.figure("Hours on duty", Story.number(figures.dutyTime(), 3));
    }
    if (figures.shortage() > 0) {
      double unavoidable =
          problem.unavoidableShortage().values().stream().mapToDouble(Double::doubleValue).sum();
      story
          .figure("Shortage", figures.shortage(), amount)
          .figure("Unavoidable shortage", unavoidable, amount);
    }
    return story;
  }

  private String unit(String quantity) {
    return Story.unit(problem.reading(), quantity);
  }

  private String supply(Figures figures, double shortfall) {
    if (figures.shortage() > 0) {
      return "a use of "
          + Story.amount(figures.shortage(), unit("amount"), DIGITS)
          + " finds its tank dry.";
    }
    return shortfall > 0
        ? "no tank runs dry, but orders or reserves lack "
            + Story.amount(shortfall, unit("amount"), DIGITS)
            + "."
        : "no tank runs dry.";
  }

  @Override
  public List<Table> tables(Schedule plan) {
    return RoutingFiles.tables(problem, plan);
  }

  @Override
  public List<Chart> charts(Schedule plan, Scenery scenery) {
    List<Table> tables = tables(plan);
    List<Chart> charts = new ArrayList<>();
    maps(scenery)
        .draw(
            "Routes",
            plan.stops(),
            Set.copyOf(Tables.named(tables, "shortages").column("customer")))
        .ifPresent(charts::add);
    Optional<LocalDateTime> midnight = problem.firstDay().map(LocalDate::atStartOfDay);
    charts.add(TruckTimeline.of(problem, plan, Tables.named(tables, "trips")).byTheClock(midnight));
    charts.add(
        LevelChart.of(Tables.named(tables, "levels"), "time", unit("amount")).byTheClock(midnight));
    String person = problem.drivers().isEmpty() ? "Truck " : "Driver ";
    RoutingFiles.driverSheets(problem, plan)
        .forEach((id, sheet) -> charts.add(new Handout(person + id, sheet)));
    return charts;
  }

  @Override
  public RouteMaps maps(Scenery scenery) {
    return new RouteMaps(
        new RouteMaps.Sites(
            problem.depot(), problem.customers(), problem.sources(), problem::position),
        problem::startingSite,
        problem.isGeographic(),
        unit("length"),
        scenery);
  }
}
