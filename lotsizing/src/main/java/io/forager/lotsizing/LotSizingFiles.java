package io.forager.lotsizing;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.lotsizing.internal.format.Formats;
import io.forager.lotsizing.internal.format.PlanTables;
import io.forager.lotsizing.internal.format.Schemas;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads problems and plans, and turns plans into tables. A problem is a folder or workbook with
 * {@code products} and {@code demand}, and as needed {@code capacity}, {@code stock}, {@code lanes}
 * and {@code settings}; or a Trigeiro or multi-plant benchmark file. The content tells which.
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
   * The tables {@code production}, {@code shipments}, {@code stock}, {@code load} and {@code
   * costs}.
   */
  public static List<Table> tables(LotSizingProblem problem, ProductionPlan plan) {
    Plan own = plan.plan.on(problem.instance);
    return PlanTables.write(own, new Ledger(own));
  }

  /** Reads {@code production} and {@code shipments} from a folder or workbook. */
  public static ProductionPlan readPlan(LotSizingProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /** Reads a plan, with options for what its files leave ambiguous. */
  public static ProductionPlan readPlan(LotSizingProblem problem, Path path, ReadOptions options) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    ProductionPlan plan =
        new ProductionPlan(PlanTables.read(problem.instance, Book.open(path, receipt)));
    receipt.finish();
    return plan;
  }
}
