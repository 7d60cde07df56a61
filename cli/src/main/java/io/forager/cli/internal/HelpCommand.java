package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.Terminal;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forager help}. */
@Command(name = "help", description = "Show the help of a command.")
final class HelpCommand implements Action {
  private final CommandLine forager;

  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
  private @Nullable String name;

  HelpCommand(CommandLine forager) {
    this.forager = forager;
  }

  @Override
  public int run(Terminal terminal) {
    Map<String, CommandLine> commands = forager.getSubcommands();
    if (name != null && !commands.containsKey(name)) {
      throw new InputException(
          "the command is " + Words.quote(name) + "; " + Words.suggest(name, commands.keySet()));
    }
    (name == null ? forager : commands.getOrDefault(name, forager)).usage(terminal.out());
    return ExitStatus.OK;
  }
}
