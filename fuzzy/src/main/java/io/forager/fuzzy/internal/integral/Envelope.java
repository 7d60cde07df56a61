package io.forager.fuzzy.internal.integral;

import java.util.Arrays;

/**
 * The accumulated conclusions about one output, as a sum of layers: each a stretch of a term, times
 * a factor, or a flat one. It belongs to one thread, and allocates nothing once it has grown.
 */
public final class Envelope {
  /** The share of the range by which an answer may be off, at the very worst. */
  private static final double ACCURACY = 1e-7;

  /** A crossing is bracketed until the doubtful area is this small, and then interpolated. */
  private static final double DOUBTFUL_AREA = 1e-8;

  /** A third term must lead by this share to split a crossing. */
  private static final double LEAD = 1e-9;

  private static final int MOST_STEPS = 100;
  private static final int FLAT = -1;

  private final Cells cells;
  private final Integrand.Sums sums = new Integrand.Sums();
  private final int[] latestOfTerm;
  private Layer[] layers = new Layer[0];
  private int size;
  private double error;

  private static final class Layer {
    int term;
    double from;
    double to;
    double factor;
  }

  public Envelope(Cells cells) {
    this.cells = cells;
    latestOfTerm = new int[cells.terms.length];
  }

  public void clear() {
    size = 0;
    error = 0;
  }

  /** Adds a whole term, times a degree. */
  public void addScaled(int term, double degree) {
    error += degree * cells.error;
    add(term, 0, 1, degree);
  }

  /** Adds a term, cut off at a degree. */
  public void addClipped(int term, double degree) {
    error += cells.error;
    for (Cells.Cell cell : cells.cells) {
      for (int rank = 0; rank < cell.terms().length; rank++) {
        if (cell.terms()[rank] == term) {
          addBand(cell, rank, 0, degree);
        }
      }
    }
  }

  /**
   * Adds the maximum of all terms, each cut off at its degree. A lower term shows only above the
   * degrees of all higher ones, so the maximum is a stack of bands.
   */
  public void addClippedMaximum(double[] degrees) {
    error += cells.error;
    for (Cells.Cell cell : cells.cells) {
      double covered = 0;
      int[] terms = cell.terms();
      for (int rank = 0; rank < terms.length; rank++) {
        double degree = degrees[terms[rank]];
        if (degree > covered) {
          addBand(cell, rank, covered, degree);
          covered = degree;
        }
      }
    }
  }

  /** Adds the part of a term that lies between two levels, as if it stood on the lower. */
  private void addBand(Cells.Cell cell, int rank, double floor, double ceiling) {
    double start = cell.starts()[rank];
    double end = cell.ends()[rank];
    boolean rises = end > start;
    double lowest = rises ? start : end;
    double highest = rises ? end : start;
    if (highest <= floor) {
      return;
    }
    if (lowest >= ceiling) {
      add(FLAT, cell.from(), cell.to(), ceiling - floor);
      return;
    }
    int term = cell.terms()[rank];
    Integrand curve = cells.terms[term];
    double top = rises ? cell.to() : cell.from();
    double foot = rises ? cell.from() : cell.to();
    double shoulder =
        highest > ceiling ? curve.placeOf(ceiling, cell.from(), cell.to(), rises) : top;
    if (lowest < floor) {
      foot = curve.placeOf(floor, cell.from(), cell.to(), rises);
    }
    add(term, rises ? foot : shoulder, rises ? shoulder : foot, 1);
    add(FLAT, rises ? foot : shoulder, rises ? shoulder : foot, -floor);
    add(FLAT, rises ? shoulder : top, rises ? top : shoulder, ceiling - floor);
  }

  /** Adds the maximum of all terms, each times its degree. */
  public void addScaledMaximum(double[] degrees) {
    for (double degree : degrees) {
      error += degree * cells.error;
    }
    for (Cells.Cell cell : cells.cells) {
      int first = leader(cell, cell.starts(), degrees);
      int last = leader(cell, cell.ends(), degrees);
      if (first >= 0 || last >= 0) {
        addLeaders(
            cell,
            degrees,
            first < 0 ? last : first,
            last < 0 ? first : last,
            cell.from(),
            cell.to(),
            cell.terms().length);
      }
    }
  }

  private static int leader(Cells.Cell cell, double[] heights, double[] degrees) {
    int leader = -1;
    double highest = 0;
    for (int rank = 0; rank < heights.length; rank++) {
      double height = degrees[cell.terms()[rank]] * heights[rank];
      if (height > highest) {
        highest = height;
        leader = cell.terms()[rank];
      }
    }
    return leader;
  }

