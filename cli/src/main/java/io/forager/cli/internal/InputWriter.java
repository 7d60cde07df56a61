package io.forager.cli.internal;

import io.forager.cli.internal.frame.Terminal;
import io.forager.core.InputException;
import io.forager.core.internal.output.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What {@code example} and {@code new} share: they overwrite nothing, and say what to run next. */
final class InputWriter {
  private InputWriter() {}

  static void writeFolder(Path folder, Map<String, String> texts) {
    Map<Path, String> files = new TreeMap<>();
    texts.forEach((file, text) -> files.put(folder.resolve(file), text));
    files.keySet().forEach(InputWriter::requireNew);
    WholeFile.writeAll(files);
  }

  static void requireNew(Path file) {
    if (Files.exists(file)) {
      throw new InputException(
          file + " exists and may hold your edits; choose another folder, or delete it");
    }
  }

  static void announce(
      Terminal terminal,
      Collection<String> written,
      Path place,
      String command,
      List<String> arguments) {
    terminal
        .out()
        .println("Wrote " + String.join(", ", written) + " to " + place + ". Edit, then run:");
    terminal
        .out()
        .println(
            "  forager "
                + command
                + " "
                + arguments.stream().map(Terminal::quote).collect(Collectors.joining(" ")));
  }
}
