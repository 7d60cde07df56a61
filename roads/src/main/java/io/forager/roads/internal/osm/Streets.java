package io.forager.roads.internal.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import io.forager.core.geo.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An imported map, as one vehicle may use it. */
public final class Streets {
  /** Rings of the index's tiles, of 150 to 300 m each, that are searched for a road. */
  private static final int RINGS_SEARCHED = 40;

  private final String name;
  private final BaseGraph graph;
  private final Weighting weighting;
  private final LocationIndexTree index;
  private final EdgeFilter isInMainNetwork;
  private final EnumEncodedValue<RoadClass> roadClass;

  Streets(GraphHopper imported, Vehicle vehicle, String name) {
    this.name = name;
    graph = imported.getBaseGraph();
    weighting = imported.createWeighting(imported.getProfile(vehicle.word()), new PMap());
    index = ((LocationIndexTree) imported.getLocationIndex()).setMaxRegionSearch(RINGS_SEARCHED);
    isInMainNetwork =
        new DefaultSnapFilter(
            weighting,
            imported.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(vehicle.word())));
    roadClass = imported.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
  }

  /** What messages call the map. */
  public String name() {
    return name;
  }

  /** The junctions and the roads between them. */
  public BaseGraph graph() {
    return graph;
  }

  /** What each road costs the vehicle. */
  public Weighting weighting() {
    return weighting;
  }

  /** The nearest point of a road, leaving out small networks that are cut off; perhaps invalid. */
  public Snap nearestConnected(Place place) {
    return index.findClosest(place.latitude(), place.longitude(), isInMainNetwork);
  }

  /** The nearest point of any road that the vehicle may use; perhaps invalid. */
  public Snap nearest(Place place) {
    return index.findClosest(place.latitude(), place.longitude(), this::isOpen);
  }

  /** Up to so many stretches of road within a box, the greater classes first and whole. */
  public List<double[][]> within(BBox box, int most) {
    Map<RoadClass, List<EdgeIteratorState>> byClass =
        new TreeMap<>(Comparator.comparingInt(Streets::rank));
    index.query(
        box,
        number -> {
          EdgeIteratorState edge = graph.getEdgeIteratorStateForKey(2 * number);
          if (isOpen(edge)) {
            byClass.computeIfAbsent(edge.get(roadClass), key -> new ArrayList<>()).add(edge);
          }
        });
    List<double[][]> lines = new ArrayList<>();
    for (List<EdgeIteratorState> edges : byClass.values()) {
      if (lines.size() + edges.size() > most) {
        break;
      }
      edges.forEach(edge -> lines.add(positions(edge).toArray(double[][]::new)));
    }
    return lines;
  }

  /** The longitudes and latitudes along a road, from its start to its end. */
  public static List<double[]> positions(EdgeIteratorState edge) {
    PointList points = edge.fetchWayGeometry(FetchMode.ALL);
    return IntStream.range(0, points.size())
        .mapToObj(at -> new double[] {points.getLon(at), points.getLat(at)})
        .toList();
  }

  private boolean isOpen(EdgeIteratorState edge) {
    return Double.isFinite(
        Math.min(weighting.calcEdgeWeight(edge, false), weighting.calcEdgeWeight(edge, true)));
  }

  /** The classes are declared from motorways down, but for the first. */
  private static int rank(RoadClass roadClass) {
    return roadClass == RoadClass.OTHER ? Integer.MAX_VALUE : roadClass.ordinal();
  }
}
