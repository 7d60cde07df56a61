package io.forager.cli.internal;

import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.fuzzy.FuzzyCommand;
import io.forager.cli.internal.knapsack.KnapsackCommand;
import io.forager.cli.internal.knapsack.SelectCommand;
import io.forager.cli.internal.lotsizing.LotSizeCommand;
import io.forager.cli.internal.network.AssignCommand;
import io.forager.cli.internal.network.DesignCommand;
import io.forager.cli.internal.pmedian.PMedianCommand;
import io.forager.cli.internal.roads.MatrixCommand;
import io.forager.cli.internal.routing.RouteCommand;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.List;
import java.util.Optional;

/** The commands that read data, in the order that help and demo show them. */
final class Commands {
  /** A command is loaded only when it is asked for, since start-up is mostly loading. */
  private static final List<String> NAMES =
      List.of(
          "select",
          "knapsack",
          "assign",
          "design",
          "lotsize",
          "route",
          "pmedian",
          "matrix",
          "fuzzy");

  private Commands() {}

  static List<DataCommand> create() {
    return NAMES.stream().map(Commands::named).toList();
  }

  /** Those that have a built-in example. */
  static List<DataCommand> withExamples() {
    return create().stream().filter(command -> !command.exampleFiles().isEmpty()).toList();
  }

  static DataCommand named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "the command is " + Words.quote(name) + "; " + Words.suggest(name, NAMES)));
  }

  static Optional<DataCommand> find(String name) {
    return switch (name) {
      case "select" -> Optional.of(new SelectCommand());
      case "knapsack" -> Optional.of(new KnapsackCommand());
      case "assign" -> Optional.of(new AssignCommand());
      case "design" -> Optional.of(new DesignCommand());
      case "lotsize" -> Optional.of(new LotSizeCommand());
      case "route" -> Optional.of(new RouteCommand());
      case "pmedian", "locate" -> Optional.of(new PMedianCommand());
      case "matrix" -> Optional.of(new MatrixCommand());
      case "fuzzy" -> Optional.of(new FuzzyCommand());
      default -> Optional.empty();
    };
  }
}
