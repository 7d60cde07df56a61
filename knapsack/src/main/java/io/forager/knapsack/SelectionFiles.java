package io.forager.knapsack;

import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.format.PlanTables;
import io.forager.knapsack.internal.format.ProjectTables;
import io.forager.knapsack.internal.format.Schemas;
import io.forager.knapsack.internal.model.Instance;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads selections and plans, and turns plans into tables. A selection is a folder or workbook with
 * {@code projects} and {@code criteria}, and as needed {@code budgets}, {@code rules}, {@code
 * settings}, {@code terms} and {@code comparisons}. Rule files lie in the folder, or beside the
 * workbook.
 */
public final class SelectionFiles {
  private SelectionFiles() {}

  /** Reads a selection. */
  public static SelectionProblem.Builder read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a selection with these options. */
  public static SelectionProblem.Builder read(Path path, ReadOptions options) {
    return read(path, options, List.of());
  }

  /** Also reads these columns of the projects, as {@linkplain PortfolioRules#measure measures}. */
  public static SelectionProblem.Builder read(
      Path path, ReadOptions options, Collection<String> measures) {
    return new SelectionProblem.Builder(ProjectTables.read(path, options, measures));
  }

  /**
   * The tables {@code ranking}, {@code selected}, {@code spending}, {@code weights} and {@code
   * ratings}, and in a programme {@code schedule}.
   */
  public static List<Table> tables(SelectionProblem problem, Portfolio portfolio) {
    Instance instance = problem.appraisal.instance();
    boolean[] plan = problem.knapsack().marks(portfolio);
    return Stream.of(
            List.of(PlanTables.ranking(problem.appraisal, plan)),
            PlanTables.of(instance, plan, "score"),
            List.of(PlanTables.weights(problem.appraisal), PlanTables.ratings(problem.appraisal)),
            PlanTables.schedule(instance, plan))
        .flatMap(List::stream)
        .toList();
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.ofSelection();
  }

  /** Reads the table {@code selected} from a folder or workbook. */
  public static Portfolio readPlan(SelectionProblem problem, Path path) {
    return readPlan(problem, path, ReadOptions.defaults());
  }

  /** Reads that table with these options. */
  public static Portfolio readPlan(SelectionProblem problem, Path path, ReadOptions options) {
    return KnapsackFiles.readPlan(problem.knapsack(), path, options);
  }
}
