package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The picture of tank levels. */
final class LevelChart {
  private static final int MOST_TANKS = 6;

  /** An empty tank may come out a hair below zero, and would pull the axis down a whole step. */
  private static final double ROUNDING = 1e-6;

  private LevelChart() {}

  /** The tanks that fall lowest; the table {@code levels} has them all. */
  static Plot of(Table levels, String timeColumn, String unit) {
    Map<String, List<Point>> lines = new LinkedHashMap<>();
    for (NamedRow level : NamedRow.of(levels)) {
      double stock = level.number("stock");
      lines
          .computeIfAbsent(level.text("customer"), customer -> new ArrayList<>())
          .add(new Point(level.number(timeColumn), Math.abs(stock) < ROUNDING ? 0 : stock));
    }
    Plot plot =
        new Plot(
            lines.size() > MOST_TANKS
                ? "The " + MOST_TANKS + " tanks that fall lowest"
                : "Tank levels",
            timeColumn.equals("day") ? "Day" : "Time",
            Story.titled("Stock", unit));
    lines.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                line -> line.getValue().stream().mapToDouble(Point::vertical).min().orElse(0)))
        .limit(MOST_TANKS)
        .forEach(line -> plot.line(line.getKey(), line.getValue()));
    return plot;
  }
}
