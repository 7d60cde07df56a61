package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.Terminal;
import io.forager.cli.internal.frame.WorkbookFile;
import io.forager.core.table.Table;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forager new}. */
@Command(
    name = "new",
    description = "Write a small, lifelike problem to start your own from.",
    footer = {"%nExamples:", "  forager new lotsize bicycles", "  forager new locate clinics.xlsx"})
final class NewCommand implements Action {
  @Parameters(index = "0", paramLabel = "COMMAND", description = "The command that is to solve it.")
  private String name = "";

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "A folder, or a workbook that ends in .xlsx; no file is overwritten.")
  private Path path = Path.of("");

  @Override
  public int run(Terminal terminal) {
    Starter starter = Starter.of(Commands.named(name).name());
    Collection<String> written = starter.files().keySet();
    if (WorkbookFile.isNamed(path)) {
      InputWriter.requireNew(path);
      List<Table> sheets = starter.sheets();
      WorkbookFile.write(path, sheets, terminal.err()::println);
      written = sheets.stream().map(Table::name).toList();
    } else {
      InputWriter.writeFolder(path, starter.files());
    }
    List<String> arguments =
        Stream.concat(Stream.of(path.toString()), starter.flags().stream()).toList();
    InputWriter.announce(terminal, written, path, name, arguments);
    return ExitStatus.OK;
  }
}
