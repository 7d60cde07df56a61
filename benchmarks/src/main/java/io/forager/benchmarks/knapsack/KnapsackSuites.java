package io.forager.benchmarks.knapsack;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.Result;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.knapsack.KnapsackFiles;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.KnapsackSolvers;
import io.forager.knapsack.Portfolio;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The suites of project selection and the knapsack. */
public final class KnapsackSuites {
  private static final int WARM_UPS = 100;
  private static final int TIMED_SOLVES = 5;

  private KnapsackSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "knapsack-classic",
            "Pisinger, kplib and Pabulib: time to a proof, beside OR-Tools with 1 s",
            KnapsackSuites::classic),
        new Suite(
            "knapsack-jooken",
            "Jooken's hard instances in 30 s, beside OR-Tools; run with JAVA_OPTS=-Xmx4g",
            protocol ->
                oneBudget("knapsack-jooken", protocol, "jooken/").run(1, protocol.timed(30))),
        new Suite(
            "knapsack-mknap1",
            "OR-Library's small problems with several budgets: proofs",
            protocol -> severalBudgets("knapsack-mknap1", protocol, "orlib/mknap1")),
        new Suite(
            "knapsack-chu-beasley",
            "instances 1, 11 and 21 of each file in 10 s, beside CP-SAT alone",
            protocol ->
                severalBudgets("knapsack-chu-beasley", protocol, "orlib/mknapcb.*#(1|11|21)$")),
        new Suite(
            "knapsack-mmkp",
            "Khan's multiple-choice files in 10 s, beside CP-SAT",
            ProgrammeSuites::multipleChoice),
        new Suite(
            "knapsack-programme",
            "generated programmes of 20 to 2,000 projects over 10 years in 30 s, beside CP-SAT; run"
                + " with JAVA_OPTS=-Xmx2g",
            ProgrammeSuites::generated),
        new Suite(
            "knapsack-frontier",
            "whole frontiers of cost and of two criteria",
            ProgrammeSuites::frontiers),
        new Suite(
            "knapsack-select",
            "scoring and selecting 10,000 generated projects",
            SelectionSuites::large),
        new Suite(
            "knapsack-paper",
            "the paper's ten projects, as printed and unrounded",
            SelectionSuites::paper));
  }

  private static void classic(Protocol protocol) {
    String files = "(pisinger|kplib|pabulib)/";
    if (protocol.wantsSolver("standard")) {
      warmTimes(protocol, files);
    }
    oneBudget("knapsack-classic", protocol, files).run(1, protocol.timed(1));
  }

  private static void warmTimes(Protocol protocol, String files) {
    Map<String, KnapsackProblem> problems = new LinkedHashMap<>();
    references(protocol, files).stream()
        .filter(row -> protocol.wantsInstance(name(row)))
        .forEach(row -> problems.put(name(row), read(protocol, row)));
    for (int round = 0; round < WARM_UPS; round++) {
      problems.values().forEach(KnapsackSolvers.standard()::solve);
    }
    Table.Builder table =
        Table.builder("knapsack-classic-times", "instance", "status", "median ms", "longest ms");
    DoubleAdder total = new DoubleAdder();
    problems.forEach(
        (name, problem) -> {
          List<Result<Portfolio>> results =
              Stream.generate(() -> KnapsackSolvers.standard().solve(problem))
                  .limit(TIMED_SOLVES)
                  .toList();
          double[] millis =
              results.stream()
                  .mapToDouble(result -> result.elapsed().toNanos() / 1e6)
                  .sorted()
                  .toArray();
          total.add(name.startsWith("pabulib") ? 0 : millis[TIMED_SOLVES / 2]);
          table.row(
              name,
              results.get(0).status().name(),
              Protocol.rounded(millis[TIMED_SOLVES / 2], 2),
              Protocol.rounded(millis[TIMED_SOLVES - 1], 2));
        });
    protocol.print(
        table
            .row("Pisinger and kplib together", null, Protocol.rounded(total.sum(), 2), null)
            .build());
  }

  private static QualityRunner<KnapsackProblem> oneBudget(
      String name, Protocol protocol, String files) {
    return runner(name, protocol, files)
        .solver("or-tools", new OrToolsKnapsack())
        .solver("cp-sat", KnapsackSolvers.cpSat());
  }

  private static void severalBudgets(String name, Protocol protocol, String files) {
    runner(name, protocol, files)
        .solver("cp-sat", KnapsackSolvers.cpSat())
        .solver("genetic", KnapsackSolvers.genetic())
        .run(1, protocol.timed(10));
  }

  private static QualityRunner<KnapsackProblem> runner(
      String name, Protocol protocol, String files) {
    QualityRunner<KnapsackProblem> runner = new QualityRunner<>(name, protocol);
    references(protocol, files)
        .forEach(
            row ->
                runner.instance(
                    name(row),
                    () -> read(protocol, row),
                    Double.parseDouble(Protocol.cell(row, "value"))));
    return runner.tolerance(1e-12).solver("standard", KnapsackSolvers.standard());
  }

  private static List<Map<String, String>> references(Protocol protocol, String files) {
    Pattern wanted = Pattern.compile(files);
    return protocol.referenceRows("knapsack/reference.csv").stream()
        .filter(row -> wanted.matcher(name(row)).lookingAt())
        .toList();
  }

  private static String name(Map<String, String> row) {
    String file = Protocol.cell(row, "file");
    return file.startsWith("orlib") ? file + "#" + Protocol.cell(row, "instance") : file;
  }

  private static KnapsackProblem read(Protocol protocol, Map<String, String> row) {
    return KnapsackFiles.read(
            protocol.data("knapsack/" + Protocol.cell(row, "file")),
            Integer.parseInt(Protocol.cell(row, "instance")),
            ReadOptions.defaults())
        .build();
  }
}
