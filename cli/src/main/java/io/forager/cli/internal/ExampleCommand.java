package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.Terminal;
import io.forager.core.InputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forager example}. */
@Command(
    name = "example",
    description = "Write a command's built-in example as files to edit.",
    footer = {"%nExample:", "  forager example pmedian towns"})
final class ExampleCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "COMMAND",
      description = "The command whose example to write.")
  private String name = "";

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "The folder to write to; no file in it is overwritten.")
  private Path folder = Path.of("");

  @Override
  public int run(Terminal terminal) {
    DataCommand command = Commands.named(name);
    Map<String, String> files = new TreeMap<>(command.exampleFiles());
    if (files.isEmpty()) {
      throw new InputException(
          name + " has no example; forager help " + name + " says what it reads");
    }
    InputWriter.writeFolder(folder, files);
    InputWriter.announce(terminal, files.keySet(), folder, name, command.exampleArguments(folder));
    return ExitStatus.OK;
  }
}
