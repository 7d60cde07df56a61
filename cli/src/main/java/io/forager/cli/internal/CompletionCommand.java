package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code forager completion}. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and flags in bash or zsh.",
    footer = {"%nExample:", "  source <(forager completion)"})
final class CompletionCommand implements Action {
  private final CommandLine forager;

  CompletionCommand(CommandLine forager) {
    this.forager = forager;
  }

  @Override
  public int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash(forager.getCommandName(), forager));
    return ExitStatus.OK;
  }
}
