package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.DataCommand;
import java.util.List;

/** This package's commands. */
public final class KnapsackCommands {
  private KnapsackCommands() {}

  /** New commands, ready to be parsed into. */
  public static List<DataCommand> create() {
    return List.of(new SelectCommand(), new KnapsackCommand());
  }
}
