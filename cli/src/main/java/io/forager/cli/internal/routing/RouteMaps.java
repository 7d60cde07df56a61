package io.forager.cli.internal.routing;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Point;
import io.forager.routing.Stop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws routes between a problem's sites. */
record RouteMaps(
    String depot,
    List<String> customers,
    List<String> sources,
    Function<String, Optional<double[]>> positions,
    boolean geographic) {
  /**
   * A line for each truck, with the troubled customers marked; nothing if a site has no position.
   */
  Optional<Chart> draw(
      String title, List<Stop> stops, UnaryOperator<String> startingSite, Set<?> troubled) {
    if (Stream.of(List.of(depot), customers, sources)
        .flatMap(List::stream)
        .map(positions)
        .anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    PlaceMap map = new PlaceMap(title, geographic);
    stops.stream()
        .collect(
            Collectors.groupingBy(
                Stop::truck,
                LinkedHashMap::new,
                Collectors.mapping(Stop::site, Collectors.toList())))
        .forEach(
            (truck, sites) ->
                map.route(
                    "Truck " + truck,
                    points(
                        Stream.of(List.of(startingSite.apply(truck)), sites, List.of(depot))
                            .flatMap(List::stream))));
    map.places(
        "Customers", points(customers.stream().filter(customer -> !troubled.contains(customer))));
    if (!troubled.isEmpty()) {
      map.alerts("Short", points(customers.stream().filter(troubled::contains)));
    }
    List<Point> landmarks = points(Stream.concat(Stream.of(depot), sources.stream()).distinct());
    return Optional.of(
        map.landmarks(landmarks.size() > 1 ? "Depot and sources" : "Depot", landmarks));
  }

  private List<Point> points(Stream<String> sites) {
    return sites
        .map(
            site -> {
              double[] position = positions.apply(site).orElseThrow();
              return new Point(position[0], position[1], site);
            })
        .toList();
  }
}
