package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sites and legs being collected. Given distances take the place of straight lines. */
public final class GeographyBuilder {
  private static final int MOST_SITES = 20_000;

  public final Ids ids = new Ids("site");
  public final LegMatrix distances = new LegMatrix();
  public final LegMatrix times = new LegMatrix();
  public Points.Measure measure = Points.Measure.EUCLIDEAN;
  private final List<double[]> positions = new ArrayList<>();

  /** Adds the depot, without a position. */
  public void addDepot(String id) {
    if (ids.size() > 0) {
      throw new InputException(
          Words.quote(id)
              + " is a second depot; give exactly one, and any other place of loading as a source");
    }
    add(id);
  }

  /** Adds a customer, without a position. */
  public void addCustomer(String id) {
    addAfterDepot("customer", id);
  }

  /** Adds a site of some kind, without a position. */
  void addAfterDepot(String kind, String id) {
    if (ids.size() == 0) {
      throw new InputException(
          kind + " " + Words.quote(id) + " comes before the depot; give the depot first");
    }
    add(id);
  }

  /** The index of a site that must be a customer. */
  public int customer(String id) {
    int site = ids.indexOf(id);
    if (site == Geography.DEPOT) {
      throw new InputException(Words.quote(id) + " is the depot; name a customer");
    }
    return site;
  }

  /** Gives a site its coordinates. */
  public void locate(String id, double x, double y) {
    Points.requireValid(Words.quote(id), measure, x, y);
    positions.set(ids.indexOf(id), new double[] {x, y});
  }

  /** Where a site lies on the globe, if it does. */
  public Optional<Place> place(String id) {
    double[] position = positions.get(ids.indexOf(id));
    return measure != Points.Measure.GREAT_CIRCLE || Double.isNaN(position[0])
        ? Optional.empty()
        : Optional.of(Place.of(id, position[0], position[1]));
  }

  /** Gives a leg its entry in one of the two matrices. */
  public void setLeg(LegMatrix matrix, String from, String to, double value) {
    if (!(value >= 0 && value <= 1e15)) {
      Require.between(
          "the leg from " + Words.quote(from) + " to " + Words.quote(to), value, 0, 1e15);
    }
    matrix.set(ids.indexOf(from), ids.indexOf(to), value);
  }

  void copyFrom(GeographyBuilder other) {
    other.ids.list().forEach(ids::add);
    positions.addAll(other.positions);
    distances.addAll(other.distances);
    times.addAll(other.times);
    measure = other.measure;
  }

  Geography build() {
    if (ids.size() < 2) {
      throw new InputException("there is no customer; give a depot and at least one");
    }
    Require.heapFor("the legs between " + ids.size() + " sites", 32.0 * ids.size() * ids.size());
    double[][] matrix = distances.isEmpty() ? straightLines() : distances.complete("distance", ids);
    return new Geography(
        ids.copy(),
        List.copyOf(positions),
        measure == Points.Measure.GREAT_CIRCLE,
        matrix,
        Geography.transposed(matrix));
  }

  private void add(String id) {
    if (ids.size() == MOST_SITES) {
      throw new InputException("there are over " + MOST_SITES + " sites; split the region");
    }
    ids.add(id);
    positions.add(new double[] {Double.NaN, Double.NaN});
  }

  private double[][] straightLines() {
    double[] xs = positions.stream().mapToDouble(position -> position[0]).toArray();
    double[] ys = positions.stream().mapToDouble(position -> position[1]).toArray();
    for (int site = 0; site < xs.length; site++) {
      if (Double.isNaN(xs[site])) {
        throw new InputException(
            Words.quote(ids.get(site))
                + " has no coordinates; give them, or the distances between all sites");
      }
      Points.requireValid(Words.quote(ids.get(site)), measure, xs[site], ys[site]);
    }
    Points points = Points.of(measure, xs, ys);
    double[][] matrix = new double[xs.length][xs.length];
    for (int from = 0; from < xs.length; from++) {
      for (int to = 0; to < from; to++) {
        matrix[from][to] = points.distance(from, points, to);
        matrix[to][from] = matrix[from][to];
      }
    }
    return matrix;
  }
}
