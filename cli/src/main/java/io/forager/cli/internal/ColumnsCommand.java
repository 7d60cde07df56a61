package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.Terminal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forager columns}. */
@Command(
    name = "columns",
    description = "List the tables and columns that a command reads.",
    footer = {"%nExample:", "  forager columns pmedian"})
final class ColumnsCommand implements Action {
  @Parameters(index = "0", paramLabel = "COMMAND", description = "The command whose input to list.")
  private String name = "";

  @Override
  public int run(Terminal terminal) {
    List<ColumnHelp> lines = ColumnHelp.of(Commands.named(name).columns());
    int width = lines.stream().mapToInt(line -> line.column().length()).max().orElse(0);
    PrintWriter out = terminal.out();
    for (ColumnHelp line : lines) {
      String also = line.also().isEmpty() ? "" : "also " + line.also();
      if (line.isTable()) {
        out.println(line.table() + (also.isEmpty() ? "" : " (" + also + ")"));
        out.println("  " + line.help());
        continue;
      }
      List<String> facts = new ArrayList<>(List.of(line.holds()));
      facts.add(
          line.absent().equals("required") ? "required" : labelled("if absent: ", line.absent()));
      facts.add(labelled("if empty: ", line.empty()));
      facts.add(also);
      facts.removeIf(String::isEmpty);
      out.println(
          "    " + line.column() + " ".repeat(width + 2 - line.column().length()) + line.help());
      out.println(" ".repeat(width + 6) + String.join("; ", facts));
    }
    return ExitStatus.OK;
  }

  private static String labelled(String label, String fact) {
    return fact.isEmpty() ? "" : label + fact;
  }
}
