package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.Terminal;
import io.forager.core.InputException;
import io.forager.core.internal.output.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
    Map<Path, String> files = new TreeMap<>();
    command.exampleFiles().forEach((file, text) -> files.put(folder.resolve(file), text));
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new InputException(
            file + " exists and may hold your edits; choose another folder, or delete it");
      }
    }
    WholeFile.writeAll(files);
    terminal
        .out()
        .println(
            "Wrote "
                + String.join(", ", new TreeSet<>(command.exampleFiles().keySet()))
                + " to "
                + folder
                + ". Edit, then run:");
    terminal
        .out()
        .println(
            "  forager "
                + name
                + " "
                + command.exampleArguments(folder).stream()
                    .map(Terminal::quote)
                    .collect(Collectors.joining(" ")));
    return ExitStatus.OK;
  }
}
