package io.forager.lotsizing;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.lotsizing.internal.format.Formats;
import io.forager.lotsizing.internal.format.PlanReader;
import io.forager.lotsizing.internal.format.Schemas;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.report.PlanTables;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Reads problems and plans, and turns plans into tables. A problem is a folder or workbook with
 * {@code products} and {@code demand}, and as needed {@code capacity}, {@code bom}, {@code
 * receipts}, {@code firm}, {@code stock}, {@code lanes} and {@code settings}; or a Trigeiro or
 * multi-plant benchmark file. The content tells which.
 */
public final class LotSizingFiles {
  private LotSizingFiles() {}

  /** Reads a problem. */
  public static LotSizingProblem.Builder read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a problem, with options for what its files leave ambiguous. */
  public static LotSizingProblem.Builder read(Path path, ReadOptions options) {
    return new LotSizingProblem.Builder(Formats.read(path, options));
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.columns();
  }

  /**
   * The tables {@code production}, {@code shipments}, {@code stock}, {@code load}, {@code costs}
   * and {@code grid}. Where they apply, {@code purchases}, {@code setups} and {@code late} follow,
   * and {@code changes} for a plan that was solved from a start.
   */
  public static List<Table> tables(LotSizingProblem problem, ProductionPlan plan) {
    return PlanTables.of(
        plan.plan.on(problem.instance),
        problem.lotForLot(plan).plan,
        plan.earlier == null ? null : plan.earlier.on(problem.instance));
  }

  /** Reads {@code production}, {@code shipments} and {@code setups} from a folder or workbook. */
  public static ProductionPlan readPlan(LotSizingProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /** Reads a plan, with options for what its files leave ambiguous. */
  public static ProductionPlan readPlan(LotSizingProblem problem, Path path, ReadOptions options) {
    return readPlan(problem, path, options, book -> PlanReader.read(problem.instance, book));
  }

  /**
   * Reads a plan that was saved in an earlier period, as the start of planning anew. The periods'
   * labels tell how many have passed, and what started in those is left out.
   */
  public static ProductionPlan readEarlierPlan(
      LotSizingProblem problem, Path path, ReadOptions options) {
    return readPlan(
        problem,
        path,
        options,
        book -> PlanReader.readEarlier(problem.instance, book, OptionalInt.empty()));
  }

  /** The same where the labels do not tell, as when both plans count their periods from 1. */
  public static ProductionPlan readEarlierPlan(
      LotSizingProblem problem, Path path, int periodsPassed, ReadOptions options) {
    OptionalInt passed =
        OptionalInt.of(Require.atLeast("the number of periods that have passed", periodsPassed, 0));
    return readPlan(
        problem, path, options, book -> PlanReader.readEarlier(problem.instance, book, passed));
  }

  private static ProductionPlan readPlan(
      LotSizingProblem problem, Path path, ReadOptions options, Function<Book, Plan> reader) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    ProductionPlan plan = new ProductionPlan(reader.apply(Book.open(path, receipt)));
    receipt.finish();
    return plan;
  }
}
