package io.forager.cli.internal.lotsizing;

import io.forager.cli.internal.frame.DataCommand;
import java.util.List;

/** This package's commands. */
public final class LotSizingCommands {
  private LotSizingCommands() {}

  /** New commands, ready to be parsed into. */
  public static List<DataCommand> create() {
    return List.of(new LotSizeCommand());
  }
}
