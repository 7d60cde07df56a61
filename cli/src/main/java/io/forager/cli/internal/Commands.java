package io.forager.cli.internal;

import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.fuzzy.FuzzyCommands;
import io.forager.cli.internal.knapsack.KnapsackCommands;
import io.forager.cli.internal.lotsizing.LotSizingCommands;
import io.forager.cli.internal.network.NetworkCommands;
import io.forager.cli.internal.pmedian.PMedianCommands;
import io.forager.cli.internal.routing.RoutingCommands;
import java.util.List;
import java.util.stream.Stream;

/** The commands that read data, in the order that help and demo show them. */
final class Commands {
  private Commands() {}

  static List<DataCommand> create() {
    return Stream.of(
            KnapsackCommands.create(),
            NetworkCommands.create(),
            LotSizingCommands.create(),
            RoutingCommands.create(),
            PMedianCommands.create(),
            FuzzyCommands.create())
        .flatMap(List::stream)
        .toList();
  }
}
