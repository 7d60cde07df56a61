package io.forager.networkdesign.internal.model;

import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.schema.Positions;
import io.forager.core.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Where a network's nodes and links lie. */
public record NetworkMap(Network network) {
  /** A node's x and y, if they are known. */
  public Optional<double[]> position(String node) {
    return network.position(node).map(at -> new double[] {at.east(), at.north()});
  }

  /** Whether the positions are longitudes and latitudes, by their headers or else by their look. */
  public boolean isGeographic() {
    List<Position> places =
        network.nodes.list().stream().flatMap(node -> network.position(node).stream()).toList();
    if (network.isSaidToBeInDegrees() && !places.isEmpty()) {
      return places.stream().allMatch(Position::fitsOnTheGlobe);
    }
    Degrees degrees = new Degrees();
    places.forEach(place -> degrees.add(place.east(), place.north()));
    return degrees.areLikely();
  }

  /** A table of links with the positions of their ends. */
  public Table locate(Table links) {
    Positions positions = new Positions(isGeographic(), this::position);
    return positions.addTo(positions.addTo(links, "from"), "to");
  }

  /**
   * A link's line from its start to its end, if both are placed. A given line may run either way,
   * and one that lies far from the nodes is in another system and is left out.
   */
  public Optional<List<double[]>> line(int link) {
    Road road = network.roads.get(link);
    return position(road.from())
        .flatMap(from -> position(road.to()).map(to -> between(from, to, link)));
  }

  private List<double[]> between(double[] from, double[] to, int link) {
    List<double[]> line = new ArrayList<>(network.givenLine(link).orElse(List.of(from, to)));
    double forwards = apart(from, line.get(0)) + apart(to, line.get(line.size() - 1));
    double backwards = apart(to, line.get(0)) + apart(from, line.get(line.size() - 1));
    if (backwards < forwards) {
      Collections.reverse(line);
    }
    return Math.min(forwards, backwards) <= apart(from, to) ? line : List.of(from, to);
  }

  private static double apart(double[] first, double[] second) {
    return Math.hypot(first[0] - second[0], first[1] - second[1]);
  }
}
