package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.frame.Tables;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Point;
import io.forager.core.table.Table;
import io.forager.routing.Stop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Routes between a problem's sites, as pictures and as GeoJSON.
 *
 * @param startingSite where each truck's first trip begins
 * @param unit that of a plane's coordinates, or empty
 */
record RouteMaps(
    Sites sites,
    UnaryOperator<String> startingSite,
    boolean geographic,
    String unit,
    Scenery scenery) {
  /** A problem's sites, and where those that have a position lie. */
  record Sites(
      String depot,
      List<String> customers,
      List<String> sources,
      Function<String, Optional<double[]>> positions) {
    Stream<String> all() {
      return Stream.of(List.of(depot), sources, customers).flatMap(List::stream).distinct();
    }

    List<Point> points(Stream<String> ids) {
      return ids.map(id -> Point.at(positions.apply(id).orElseThrow(), id)).toList();
    }
  }

  boolean hasPositions() {
    return sites.all().map(sites.positions).allMatch(Optional::isPresent);
  }

  /**
   * A line for each truck, with the troubled customers marked; nothing if a site has no position.
   */
  Optional<Chart> draw(String title, List<Stop> stops, Set<?> troubled) {
    if (!hasPositions()) {
      return Optional.empty();
    }
    PlaceMap map =
        scenery.picture(title, geographic, sites.points(sites.all()).stream()).measuredIn(unit);
    Map<String, List<String>> byTruck =
        stops.stream()
            .collect(
                Collectors.groupingBy(
                    Stop::truck,
                    LinkedHashMap::new,
                    Collectors.mapping(Stop::site, Collectors.toList())));
    List<String> trucks = List.copyOf(byTruck.keySet());
    List<List<Point>> journeys =
        byTruck.entrySet().stream()
            .map(truck -> journey(startingSite.apply(truck.getKey()), truck.getValue().stream()))
            .toList();
    List<double[][]> lines = scenery.follow(journeys);
    IntStream.range(0, trucks.size())
        .forEach(at -> map.route("Truck " + trucks.get(at), lines.get(at)));
    map.places(
        "Customers",
        sites.points(sites.customers.stream().filter(customer -> !troubled.contains(customer))));
    if (!troubled.isEmpty()) {
      map.alerts("Short", sites.points(sites.customers.stream().filter(troubled::contains)));
    }
    List<Point> landmarks =
        sites.points(Stream.concat(Stream.of(sites.depot), sites.sources.stream()).distinct());
    return Optional.of(
        map.landmarks(landmarks.size() > 1 ? "Depot and sources" : "Depot", landmarks));
  }

  /** Each site, and each row of the table {@code trips} or, by day, {@code routes}. */
  GeoJson features(List<Table> tables) {
    GeoJson features = new GeoJson();
    List<NamedRow> stops = NamedRow.of(Tables.named(tables, "stops"));
    addSites(features, stops);
    boolean byDay = tables.stream().noneMatch(table -> table.name().equals("trips"));
    Table trips = Tables.named(tables, byDay ? "routes" : "trips");
    Function<NamedRow, List<String>> tripOf =
        row -> List.of(row.text("vehicle"), row.text(byDay ? "day" : "trip"));
    Map<List<String>, List<NamedRow>> byTrip =
        stops.stream().collect(Collectors.groupingBy(tripOf));
    Set<String> setOut = new HashSet<>();
    List<List<Point>> journeys = new ArrayList<>();
    for (NamedRow trip : NamedRow.of(trips)) {
      String truck = trip.text("vehicle");
      journeys.add(
          journey(
              setOut.add(truck) ? startingSite.apply(truck) : sites.depot,
              byTrip.getOrDefault(tripOf.apply(trip), List.of()).stream()
                  .map(stop -> stop.text("customer"))));
    }
    List<double[][]> lines = scenery.follow(journeys);
    IntStream.range(0, lines.size())
        .forEach(at -> features.line("route", GeoJson.properties(trips, at), lines.get(at)));
    return features;
  }

  private void addSites(GeoJson features, List<NamedRow> stops) {
    Map<String, List<NamedRow>> bySite =
        stops.stream().collect(Collectors.groupingBy(stop -> stop.text("customer")));
    for (Point site : sites.points(sites.all())) {
      String id = site.label();
      String kind =
          id.equals(sites.depot) ? "depot" : sites.sources.contains(id) ? "source" : "customer";
      Map<String, @Nullable Object> properties = new LinkedHashMap<>(Map.of("id", id));
      if (kind.equals("customer")) {
        List<NamedRow> own = bySite.getOrDefault(id, List.of());
        properties.put("deliveries", own.size());
        properties.put("quantity", own.stream().mapToDouble(stop -> stop.number("quantity")).sum());
      }
      features.point(kind, properties, site.position());
    }
  }

  private List<Point> journey(String start, Stream<String> stops) {
    List<String> ids = new ArrayList<>(Stream.concat(Stream.of(start), stops).toList());
    if (!ids.get(ids.size() - 1).equals(sites.depot)) {
      ids.add(sites.depot);
    }
    return sites.points(ids.stream());
  }
}
