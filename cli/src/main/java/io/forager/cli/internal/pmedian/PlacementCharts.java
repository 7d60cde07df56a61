package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.core.Result;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The pictures of a placement: the map, the loads and the curve. */
final class PlacementCharts {
  /** With more clients their spokes would only blacken the map. */
  private static final int MOST_SPOKES = 8000;

  private PlacementCharts() {}

  static List<Chart> of(
      PMedianProblem problem, Placement plan, Map<Integer, Result<Placement>> curve) {
    List<Chart> charts = new ArrayList<>();
    if (problem.clients().stream().allMatch(client -> problem.clientCoordinates(client).isPresent())
        && plan.sites().stream().allMatch(site -> problem.siteCoordinates(site).isPresent())) {
      charts.add(map(problem, plan));
    }
    charts.add(loads(problem, plan));
    if (!curve.isEmpty()) {
      List<Point> costs =
          curve.entrySet().stream()
              .filter(entry -> entry.getValue().hasSolution())
              .map(entry -> new Point(entry.getKey(), entry.getValue().objective()))
              .toList();
      charts.add(
          new Plot("Cost against the number of sites", "open sites", "weighted distance")
              .line("cost", costs));
    }
    return charts;
  }

  private static Chart map(PMedianProblem problem, Placement plan) {
    Function<String, Point> site = id -> point(problem.siteCoordinates(id), id);
    Function<String, Point> client = id -> point(problem.clientCoordinates(id), id);
    PlaceMap map = new PlaceMap("Sites and their clients", problem.isGeographic());
    if (problem.clients().size() <= MOST_SPOKES) {
      map.links(
          "served by",
          PlaceMap.Tone.FAINT,
          problem.clients().stream()
              .flatMap(
                  id ->
                      plan
                          .siteOf(id)
                          .map(
                              its ->
                                  new PlaceMap.Link(
                                      client.apply(id), site.apply(its), 1, id + " to " + its))
                          .stream())
              .toList());
    }
    map.places(
        "clients",
        problem.clients().stream().filter(id -> plan.siteOf(id).isPresent()).map(client).toList());
    if (!plan.unserved().isEmpty()) {
      map.alerts("unserved", plan.unserved().stream().map(client).toList());
    }
    return map.landmarks("open sites", plan.sites().stream().map(site).toList());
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

  private static Point point(Optional<double[]> coordinates, String label) {
    double[] known = coordinates.orElseThrow();
    return new Point(known[0], known[1], label);
  }
}
