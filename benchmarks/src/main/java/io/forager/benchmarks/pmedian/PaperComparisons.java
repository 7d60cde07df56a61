package io.forager.benchmarks.pmedian;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.core.SolveOptions;
import io.forager.core.study.Summary;
import io.forager.core.table.Table;
import io.forager.pmedian.FuzzyGaSettings;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.PMedianSolvers;
import io.forager.pmedian.PlainGaSettings;
import java.util.List;

/** The three experiments of Jalali Varnamkhasti's paper. */
final class PaperComparisons {
  /** Table 6, percent above the optimum, in hundredths: quoted, not rebuilt. */
  private static final int[] SA = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 47, 35, 0, 0, 0, 27, 77, 11, 0, 0, 0, 14, 16, 0, 0, 9, 20,
    15, 0, 0, 4, 0, 0, 0, 40, 0, 0, 16
  };

  private static final int[] VNDS = {
    0, 29, 47, 0, 22, 0, 14, 20, 69, 32, 0, 0, 0, 3, 12, 0, 14, 4, 14, 0, 0, 0, 9, 11, 7, 4, 16, 20,
    5, 0, 0, 6, 10, 0, 0, 54, 18, 10, 0, 12
  };
  private static final int[] GA = {
    0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 23, 0, 0, 0, 0, 17, 0, 0, 0, 3, 22, 0, 0, 2, 7, 40, 0,
    0, 0, 7, 0, 2, 0, 0, 0, 10
  };
  private static final int[] FGA = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0
  };

  /**
   * For each number of nodes, the file with the most medians, as in the paper's Figures 7 and 8.
   */
  private static final String MOST_MEDIANS = "pmed(5|10|15|20|25|30|34|37|40)\\.";

  /** Stands in for the paper's 20 s on a Pentium 4, and repeats exactly. */
  private static final String DEFAULT_EVALUATIONS = "50000";

  private PaperComparisons() {}

  static void table(Protocol protocol) {
    Reference.runner("pmedian-paper-runs", protocol, "pmed\\d")
        .solver("fuzzy-ga", PMedianSolvers.fuzzyGa())
        .run(30, protocol.timed(200))
        .ifPresent(
            result -> {
              Table.Builder table =
                  Table.builder(
                      "pmedian-paper",
                      "instance",
                      "SA %",
                      "VNDS %",
                      "GA %",
                      "printed FGA %",
                      "our best %",
                      "our mean %");
              List<Reference> references = Reference.matching(protocol, "pmed\\d");
              for (int row = 0; row < references.size(); row++) {
                Reference reference = references.get(row);
                if (protocol.wantsInstance(reference.name())) {
                  Summary ours = result.summary(reference.name(), "fuzzy-ga");
                  table.row(
                      reference.name(),
                      SA[row] / 100.0,
                      VNDS[row] / 100.0,
                      GA[row] / 100.0,
                      FGA[row] / 100.0,
                      Protocol.rounded(
                          100 * (ours.best().orElse(Double.NaN) / reference.bestKnown() - 1), 3),
                      Protocol.rounded(100 * ours.meanGap().orElse(Double.NaN), 3));
                }
              }
              protocol.print(table.build());
            });
  }

  static void operators(Protocol protocol) {
    SolveOptions options =
        protocol.untimed().toBuilder()
            .evaluationLimit(
                Long.parseLong(protocol.setting("evaluations").orElse(DEFAULT_EVALUATIONS)))
            .build();
    QualityRunner<PMedianProblem> selections =
        Reference.runner("pmedian-selections", protocol, MOST_MEDIANS);
    for (PlainGaSettings.SelectionKind kind : PlainGaSettings.SelectionKind.values()) {
      selections.solver(
          kind.name(), PMedianSolvers.plainGa(PlainGaSettings.builder().selection(kind).build()));
    }
    selections.run(30, options);
    QualityRunner<PMedianProblem> crossovers =
        Reference.runner("pmedian-crossovers", protocol, MOST_MEDIANS);
    for (PlainGaSettings.CrossoverKind kind : PlainGaSettings.CrossoverKind.values()) {
      crossovers.solver(
          kind.name(), PMedianSolvers.plainGa(PlainGaSettings.builder().crossover(kind).build()));
    }
    // The paper's FGAC: the controller without hypermutation.
    crossovers
        .solver(
            "fuzzy",
            PMedianSolvers.fuzzyGa(
                FuzzyGaSettings.builder()
                    .hypermutationShare(0)
                    .patience(Integer.MAX_VALUE)
                    .build()))
        .run(30, options);
  }
}
