package io.forager.benchmarks.knapsack;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.core.Status;
import io.forager.core.internal.random.SplitMix;
import io.forager.core.table.Table;
import io.forager.knapsack.KnapsackFiles;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.KnapsackSolvers;
import io.forager.knapsack.WhatIf;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Groups, years and frontiers. */
final class ProgrammeSuites {
  private static final String FOLDER = "knapsack/programme/";
  private static final int FIRST_YEAR = 2027;
  private static final int YEARS = 10;
  private static final int ALTERNATIVES = 3;

  /** The budgets pay for this share of all middle alternatives. */
  private static final double FUNDED_SHARE = 0.6;

  private ProgrammeSuites() {}

  /** The reference is the optimum where one is known, and else the file's upper bound. */
  static void multipleChoice(Protocol protocol) {
    QualityRunner<KnapsackProblem> runner = new QualityRunner<>("knapsack-mmkp", protocol);
    references(protocol, "optimum|upper bound")
        .forEach(
            row ->
                runner.instance(
                    Protocol.cell(row, "file"),
                    () -> read(protocol, row),
                    Double.parseDouble(Protocol.cell(row, "value"))));
    withSolvers(runner).run(3, protocol.timed(10));
  }

  static void generated(Protocol protocol) {
    QualityRunner<KnapsackProblem> runner = new QualityRunner<>("knapsack-programme", protocol);
    for (int projects : new int[] {20, 200, 2000}) {
      runner.instance(projects + " plain", () -> programme(projects, false), Double.NaN);
      runner.instance(projects + " with rules", () -> programme(projects, true), Double.NaN);
    }
    withSolvers(runner)
        .solver("rank-by-ratio", KnapsackSolvers.rankByRatio())
        .run(1, protocol.timed(30));
  }

  /** Each is timed once, so that the first finds the JVM cold. */
  static void frontiers(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "knapsack-frontier",
            "file",
            "frontier",
            "points",
            "reference",
            "all proven",
            "seconds");
    for (Map<String, String> row : references(protocol, "corners.*|non-dominated points")) {
      boolean ofCost = Protocol.cell(row, "quantity").startsWith("corners");
      if (protocol.wantsInstance(Protocol.cell(row, "file") + (ofCost ? " cost" : " criteria"))) {
        KnapsackProblem problem = read(protocol, row);
        long start = System.nanoTime();
        Table frontier =
            ofCost
                ? WhatIf.frontier(problem, protocol.untimed())
                : WhatIf.frontier(problem, "1", "2", protocol.untimed());
        table.row(
            Protocol.cell(row, "file"),
            ofCost ? "cost" : "two criteria",
            frontier.rows().size(),
            Protocol.cell(row, "value"),
            !frontier.column("status").contains(Status.FEASIBLE.name()),
            Protocol.rounded((System.nanoTime() - start) / 1e9, 2));
      }
    }
    protocol.print(table.build());
  }

  private static QualityRunner<KnapsackProblem> withSolvers(QualityRunner<KnapsackProblem> runner) {
    return runner
        .solver("standard", KnapsackSolvers.standard())
        .solver("cp-sat", KnapsackSolvers.cpSat());
  }

  private static List<Map<String, String>> references(Protocol protocol, String quantities) {
    return protocol.referenceRows(FOLDER + "reference.csv").stream()
        .filter(row -> Protocol.cell(row, "quantity").matches(quantities))
        .toList();
  }

  private static KnapsackProblem read(Protocol protocol, Map<String, String> row) {
    return KnapsackFiles.read(protocol.data(FOLDER + Protocol.cell(row, "file"))).build();
  }

  /**
   * Projects of lognormal size and merit. Each further alternative takes a year more, costs 2.5
   * times as much and is worth twice as much. With rules, a fifth of the projects must have an
   * alternative, a tenth wait for another, and unspent money is carried forward.
   */
  private static KnapsackProblem programme(int projects, boolean hasRules) {
    RandomGenerator random = new SplitMix(projects);
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder().costEscalation(0.03).discountRate(0.05).carryForward(hasRules);
    double middleCosts = 0;
    for (int project = 0; project < projects; project++) {
      double size = 500 * Math.exp(random.nextGaussian(0, 0.8));
      List<String> ids = addAlternatives(builder, project, size, random);
      middleCosts += 2.5 * size;
      if (hasRules && project % 5 == 0) {
        builder.exactlyOne("project " + project, ids);
      } else {
        builder.atMostOne("project " + project, ids);
      }
      if (hasRules && project % 10 == 9) {
        builder.after(
            ids.get(random.nextInt(ALTERNATIVES)),
            random.nextInt(project) + "." + random.nextInt(ALTERNATIVES));
      }
    }
    for (int year = 0; year < YEARS; year++) {
      builder.yearBudget(FIRST_YEAR + year, Math.rint(FUNDED_SHARE * middleCosts / YEARS));
    }
    return builder.build();
  }

  private static List<String> addAlternatives(
      KnapsackProblem.Builder builder, int project, double size, RandomGenerator random) {
    double merit = Math.exp(random.nextGaussian(0, 0.4));
    int earliest = FIRST_YEAR + (random.nextBoolean() ? 0 : random.nextInt(YEARS / 2));
    List<String> ids = new ArrayList<>();
    for (int kind = 0; kind < ALTERNATIVES; kind++) {
      String id = project + "." + kind;
      double yearly = size * Math.pow(2.5, kind) * random.nextDouble(0.8, 1.2) / (kind + 1);
      builder
          .item(id, Math.rint(size * merit * Math.pow(2, kind) * random.nextDouble(0.85, 1.15)))
          .spendingProfile(
              id,
              random.doubles(kind + 1, 0.5, 1.5).map(share -> Math.rint(share * yearly)).toArray())
          .window(id, earliest, FIRST_YEAR + YEARS - 1);
      ids.add(id);
    }
    return ids;
  }
}
