package io.forager.benchmarks.network;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.Result;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.Flows;
import io.forager.networkdesign.NetworkInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Networks as modellers keep them, against their reference values. */
final class PracticeSuites {
  private static final String FOLDER = "network/practice/";

  /** Lima's centroids are its nodes below this number. */
  private static final int LIMA_FIRST_THRU_NODE = 1000;

  /**
   * Each network is solved this often and the fastest counts, so that the compiler has warmed up.
   */
  private static final int REPEATS = 5;

  private PracticeSuites() {}

  static void reference(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "assign-practice",
            "network",
            "setting",
            "quantity",
            "value",
            "relative error",
            "rounds",
            "seconds");
    for (Map<String, String> row : protocol.referenceRows(FOLDER + "reference.csv")) {
      String name = Protocol.cell(row, "file");
      String setting = Protocol.cell(row, "setting");
      String quantity = Protocol.cell(row, "quantity");
      if (name.contains("/") || !protocol.wantsInstance(name)) {
        continue;
      }
      AssignmentProblem problem = read(protocol, name, setting);
      Result<Flows> result =
          Stream.generate(() -> AssignmentSolvers.standard().solve(problem, protocol.untimed()))
              .limit(REPEATS)
              .min(Comparator.comparing(Result::elapsed))
              .orElseThrow();
      double value =
          quantity.equals("Beckmann") ? result.objective() : result.solution().totalCost();
      table.row(
          name,
          setting,
          quantity,
          value,
          String.format(
              Locale.ROOT, "%.1e", Math.abs(value / AssignmentSuites.number(row, "value") - 1)),
          result.iterations(),
          Protocol.rounded(result.elapsed().toNanos() / 1e9, 3));
    }
    protocol.print(table.build());
  }

  private static AssignmentProblem read(Protocol protocol, String name, String setting) {
    ReadOptions.Builder options = ReadOptions.builder().warningListener(warning -> {});
    NetworkInput.Builder input = NetworkInput.builder(protocol.data(FOLDER + name));
    if (name.equals("conical")) {
      return conical(protocol);
    }
    if (!name.equals("lima")) {
      return AssignmentFiles.read(input.build(), options.build()).build();
    }
    boolean withTurns = setting.equals("only listed movements");
    return AssignmentFiles.read(
            input.lengthUnit("ft").zonesAreNodes(true).build(),
            (withTurns ? options : options.ignore("movement")).build())
        .firstThruNode(LIMA_FIRST_THRU_NODE)
        .onlyListedTurns(withTurns)
        .build();
  }

  /** The data has its flows, with no column that names the curve. */
  private static AssignmentProblem conical(Protocol protocol) {
    try {
      List<String> lines =
          Files.readAllLines(protocol.data(FOLDER + "conical/SiouxFalls_conical_flow.csv"));
      Path links = Files.createTempFile("conical", ".csv");
      try {
        Files.write(
            links,
            Stream.concat(
                    Stream.of(lines.get(0) + ",curve"),
                    lines.stream().skip(1).map(line -> line + ",conical"))
                .toList());
        return AssignmentFiles.read(
                links,
                protocol.data("network/SiouxFalls_trips.tntp"),
                ReadOptions.builder().ignore("flow").build())
            .build();
      } finally {
        Files.delete(links);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
