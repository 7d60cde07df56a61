package io.forager.routing;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.internal.format.Formats;
import io.forager.routing.internal.format.PlanTables;
import io.forager.routing.internal.format.Schemas;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads problems and plans in continuous time, and turns plans into tables. A problem is a CIRP
 * file, or a folder or workbook with {@code settings}, {@code depot}, {@code customers} and {@code
 * trucks}. The content tells which.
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

  /** The tables {@code stops}, {@code vehicles}, {@code levels} and {@code shortages}. */
  public static List<Table> tables(RoutingProblem problem, Schedule schedule) {
    return PlanTables.write(problem.instance, problem.visits(schedule));
  }

  /** Reads {@code stops} from a folder or workbook. */
  public static Schedule readPlan(RoutingProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /** Reads {@code stops} from a folder or workbook. */
  public static Schedule readPlan(RoutingProblem problem, Path path, ReadOptions options) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    Schedule plan = problem.schedule(PlanTables.read(Book.open(path, receipt), problem.draft));
    receipt.finish();
    return plan;
  }
}
