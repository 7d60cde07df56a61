package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.DataCommand;
import java.util.List;

/** This package's commands. */
public final class RoutingCommands {
  private RoutingCommands() {}

  /** New commands, ready to be parsed into. */
  public static List<DataCommand> create() {
    return List.of(new RouteCommand());
  }
}
