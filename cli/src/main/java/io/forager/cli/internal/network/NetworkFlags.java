package io.forager.cli.internal.network;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.NetworkInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      description = "Positions and zones: a table id,x,y,zone or a TNTP node file.")
  private @Nullable Path nodes;

  @Option(
      names = "--turns",
      paramLabel = "FILE",
      description = "Turn penalties and bans: a table from,via,to,penalty or GMNS's movements.")
  private @Nullable Path turns;

  @Option(names = "--only-listed-turns", description = "Ban every turn that is not listed.")
  private boolean onlyListedTurns;

  @Option(
      names = "--zones-are-nodes",
      description = "Take zone z as node z, whatever zones the node table gives.")
  private boolean zonesAreNodes;

  @Option(
      names = "--length-unit",
      paramLabel = "UNIT",
      description = "The unit of lengths, such as ft; it overrules config.csv.")
  private @Nullable String lengthUnit;

  @Option(
      names = "--speed-unit",
      paramLabel = "UNIT",
      description = "The unit of speeds, such as mph; it overrules config.csv.")
  private @Nullable String speedUnit;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "The unit of the links' times (default: their header's, or min).")
  private @Nullable String timeUnit;

  @Option(
      names = "--capacity",
      paramLabel = "TYPE=N",
      description = "The capacity of links of a facility type that give none. May be repeated.")
  private Map<String, Double> capacities = new LinkedHashMap<>();

  /** The main inputs with the flags that say how to read them. */
  NetworkInput.Builder input(List<Path> files) {
    NetworkInput.Builder input =
        files.size() == 1
            ? NetworkInput.builder(requireTables(files.get(0)))
            : NetworkInput.builder(files.get(0)).demand(files.get(1));
    Optional.ofNullable(nodes).ifPresent(input::nodes);
    Optional.ofNullable(turns).ifPresent(input::turns);
    Optional.ofNullable(lengthUnit).ifPresent(input::lengthUnit);
    Optional.ofNullable(speedUnit).ifPresent(input::speedUnit);
    Optional.ofNullable(timeUnit).ifPresent(input::timeUnit);
    capacities.forEach(input::capacity);
    return input.zonesAreNodes(zonesAreNodes);
  }

  /** Does for the example, which is read already, what {@link #input} can still do. */
  void applyToExample(AssignmentProblem.Builder example, ReadOptions options) {
    if (zonesAreNodes
        || !capacities.isEmpty()
        || Stream.of(turns, lengthUnit, speedUnit, timeUnit).anyMatch(Objects::nonNull)) {
      throw new InputException(
          "--turns, --zones-are-nodes, --capacity and the units are for your own files; write the"
              + " example's with forager example");
    }
    if (nodes != null) {
      AssignmentFiles.addNodes(example, nodes, options);
    }
  }

  void apply(AssignmentProblem.Builder network, ReadOptions options) {
    Optional.ofNullable(tollWeight).ifPresent(network::tollWeight);
    Optional.ofNullable(distanceWeight).ifPresent(network::distanceWeight);
    Optional.ofNullable(firstThruNode).ifPresent(network::firstThruNode);
    network.demandFactor(demandFactor).onlyListedTurns(onlyListedTurns);
    if (interactions != null) {
      AssignmentFiles.addInteractions(network, interactions, options);
    }
  }

  /**
   * The main inputs, these flags' files and a command's further ones; none without main inputs,
   * since the example takes the flags too.
   */
  List<Path> with(List<Path> main, @Nullable Path... further) {
    Stream<@Nullable Path> flagged =
        Stream.concat(Stream.of(interactions, nodes, turns), Arrays.stream(further));
    return main.isEmpty()
        ? main
        : Stream.concat(main.stream(), flagged.flatMap(Stream::ofNullable)).toList();
  }

  /** Explains a lone file, which the reader of folders could only call a single file. */
  private static Path requireTables(Path only) {
    if (Files.isRegularFile(only) && !InputFile.isWorkbook(only)) {
      throw new InputException(
          only
              + " is a single file; give the demand after it, or a folder or workbook with the"
              + " tables links and demand");
    }
    return only;
  }
}
