package io.forager.cli.internal.network;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.AssignmentProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that complete a network, for both commands. */
final class NetworkFlags {
  @Option(
      names = "--toll-weight",
      paramLabel = "W",
      description = "The time that a unit of toll is worth (default: 0).")
  private @Nullable Double tollWeight;

  @Option(
      names = "--distance-weight",
      paramLabel = "W",
      description = "The time that a unit of length is worth (default: 0).")
  private @Nullable Double distanceWeight;

  @Option(
      names = "--first-thru-node",
      paramLabel = "N",
      description =
          "No route passes through a node with a lower number (default: the TNTP tag, or 1).")
  private @Nullable Integer firstThruNode;

  @Option(
      names = "--demand-factor",
      paramLabel = "F",
      description = "Multiply all demand (default: 1).")
  private double demandFactor = 1;

  @Option(
      names = "--interactions",
      paramLabel = "FILE",
      description = "Flows that slow other links: a table link,other,weight or a matrix.")
  private @Nullable Path interactions;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "Positions for the report's map: a table id,x,y or a TNTP node file.")
  private @Nullable Path nodes;

  void apply(AssignmentProblem.Builder network, ReadOptions options) {
    Optional.ofNullable(tollWeight).ifPresent(network::tollWeight);
    Optional.ofNullable(distanceWeight).ifPresent(network::distanceWeight);
    Optional.ofNullable(firstThruNode).ifPresent(network::firstThruNode);
    network.demandFactor(demandFactor);
    if (interactions != null) {
      AssignmentFiles.addInteractions(network, interactions, options);
    }
    if (nodes != null) {
      AssignmentFiles.addNodes(network, nodes, options);
    }
  }

  /**
   * The main inputs and these flags' files; none without main inputs, since the example takes the
   * flags too.
   */
  List<Path> with(List<Path> main) {
    return main.isEmpty()
        ? main
        : Stream.concat(main.stream(), Stream.of(interactions, nodes).filter(Objects::nonNull))
            .toList();
  }

  /** Explains a lone file, which the reader of folders could only call a single file. */
  static Path requireTables(Path only) {
    if (Files.isRegularFile(only) && !InputFile.isWorkbook(only)) {
      throw new InputException(
          only
              + " is a single file; give the demand after it, or a folder or workbook with the"
              + " tables links and demand");
    }
    return only;
  }
}
