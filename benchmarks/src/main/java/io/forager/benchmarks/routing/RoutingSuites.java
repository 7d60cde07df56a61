package io.forager.benchmarks.routing;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.Progress;
import io.forager.core.Result;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.routing.DailyRoutingExamples;
import io.forager.routing.DailyRoutingFiles;
import io.forager.routing.DailyRoutingSolvers;
import io.forager.routing.RoutingExamples;
import io.forager.routing.RoutingFiles;
import io.forager.routing.RoutingSolvers;
import io.forager.routing.Schedule;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The inventory-routing suites. */
public final class RoutingSuites {
  private static final int DIGITS = 5;

  private RoutingSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return Stream.concat(FleetSuites.all().stream(), own().stream()).toList();
  }

  private static List<Suite> own() {
    return List.of(
        new Suite(
            "routing-dimacs",
            "DIMACS files by class in 10 s; add --seconds 60 for the longer target",
            RoutingSuites::dimacs),
        new Suite(
            "routing-cirp",
            "CIRP files in 2 s, beside a weak bound",
            protocol ->
                runner(
                        "routing-cirp",
                        protocol,
                        row -> file(row).startsWith("cirp/"),
                        "lower_bound",
                        path -> RoutingFiles.read(path).build())
                    .solver("standard", RoutingSolvers.standard())
                    .run(3, protocol.timed(2))),
        new Suite(
            "routing-ratio",
            "the default beside the four published solvers, 2 s each",
            PaperComparisons::ratio),
        new Suite(
            "routing-fleet",
            "the smallest fleet on the paper's generator, 2 s each",
            PaperComparisons::fleet),
        new Suite(
            "routing-large",
            "1,000 customers in both models and with drivers, 60 s; run with JAVA_OPTS=-Xmx2g",
            RoutingSuites::large),
        new Suite(
            "routing-paper",
            "the paper's four solvers at four sizes, 100 instances each",
            PaperComparisons::paper));
  }

  private static void dimacs(Protocol protocol) {
    Table.Builder table = Table.builder("routing-dimacs", "class", "files", "mean gap %");
    for (String kind : List.of("proven", "small", "large")) {
      runner(
              "routing-dimacs-" + kind,
              protocol,
              row -> kindOf(row).equals(kind),
              "best_known",
              path -> DailyRoutingFiles.read(path).build())
          .solver("standard", DailyRoutingSolvers.standard())
          .run(3, protocol.timed(10))
          .ifPresent(
              result ->
                  table.row(
                      kind,
                      result.summaries().size(),
                      Protocol.rounded(
                          100
                              * result.summaries().stream()
                                  .mapToDouble(summary -> summary.meanGap().orElse(Double.NaN))
                                  .average()
                                  .orElse(Double.NaN),
                          3)));
    }
    protocol.print(table.build());
  }

  private static String kindOf(Map<String, String> row) {
    if (!file(row).startsWith("dimacs/")) {
      return "other";
    }
    return Protocol.cell(row, "proven").equals("yes")
        ? "proven"
        : file(row).contains("/S_") ? "small" : "large";
  }

  private static String file(Map<String, String> row) {
    return Protocol.cell(row, "file");
  }

  private static <P> QualityRunner<P> runner(
      String name,
      Protocol protocol,
      Predicate<Map<String, String>> wanted,
      String reference,
      Function<Path, P> reader) {
    QualityRunner<P> runner = new QualityRunner<P>(name, protocol).tolerance(1e-6);
    protocol.referenceRows("routing/reference.csv").stream()
        .filter(wanted)
        .forEach(
            row ->
                runner.instance(
                    file(row).replaceAll(".*/|\\..*", ""),
                    () -> reader.apply(protocol.data("routing/" + file(row))),
                    Double.parseDouble(Protocol.cell(row, reference))));
    return runner;
  }

  private static void large(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "routing-large",
            "model",
            "objective",
            "shortfall",
            "seconds to no shortfall",
            "first such objective",
            "evaluations",
            "heap limit, MB");
    if (protocol.wantsInstance("drivers")) {
      addRow(
          table,
          "30 drivers, 14 days",
          RoutingSolvers.standard()
              .solve(RoutingExamples.heatingOil(1000, 30, 14, 1).build(), protocol.timed(60)));
    }
    if (protocol.wantsInstance("continuous")) {
      addRow(
          table,
          "continuous",
          RoutingSolvers.standard()
              .solve(RoutingExamples.week(1000, 34, 1).build(), protocol.timed(60)));
    }
    if (protocol.wantsInstance("daily")) {
      addRow(
          table,
          "daily",
          DailyRoutingSolvers.standard()
              .solve(DailyRoutingExamples.week(1000, 20, 1).build(), protocol.timed(60)));
    }
    protocol.print(table.build());
  }

  private static void addRow(Table.Builder table, String model, Result<Schedule> result) {
    Optional<Progress> first =
        result.history().stream().filter(step -> step.shortfall() == 0).findFirst();
    table.row(
        model,
        Words.number(result.objective(), DIGITS),
        Protocol.rounded(result.shortfall(), 3),
        Protocol.rounded(first.map(step -> step.elapsed().toMillis() / 1e3).orElse(Double.NaN), 2),
        first.map(step -> Words.number(step.objective(), DIGITS)).orElse(null),
        result.evaluations(),
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
