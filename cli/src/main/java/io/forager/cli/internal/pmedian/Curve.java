package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.Result;
import io.forager.core.table.Table;
import io.forager.pmedian.Goal;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;

/**
 * The results over a range of p or of the share.
 *
 * @param setting the name of what varies
 */
record Curve(String setting, SortedMap<? extends Number, Result<Placement>> results) {
  /** The result that the command reports: that of the highest setting that was reached. */
  Result<Placement> last() {
    return List.copyOf(results.values()).get(results.size() - 1);
  }

  Table table() {
    Table.Builder table =
        Table.builder("curve", setting, "status", "objective", "shortfall", "bound", "sites");
    results.forEach(
        (value, result) -> {
          boolean solved = result.hasSolution();
          table.row(
              value,
              result.status().name(),
              solved ? result.objective() : null,
              solved ? result.shortfall() : null,
              result.bound().isPresent() ? result.bound().getAsDouble() : null,
              solved ? names(result.solution().sites()) : null);
        });
    return table.build();
  }

  Chart chart(PMedianProblem problem) {
    boolean byShare = problem.goal() == Goal.FEWEST;
    List<Point> points = new ArrayList<>();
    results.forEach(
        (value, result) -> {
          if (result.hasSolution()) {
            points.add(new Point((byShare ? 100 : 1) * value.doubleValue(), result.objective()));
          }
        });
    String objective = PlacementStory.objectiveName(problem);
    String measure = objective.toLowerCase(Locale.ROOT);
    return new Plot(
            objective + " against the " + (byShare ? "share covered" : "number of sites"),
            byShare ? "share of the weight, %" : "open sites",
            Story.titled(measure, PlacementStory.objectiveUnit(problem)))
        .line(measure, points);
  }

  /** Spaces part the names, unless a name has one. */
  private static String names(List<String> sites) {
    return String.join(sites.stream().anyMatch(site -> site.contains(" ")) ? "; " : " ", sites);
  }
}
