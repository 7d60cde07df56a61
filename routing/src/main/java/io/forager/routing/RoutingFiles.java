package io.forager.routing;

import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.internal.format.DriverSheets;
import io.forager.routing.internal.format.Formats;
import io.forager.routing.internal.format.RoadefSolution;
import io.forager.routing.internal.format.Schemas;
import io.forager.routing.internal.format.StopsTable;
import io.forager.routing.internal.format.TimedPlanTables;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Visit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads problems and plans in continuous time, and turns plans into tables. A problem is a CIRP or
 * ROADEF file, or a folder or workbook with {@code settings}, {@code depot}, {@code customers} and
 * {@code trucks}. The content tells which.
 */
public final class RoutingFiles {
  private RoutingFiles() {}

  /** Whether a path holds a problem by day, and so is for {@link DailyRoutingFiles}. */
  public static boolean isDaily(Path path, ReadOptions options) {
    return Formats.isDaily(path, options);
  }

  /** Reads a problem. */
  public static RoutingProblem.Builder read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a problem. */
  public static RoutingProblem.Builder read(Path path, ReadOptions options) {
    return new RoutingProblem.Builder(Formats.readTimed(path, options));
  }

  /** The tables and columns of both kinds of problem, a row each. */
  public static Table columns() {
    return Schemas.columns();
  }

  /**
   * The tables {@code stops}, {@code vehicles}, {@code levels}, {@code shortages} and {@code
   * trips}.
   */
  public static List<Table> tables(RoutingProblem problem, Schedule schedule) {
    return problem
        .instance
        .geography()
        .locate(new TimedPlanTables(problem.instance, problem.visits(schedule)).all());
  }

  /**
   * The table {@code changes}: each visit that a plan has moved to another truck or day, dropped,
   * added, or only adjusted in time or quantity.
   */
  public static Table changes(RoutingProblem problem, Schedule earlier, Schedule schedule) {
    List<Visit> plan = problem.visits(schedule);
    return new TimedPlanTables(problem.instance, plan)
        .changes(new EarlierPlan(problem.instance, problem.visits(earlier)), plan);
  }

  /**
   * What each driver does, line by line and in clock times, by the driver's id. If the problem has
   * no drivers, there is a sheet for each truck. Times are taken to be hours.
   */
  public static Map<String, Table> driverSheets(RoutingProblem problem, Schedule schedule) {
    return DriverSheets.of(problem.instance, problem.visits(schedule));
  }

  /** The text of a ROADEF solution file, for a problem that was read from that challenge's XML. */
  public static String roadefSolution(RoutingProblem problem, Schedule schedule) {
    return RoadefSolution.write(problem.instance, problem.visits(schedule));
  }

  /** Reads {@code stops} from a folder or workbook, or a ROADEF solution file. */
  public static Schedule readPlan(RoutingProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /**
   * Reads {@code stops} from a folder or workbook, or a ROADEF solution file. Times and quantities
   * that are empty are worked out.
   */
  public static Schedule readPlan(RoutingProblem problem, Path path, ReadOptions options) {
    return readPlan(problem, path, options, false);
  }

  /**
   * Reads a plan to start from. The stops of trucks and customers that the problem no longer has
   * are left out, with a warning.
   */
  public static Schedule readEarlierPlan(RoutingProblem problem, Path path, ReadOptions options) {
    return readPlan(problem, path, options, true);
  }

  private static Schedule readPlan(
      RoutingProblem problem, Path path, ReadOptions options, boolean earlier) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    Input input = Input.open(path, receipt);
    List<Visit> plan =
        !input.isBook() && RoadefSolution.suits(problem.instance)
            ? RoadefSolution.read(problem.instance, input.text())
            : StopsTable.read(input.requireBook(), problem.instance, earlier);
    receipt.finish();
    return problem.schedule(plan);
  }
}
