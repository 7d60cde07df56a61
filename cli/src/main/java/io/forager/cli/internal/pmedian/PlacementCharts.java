package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The pictures of a placement: the map, the loads, and how far the clients go. */
final class PlacementCharts {
  private PlacementCharts() {}

  /** The line of weight against distance has about this many points. */
  private static final int MOST_POINTS = 400;

  static List<Chart> of(PMedianProblem problem, Placement plan, Scenery scenery) {
    List<Chart> charts = new ArrayList<>();
    PlacementMap map = new PlacementMap(problem, plan, scenery);
    if (PlacementMap.hasPositions(problem)) {
      charts.add(map.picture());
    }
    charts.add(loads(problem, plan));
    reach(problem, plan).ifPresent(charts::add);
    return charts;
  }

  /** How much of the weight lies within each distance of its site, if there is any weight. */
  private static Optional<Chart> reach(PMedianProblem problem, Placement plan) {
    SortedMap<Double, Double> weightAt = new TreeMap<>();
    for (String client : problem.clients()) {
      plan.shares(client)
          .forEach(
              (site, share) ->
                  weightAt.merge(
                      problem.distance(client, site), share * problem.weight(client), Double::sum));
    }
    double total = plan.coveredWeight() + plan.uncoveredWeight();
    if (total == 0 || weightAt.size() < 2) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>();
    int stride = 1 + weightAt.size() / MOST_POINTS;
    int left = weightAt.size();
    double within = 0;
    for (Map.Entry<Double, Double> entry : weightAt.entrySet()) {
      within += entry.getValue();
      if (--left % stride == 0) {
        points.add(new Point(entry.getKey(), 100 * within / total));
      }
    }
    Plot plot =
        new Plot(
                "Weight within each " + PlacementStory.distanceNoun(problem),
                Story.titled(
                    PlacementStory.distanceNoun(problem), PlacementStory.distanceUnit(problem)),
                "share of the weight, %")
            .fromZero()
            .steps("clients", points);
    problem
        .radius()
        .ifPresent(
            radius -> plot.line("radius", List.of(new Point(radius, 0), new Point(radius, 100))));
    return Optional.of(plot);
  }

  private static Chart loads(PMedianProblem problem, Placement plan) {
    List<Map.Entry<String, Double>> loads =
        plan.loads().entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList();
    Bars bars =
        new Bars("Load per site", "site", "load", loads.stream().map(Map.Entry::getKey).toList())
            .beside("load", loads.stream().mapToDouble(Map.Entry::getValue).toArray());
    double[] capacities =
        loads.stream()
            .mapToDouble(load -> problem.capacity(load.getKey()).orElse(Double.NaN))
            .toArray();
    return Arrays.stream(capacities).allMatch(Double::isNaN)
        ? bars
        : bars.limit("capacity", capacities);
  }
}
