package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.Choices;
import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.fuzzy.Sampling;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.Portfolio;
import io.forager.knapsack.SelectionExamples;
import io.forager.knapsack.SelectionFiles;
import io.forager.knapsack.SelectionProblem;
import io.forager.knapsack.WhatIf;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager select}. */
@Command(
    name = "select",
    description = "Score projects, and choose them under budgets and rules.",
    footer = {
      "%nSolvers: standard, genetic, cp-sat, rank-by-score, rank-by-ratio.",
      "%nExample:",
      "  forager select --example --why 5 --report projects.html"
    })
public final class SelectCommand extends PortfolioCommand<SelectionProblem> {
  private static final int MOST_EXPLAINED_UNASKED = 100;

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A folder or workbook with projects, criteria, budgets and rules.")
  private @Nullable Path input;

  @Option(
      names = "--scoring",
      paramLabel = "KIND",
      order = 7,
      description = "weighted-sum or topsis; it overrides the input.")
  private @Nullable String scoring;

  @Option(
      names = "--weighting",
      paramLabel = "KIND",
      order = 8,
      description = "given, pairwise or entropy; it overrides the input.")
  private @Nullable String weighting;

  @Option(
      names = "--paper-sampling",
      order = 9,
      description = "Take centroids from 101 points, as the paper does, and not exactly.")
  private boolean paperSampling;

  @Option(
      names = "--paper-rounding",
      order = 10,
      description = "Round weights, ratings and cost terms as the paper's tables do.")
  private boolean paperRounding;

  @Override
  public Map<String, String> exampleFiles() {
    return SelectionExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Optional<DemoCase> demo() {
    return Optional.of(new DemoCase("Project selection", "standard", "3.675 (rounded inputs)"));
  }

  @Override
  public Table columns() {
    return SelectionFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return Stream.ofNullable(input).toList();
  }

  @Override
  protected List<String> tableNames() {
    return tableNamesWith("ranking", "weights", "ratings", "ranges");
  }

  @Override
  protected SelectionProblem read(ReadOptions options) {
    return score(SelectionFiles.read(inputs().get(0), options, measures()));
  }

  @Override
  protected SelectionProblem example() {
    return score(SelectionExamples.paper().toBuilder());
  }

  @Override
  protected Story story(SelectionProblem problem, Portfolio plan) {
    Story story = story(problem, plan, "Fund", "project", "Total score");
    problem
        .consistencyRatio()
        .ifPresent(ratio -> story.figure("Consistency ratio", Words.number(ratio, 2)));
    return story;
  }

  @Override
  protected List<Table> tables(SelectionProblem problem, Portfolio plan) {
    List<Table> tables = new ArrayList<>(SelectionFiles.tables(problem, plan));
    tables.addAll(furtherTables(problem, plan));
    if (explains(problem)) {
      tables.add(WhatIf.weightRanges(problem, plan, answers(problem, plan).explanationOptions()));
    }
    return tables;
  }

  @Override
  protected List<Chart> charts(SelectionProblem problem, Portfolio plan) {
    return Stream.of(
            PortfolioCharts.ofYears(answers(problem, plan)),
            List.of(
                PortfolioCharts.valueAgainstCost(problem.knapsack(), plan, "Score"),
                PortfolioCharts.contributions(problem)),
            PortfolioCharts.ofBudgets(answers(problem, plan), "score"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  KnapsackProblem knapsack(SelectionProblem problem) {
    return problem.knapsack();
  }

  @Override
  boolean explainsUnasked(SelectionProblem problem) {
    return problem.projects().size() <= MOST_EXPLAINED_UNASKED;
  }

  private SelectionProblem score(SelectionProblem.Builder builder) {
    if (scoring != null) {
      builder.scoring(Choices.parse("--scoring", scoring, SelectionProblem.Scoring.class));
    }
    if (weighting != null) {
      builder.weighting(Choices.parse("--weighting", weighting, SelectionProblem.Weighting.class));
    }
    builder
        .sampling(paperSampling ? Sampling.matlab() : Sampling.exact())
        .paperRounding(paperRounding);
    SelectionProblem problem = withFlags(builder, SelectionProblem.Builder::build);
    problem.warnings().forEach(this::warn);
    return problem;
  }
}
