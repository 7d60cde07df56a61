package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.knapsack.KnapsackExamples;
import io.forager.knapsack.KnapsackFiles;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.Portfolio;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager knapsack}. */
@Command(
    name = "knapsack",
    description = "The most value within one budget or several.",
    footer = {
      "%nSolvers: standard, genetic, cp-sat, rank-by-score, rank-by-ratio.",
      "%nExample:",
      "  forager knapsack --example --budget 2000 --why Footbridge"
    })
public final class KnapsackCommand extends PortfolioCommand<KnapsackProblem> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A table id,value,cost; a folder or workbook with items, budgets and rules; a .kp,"
              + " OR-Library, multiple-choice or Pabulib file.")
  private @Nullable Path input;

  @Option(
      names = "--instance",
      paramLabel = "K",
      order = 7,
      description = "Which problem of an OR-Library file (default: 1).")
  private int instance = 1;

  @Override
  public Map<String, String> exampleFiles() {
    return KnapsackExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Table columns() {
    return KnapsackFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return Stream.ofNullable(input).toList();
  }

  @Override
  protected List<String> tableNames() {
    return tableNamesWith();
  }

  @Override
  protected KnapsackProblem read(ReadOptions options) {
    return withFlags(
        KnapsackFiles.read(inputs().get(0), instance, options, measures()),
        KnapsackProblem.Builder::build);
  }

  @Override
  protected KnapsackProblem example() {
    return withFlags(KnapsackExamples.streets().toBuilder(), KnapsackProblem.Builder::build);
  }

  @Override
  protected Story story(KnapsackProblem problem, Portfolio plan) {
    return story(problem, plan, "Take", "item", "Total value");
  }

  @Override
  protected List<Table> tables(KnapsackProblem problem, Portfolio plan) {
    return Stream.concat(
            KnapsackFiles.tables(problem, plan).stream(), furtherTables(problem, plan).stream())
        .toList();
  }

  @Override
  protected List<Chart> charts(KnapsackProblem problem, Portfolio plan) {
    return Stream.of(
            PortfolioCharts.ofYears(answers(problem, plan)),
            List.of(PortfolioCharts.valueAgainstCost(problem, plan, "Value")),
            PortfolioCharts.ofBudgets(answers(problem, plan), "value"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  KnapsackProblem knapsack(KnapsackProblem problem) {
    return problem;
  }

  @Override
  boolean explainsUnasked(KnapsackProblem problem) {
    return false;
  }
}
