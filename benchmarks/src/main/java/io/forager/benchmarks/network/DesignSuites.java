package io.forager.benchmarks.network;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.core.study.Trial;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.DesignSolvers;
import java.util.Map;

/** The targets of network design, and the paper's comparison. */
final class DesignSuites {
  private static final String SMALL = "hf16";
  private static final double TOLERANCE = 1e-5;

  private DesignSuites() {}

  static void reference(Protocol protocol) {
    runner("design-16-links", protocol, SMALL)
        .solver("standard", DesignSolvers.standard())
        .run(5, protocol.timed(1));
    runner("design-sioux-falls", protocol, "siouxfalls")
        .solver("standard", DesignSolvers.standard())
        .run(3, protocol.timed(10));
    runner("design-anaheim", protocol, "anaheim")
        .solver("standard", DesignSolvers.standard())
        .run(1, protocol.timed(60));
  }

  static void effort(Protocol protocol) {
    runner("design-effort", protocol, SMALL)
        .solver("standard", DesignSolvers.standard())
        .solver("diploid", DesignSolvers.diploid())
        .run(5, protocol.untimed())
        .ifPresent(
            result -> {
              Table.Builder table =
                  Table.builder("design-equilibria", "instance", "solver", "mean equilibria");
              result
                  .summaries()
                  .forEach(
                      summary ->
                          table.row(
                              summary.instance(),
                              summary.solver(),
                              Protocol.rounded(
                                  summary.trials().stream()
                                      .mapToLong(Trial::evaluations)
                                      .average()
                                      .orElse(Double.NaN),
                                  0)));
              protocol.print(table.build());
            });
  }

  static void paper(Protocol protocol) {
    runner("design-paper", protocol, "hf16_case1")
        .tolerance(1e-3)
        .solver("simple-ga", DesignSolvers.simpleGa())
        .solver("statistical-ga", DesignSolvers.statisticalGa())
        .solver("diploid", DesignSolvers.diploid())
        .run(100, protocol.untimed())
        .ifPresent(
            result ->
                result.tables().stream()
                    .filter(table -> !table.name().equals("runs"))
                    .forEach(protocol::print));
  }

  private static QualityRunner<DesignProblem> runner(
      String name, Protocol protocol, String family) {
    QualityRunner<DesignProblem> runner =
        new QualityRunner<DesignProblem>(name, protocol).tolerance(TOLERANCE);
    for (Map<String, String> row : protocol.referenceRows("network/cndp/reference.csv")) {
      String instance = Protocol.cell(row, "instance");
      if (instance.startsWith(family)) {
        runner.instance(
            instance + (interacts(row) ? " with interactions" : ""),
            () -> read(protocol, row),
            AssignmentSuites.number(row, "U_best"));
      }
    }
    return runner;
  }

  private static DesignProblem read(Protocol protocol, Map<String, String> row) {
    String stem = "network/cndp/" + Protocol.cell(row, "instance");
    return DesignFiles.read(protocol.data(stem + "_links.csv"), protocol.data(stem + "_demand.csv"))
        .theta(AssignmentSuites.number(row, "theta"))
        .investmentPower((int) AssignmentSuites.number(row, "investment_power"))
        .network(
            network -> {
              network.firstThruNode((int) AssignmentSuites.number(row, "first_thru_node"));
              if (interacts(row)) {
                AssignmentFiles.addInteractions(
                    network,
                    protocol.data("network/cndp/hf16_interactions.csv"),
                    ReadOptions.defaults());
              }
            })
        .build();
  }

  private static boolean interacts(Map<String, String> row) {
    return Protocol.cell(row, "interactions").equals("yes");
  }
}
