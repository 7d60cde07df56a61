package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.frame.Tables;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.table.Table;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A placement on the map, as a picture and as GeoJSON. */
record PlacementMap(PMedianProblem problem, Placement plan, Scenery scenery) {
  /** With more clients their spokes would only blacken the map. */
  private static final int MOST_SPOKES = 2000;

  static boolean hasPositions(PMedianProblem problem) {
    return problem.clients().stream()
            .allMatch(client -> problem.clientCoordinates(client).isPresent())
        && problem.sites().stream().allMatch(site -> problem.siteCoordinates(site).isPresent());
  }

  Chart picture() {
    List<Point> sites = plan.sites().stream().map(this::site).toList();
    PlaceMap map =
        scenery
            .picture(
                "Sites and their clients",
                problem.isGeographic(),
                Stream.concat(sites.stream(), problem.clients().stream().map(this::client)))
            .measuredIn(Story.unit(problem.reading(), "length"));
    Set<String> leftOut = new HashSet<>(plan.uncovered());
    List<String> served = problem.clients().stream().filter(id -> !leftOut.contains(id)).toList();
    Map<Point, List<Point>> bySite = new LinkedHashMap<>();
    sites.forEach(site -> bySite.put(site, new ArrayList<>()));
    List<PlaceMap.Link> spokes = new ArrayList<>();
    for (String id : served) {
      plan.siteOf(id)
          .map(this::site)
          .map(bySite::get)
          .ifPresent(clients -> clients.add(client(id)));
      if (served.size() <= MOST_SPOKES && scenery.map().isEmpty()) {
        plan.shares(id)
            .keySet()
            .forEach(
                its -> spokes.add(new PlaceMap.Link(client(id), site(its), 1, id + " to " + its)));
      }
    }
    if (!spokes.isEmpty()) {
      map.links("served by", PlaceMap.Tone.FAINT, spokes);
    }
    map.clusters("clients, by site", bySite);
    if (!leftOut.isEmpty()) {
      map.alerts(
          problem.radius().isPresent() ? "not covered" : "unserved",
          plan.uncovered().stream().map(this::client).toList());
    }
    return map.landmarks("open sites", sites);
  }

  GeoJson features(List<Table> tables) {
    GeoJson features = new GeoJson();
    Table sites = Tables.named(tables, "sites");
    List<@Nullable Object> open = sites.column("site");
    for (int row = 0; row < open.size(); row++) {
      features.point(
          "site", GeoJson.properties(sites, row), site(String.valueOf(open.get(row))).position());
    }
    Table assignment = Tables.named(tables, "assignment");
    List<Map<String, @Nullable Object>> travelling = new ArrayList<>();
    List<List<Point>> journeys = new ArrayList<>();
    for (int row = 0; row < assignment.rows().size(); row++) {
      Map<String, @Nullable Object> properties = GeoJson.properties(assignment, row);
      Point client = client(String.valueOf(properties.get("client")));
      features.point("client", properties, client.position());
      if (properties.get("site") instanceof String site
          && !Arrays.equals(client.position(), site(site).position())) {
        travelling.add(properties);
        journeys.add(List.of(client, site(site)));
      }
    }
    List<double[][]> lines = scenery.follow(journeys);
    IntStream.range(0, lines.size())
        .forEach(at -> features.line("assignment", travelling.get(at), lines.get(at)));
    return features;
  }

  private Point site(String id) {
    return Point.at(problem.siteCoordinates(id).orElseThrow(), id);
  }

  private Point client(String id) {
    return Point.at(problem.clientCoordinates(id).orElseThrow(), id);
  }
}
