package io.forager.routing;

import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.internal.format.DailyPlanTables;
import io.forager.routing.internal.format.Dimacs;
import io.forager.routing.internal.format.Formats;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * Reads problems and plans by day, and writes plans. A problem is a DIMACS file, or a folder or
 * workbook whose {@code settings} give the {@code days}. The content tells which.
 */
public final class DailyRoutingFiles {
  private DailyRoutingFiles() {}

  /** Reads a problem. */
  public static DailyRoutingProblem.Builder read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a problem. */
  public static DailyRoutingProblem.Builder read(Path path, ReadOptions options) {
    return new DailyRoutingProblem.Builder(Formats.readDaily(path, options));
  }

  /** The tables {@code stops}, {@code routes} and {@code levels}. */
  public static List<Table> tables(DailyRoutingProblem problem, Schedule schedule) {
    return problem
        .instance
        .geography()
        .locate(DailyPlanTables.write(problem.instance, problem.visits(schedule)));
  }

  /** Reads {@code stops} from a folder or workbook, or a DIMACS solution file. */
  public static Schedule readPlan(DailyRoutingProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /** Reads {@code stops} from a folder or workbook, or a DIMACS solution file. */
  public static Schedule readPlan(DailyRoutingProblem problem, Path path, ReadOptions options) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    Input input = Input.open(path, receipt);
    Schedule plan =
        problem.schedule(
            input.isBook()
                ? DailyPlanTables.read(input.book(), problem.parts)
                : Dimacs.readPlan(problem.instance, input));
    receipt.finish();
    return plan;
  }

  /**
   * The text of a DIMACS solution file, which ends with the processor's name and the time taken.
   */
  public static String dimacsSolution(
      DailyRoutingProblem problem, Schedule schedule, String processor, Duration time) {
    return Dimacs.write(
        problem.instance, problem.visits(schedule), processor, time.toMillis() / 1e3);
  }
}
