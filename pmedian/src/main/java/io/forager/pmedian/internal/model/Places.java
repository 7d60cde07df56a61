package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.geo.Points;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The clients or the sites of a problem: their ids, and their figures in one flat array. */
final class Places {
  private static final int STRIDE = Figure.values().length;

  private final String kind;
  private Ids ids;
  private double[] figures = new double[0];

  /** NaN stands for a figure that is not given. */
  enum Figure {
    EAST,
    NORTH,
    WEIGHT,
    /** A client's load, or a site's capacity. */
    SIZE,
    FIXED_COST
  }

  Places(String kind) {
    this.kind = kind;
    ids = new Ids(kind);
  }

  Places copy() {
    Places copy = new Places(kind);
    copy.ids = ids.copy();
    copy.figures = Arrays.copyOf(figures, STRIDE * ids.size());
    return copy;
  }

  /** The same ids and coordinates as places of another kind, with no size. */
  Places spotsAs(String otherKind) {
    Places copy = new Places(otherKind);
    copy.ids = ids.copyAs(otherKind);
    copy.figures = Arrays.copyOf(figures, STRIDE * ids.size());
    for (int place = 0; place < ids.size(); place++) {
      copy.set(Figure.SIZE, place, Double.NaN);
    }
    return copy;
  }

  Ids ids() {
    return ids;
  }

  int add(String id, @Nullable Spot spot) {
    int place = ids.add(id);
    if (STRIDE * place == figures.length) {
      figures = Arrays.copyOf(figures, STRIDE * (2 * place + 1));
    }
    Arrays.fill(figures, STRIDE * place, STRIDE * (place + 1), Double.NaN);
    if (spot != null) {
      if (Double.isNaN(spot.east() + spot.north())) {
        Points.requireValid(name(place), Points.Measure.EUCLIDEAN, spot.east(), spot.north());
      }
      set(Figure.EAST, place, spot.east());
      set(Figure.NORTH, place, spot.north());
    }
    return place;
  }

  double get(Figure figure, int place) {
    return figures[STRIDE * place + figure.ordinal()];
  }

  void set(Figure figure, int place, double value) {
    figures[STRIDE * place + figure.ordinal()] = value;
  }

  double[] all(Figure figure) {
    double[] all = new double[ids.size()];
    Arrays.setAll(all, place -> get(figure, place));
    return all;
  }

  @Nullable Spot spot(int place) {
    return Double.isNaN(get(Figure.EAST, place))
        ? null
        : new Spot(get(Figure.EAST, place), get(Figure.NORTH, place));
  }

  /** Whether any place has this figure. */
  boolean has(Figure figure) {
    return Arrays.stream(all(figure)).anyMatch(value -> !Double.isNaN(value));
  }

  double[] all(Figure figure, double whereNotGiven) {
    return Arrays.stream(all(figure)).map(own -> Double.isNaN(own) ? whereNotGiven : own).toArray();
  }

  Points points(Points.Measure measure) {
    double[] east = all(Figure.EAST);
    double[] north = all(Figure.NORTH);
    for (int place = 0; place < east.length; place++) {
      if (Double.isNaN(east[place])) {
        throw new InputException(
            name(place) + " has no coordinates; give them, or give distances or roads");
      }
      Points.requireValid(name(place), measure, east[place], north[place]);
    }
    return Points.of(measure, east, north);
  }

  /** The greatest size of any coordinate; 0 if there is none. */
  double largestCoordinate() {
    return DoubleStream.concat(Arrays.stream(all(Figure.EAST)), Arrays.stream(all(Figure.NORTH)))
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  void addTo(Degrees degrees) {
    for (int place = 0; place < ids.size(); place++) {
      degrees.add(get(Figure.EAST, place), get(Figure.NORTH, place));
    }
  }

  private String name(int place) {
    return kind + " '" + ids.get(place) + "'";
  }
}
