package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.frame.Terminal;
import io.forager.cli.internal.report.Report;
import io.forager.cli.internal.report.Story;
import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.internal.output.WholeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forager demo}. */
@Command(
    name = "demo",
    description = "Solve all five examples with the published method and the default solver.",
    footer = {"%nExample:", "  forager demo"})
final class DemoCommand implements Action {
  private static final String LINE = "%-21s %-24s %-30s %s%n";

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Where to write the report (default: forager-demo.html).")
  private Path report = Path.of("forager-demo.html");

  @Override
  public int run(Terminal terminal) {
    terminal
        .out()
        .printf(
            Locale.ROOT, LINE, "Problem", "The paper prints", "Published method", "Default solver");
    List<Report.Section> sections = new ArrayList<>();
    for (DataCommand command : Commands.create()) {
      if (command instanceof SolvingCommand<?, ?> solving) {
        solving.demo().ifPresent(demo -> sections.add(show(solving, demo, terminal)));
      }
    }
    WholeFile.write(report, Report.html("Five planning decisions", sections));
    terminal.out().println("\nReport with pictures: " + report.toAbsolutePath());
    return ExitStatus.OK;
  }

  private static Report.Section show(
      SolvingCommand<?, ?> command, DemoCase demo, Terminal terminal) {
    var standard = command.solveExample("standard", terminal);
    Result<?> published =
        demo.publishedSolver().equals("standard")
            ? standard.getKey()
            : command.solveExample(demo.publishedSolver(), terminal).getKey();
    terminal
        .out()
        .printf(
            Locale.ROOT,
            LINE,
            demo.problem(),
            demo.paperFigure(),
            figure(published),
            figure(standard.getKey()));
    return standard.getValue().get();
  }

  private static String figure(Result<?> result) {
    if (!result.hasSolution()) {
      return "no plan";
    }
    String proof = result.status() == Status.OPTIMAL ? ", proven" : "";
    return String.format(
        Locale.ROOT,
        "%s in %.2f s%s",
        Story.number(result.objective()),
        result.elapsed().toNanos() / 1e9,
        proof);
  }
}
