package io.forager.knapsack;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.format.Formats;
import io.forager.knapsack.internal.format.PlanTables;
import io.forager.knapsack.internal.format.Schemas;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Reads problems and plans, and turns plans into tables. A problem is a table {@code
 * id,value,cost}; a folder or workbook with {@code items}, {@code budgets} and {@code rules}; or a
 * {@code .kp}, OR-Library or Pabulib file. The content tells which.
 */
public final class KnapsackFiles {
  private KnapsackFiles() {}

  /** Reads a problem. A single table gives no budget. */
  public static KnapsackProblem.Builder read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a problem with these options. */
  public static KnapsackProblem.Builder read(Path path, ReadOptions options) {
    return read(path, 1, options);
  }

  /** Reads one of the problems in an OR-Library file, counted from 1. */
  public static KnapsackProblem.Builder read(Path path, int instance, ReadOptions options) {
    return read(path, instance, options, List.of());
  }

  /** Also reads these columns of the items, as {@linkplain PortfolioRules#measure measures}. */
  public static KnapsackProblem.Builder read(
      Path path, int instance, ReadOptions options, Collection<String> measures) {
    return new KnapsackProblem.Builder(Formats.read(path, instance, options, measures));
  }

  /** The tables {@code selected} and {@code spending}, and in a programme {@code schedule}. */
  public static List<Table> tables(KnapsackProblem problem, Portfolio portfolio) {
    boolean[] plan = problem.marks(portfolio);
    return Stream.of(
            PlanTables.of(problem.instance, plan, "value"),
            PlanTables.schedule(problem.instance, plan))
        .flatMap(List::stream)
        .toList();
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.ofKnapsack();
  }

  /** Reads the table {@code selected} from a folder or workbook. */
  public static Portfolio readPlan(KnapsackProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /** Reads that table with these options. */
  public static Portfolio readPlan(KnapsackProblem problem, Path path, ReadOptions options) {
    Receipt receipt = Receipt.ofPlan(options, problem.reading());
    Map<String, OptionalInt> selected = PlanTables.read(problem.instance, Book.open(path, receipt));
    receipt.finish();
    Map<String, Integer> starts = new HashMap<>();
    selected.forEach((id, start) -> start.ifPresent(year -> starts.put(id, year)));
    return new Portfolio(List.copyOf(selected.keySet()), starts);
  }
}
