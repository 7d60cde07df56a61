package io.forager.lotsizing;

import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.lotsizing.internal.format.BenchmarkFiles;
import io.forager.lotsizing.internal.format.PlanTables;
import io.forager.lotsizing.internal.format.PlannerTables;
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
    return new LotSizingProblem.Builder(
        Book.isBook(path)
            ? PlannerTables.read(Book.open(path, options))
            : BenchmarkFiles.read(TextFile.read(path, options)));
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
    return new ProductionPlan(PlanTables.read(problem.instance, Book.open(path, options)));
  }
}
