package io.forager.pmedian;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Positions;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.pmedian.internal.format.Formats;
import io.forager.pmedian.internal.format.PlanTables;
import io.forager.pmedian.internal.format.Schemas;
import io.forager.pmedian.internal.model.Plan;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads problems and plans, and turns plans into tables. A problem is a table of points, a matrix,
 * a long table or a road table; a folder or workbook with {@code clients}, {@code sites} and {@code
 * distances} or {@code roads}; or a file of OR-Library, UflLib or TSPLIB. The content tells which.
 */
public final class PMedianFiles {
  private PMedianFiles() {}

  /** Reads a problem. Only some benchmark files give the number of facilities. */
  public static PMedianProblem.Builder read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a problem; {@link ReadOptions.Builder#column} names the columns of a long table. */
  public static PMedianProblem.Builder read(Path path, ReadOptions options) {
    return read(path, 1, options);
  }

  /** Reads one of the problems in a capacitated OR-Library file, counted from 1. */
  public static PMedianProblem.Builder read(Path path, int instance, ReadOptions options) {
    return new PMedianProblem.Builder(Formats.read(path, instance, options));
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.columns();
  }

  /** The tables {@code sites} and {@code assignment}. */
  public static List<Table> tables(PMedianProblem problem, Placement placement) {
    boolean costsCount =
        problem.hasFixedCosts() && problem.instance.question().goal().paysForSites();
    Plan plan = placement.plan.on(problem.instance);
    return List.of(
        new Positions(problem.isGeographic(), problem::siteCoordinates)
            .addTo(PlanTables.sites(plan, costsCount), "site"),
        new Positions(problem.isGeographic(), problem::clientCoordinates)
            .addTo(PlanTables.assignment(plan), "client"));
  }

  /** Reads those tables from a folder or workbook. */
  public static Placement readPlan(PMedianProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /**
   * Reads those tables. A client that {@code assignment} leaves out goes to its nearest open site.
   */
  public static Placement readPlan(PMedianProblem problem, Path path, ReadOptions options) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    Placement placement =
        new Placement(PlanTables.read(problem.instance, Book.open(path, receipt)));
    receipt.finish();
    return placement;
  }
}
