package io.forager.cli.internal.fuzzy;

import io.forager.cli.internal.frame.DataCommand;
import java.util.List;

/** This package's commands. */
public final class FuzzyCommands {
  private FuzzyCommands() {}

  /** New commands, ready to be parsed into. */
  public static List<DataCommand> create() {
    return List.of(new FuzzyCommand());
  }
}
