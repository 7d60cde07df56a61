package io.forager.cli.internal.network;

import io.forager.cli.internal.frame.DataCommand;
import java.util.List;

/** This package's commands. */
public final class NetworkCommands {
  private NetworkCommands() {}

  /** New commands, ready to be parsed into. */
  public static List<DataCommand> create() {
    return List.of(new AssignCommand(), new DesignCommand());
  }
}
