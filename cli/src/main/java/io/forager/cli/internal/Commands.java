package io.forager.cli.internal;

import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.fuzzy.FuzzyCommand;
import io.forager.cli.internal.knapsack.KnapsackCommand;
import io.forager.cli.internal.knapsack.SelectCommand;
import io.forager.cli.internal.lotsizing.LotSizeCommand;
import io.forager.cli.internal.network.AssignCommand;
import io.forager.cli.internal.network.DesignCommand;
import io.forager.cli.internal.pmedian.PMedianCommand;
import io.forager.cli.internal.routing.RouteCommand;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.List;

/** The commands that read data, in the order that help and demo show them. */
final class Commands {
  private Commands() {}

  static List<DataCommand> create() {
    return List.of(
        new SelectCommand(),
        new KnapsackCommand(),
        new AssignCommand(),
        new DesignCommand(),
        new LotSizeCommand(),
        new RouteCommand(),
        new PMedianCommand(),
        new FuzzyCommand());
  }

  static DataCommand named(String name) {
    List<DataCommand> commands = create();
    return commands.stream()
        .filter(command -> command.answersTo(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the command is "
                        + Words.quote(name)
                        + "; "
                        + Words.suggest(name, commands.stream().map(DataCommand::name).toList())));
  }
}