  /** Two terms cross once at most, so one that leads at both ends leads throughout. */
  private void addLeaders(
      Cells.Cell cell,
      double[] degrees,
      int first,
      int last,
      double from,
      double to,
      int splitsLeft) {
    if (first == last) {
      add(first, from, to, degrees[first]);
      return;
    }
    double crossing = crossing(first, last, degrees[last] / degrees[first], from, to);
    int third = -1;
    double highest =
        (1 + LEAD)
            * Math.max(
                degrees[first] * cells.terms[first].at(crossing),
                degrees[last] * cells.terms[last].at(crossing));
    for (int term : cell.terms()) {
      double height =
          degrees[term] > highest && term != first && term != last
              ? degrees[term] * cells.terms[term].at(crossing)
              : 0;
      if (height > highest && splitsLeft > 0) {
        highest = height;
        third = term;
      }
    }
    addLeaders(cell, degrees, first, third < 0 ? first : third, from, crossing, splitsLeft - 1);
    addLeaders(cell, degrees, third < 0 ? last : third, last, crossing, to, splitsLeft - 1);
  }

  private double crossing(int first, int last, double ratio, double start, double end) {
    Integrand one = cells.terms[first];
    Integrand other = cells.terms[last];
    if (one instanceof GaussianIntegrand normal && other instanceof GaussianIntegrand second) {
      return normal.crossing(second, ratio, start, end);
    }
    double from = start;
    double to = end;
    double lead = 1;
    double lag = ratio;
    for (int step = 0;
        step < MOST_STEPS && (lead + lag) * (to - from) > DOUBTFUL_AREA * Math.min(1, ratio);
        step++) {
      double middle = (from + to) / 2;
      double difference = one.at(middle) - ratio * other.at(middle);
      if (difference > 0) {
        from = middle;
        lead = difference;
      } else {
        to = middle;
        lag = -difference;
      }
    }
    return from + (to - from) * lead / (lead + lag);
  }

  private void add(int term, double from, double to, double factor) {
    if (factor == 0 || from >= to) {
      return;
    }
    if (term != FLAT) {
      Layer latest = latestOfTerm[term] < size ? layers[latestOfTerm[term]] : null;
      if (latest != null && latest.term == term && latest.to == from && latest.factor == factor) {
        latest.to = to;
        return;
      }
      latestOfTerm[term] = size;
    }
    if (size == layers.length) {
      layers = Arrays.copyOf(layers, 2 * size + 1);
      Arrays.setAll(layers, index -> index < size ? layers[index] : new Layer());
    }
    Layer layer = layers[size++];
    layer.term = term;
    layer.from = from;
    layer.to = to;
    layer.factor = factor;
  }

  private double areaUpTo(double end) {
    sums.area = 0;
    sums.moment = 0;
    for (int index = 0; index < size; index++) {
      Layer layer = layers[index];
      double to = layer.to < end ? layer.to : end;
      if (to > layer.from && layer.term == FLAT) {
        double area = layer.factor * (to - layer.from);
        sums.area += area;
        sums.moment += area * (layer.from + to) / 2;
      } else if (to > layer.from) {
        cells.terms[layer.term].accumulate(to, layer.factor, sums);
        cells.terms[layer.term].accumulate(layer.from, -layer.factor, sums);
      }
    }
    return sums.area;
  }

  /** The centre of gravity; NaN if the area is too small to place it accurately. */
  public double centroid() {
    double area = areaUpTo(1);
    return area * ACCURACY > error ? sums.moment / area : Double.NaN;
  }

  /**
   * The place that halves the area; NaN if the envelope is too low there to place it accurately.
   */
  public double bisector() {
    double half = areaUpTo(1) / 2;
    double from = 0;
    double to = 1;
    double missing = half;
    double surplus = half;
    double place = 0;
    int side = 0;
    // The Illinois method: an end that stays twice counts half.
    for (int step = 0; step < MOST_STEPS && half > 0; step++) {
      place = from + (to - from) * missing / (missing + surplus);
      double excess = areaUpTo(place) - half;
      if (Math.abs(excess) <= error) {
        break;
      }
      if (excess < 0) {
        from = place;
        missing = -excess;
        surplus /= side < 0 ? 2 : 1;
      } else {
        to = place;
        surplus = excess;
        missing /= side > 0 ? 2 : 1;
      }
      side = excess < 0 ? -1 : 1;
    }
    boolean isSharp =
        areaUpTo(place + ACCURACY) - half > error && half - areaUpTo(place - ACCURACY) > error;
    return isSharp ? place : Double.NaN;
  }
}
