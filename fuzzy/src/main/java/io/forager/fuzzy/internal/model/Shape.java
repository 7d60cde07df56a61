package io.forager.fuzzy.internal.model;

import io.forager.core.internal.check.Words;
import org.jspecify.annotations.Nullable;

/** The families of membership functions, each over an array of parameters. */
public enum Shape {
  /** Pairs of x and membership joined by lines, flat beyond both ends. */
  POINTS,
  /** Pairs of x and membership, with 0 everywhere else. */
  SINGLETONS,
  /** One formula: a Takagi-Sugeno value, or a membership if it uses x. */
  FUNCTION,
  /** Mean, deviation. */
  GAUSSIAN,
  /** Mean and deviation of the left flank, then of the right. */
  GAUSSIAN_PAIR,
  /** Centre, half-width, slope. */
  BELL,
  /** Centre, gain. */
  SIGMOID,
  /** First centre, first gain, second gain, second centre; the difference is floored at 0. */
  SIGMOID_EXCESS,
  /** The same parameters; the absolute difference. */
  SIGMOID_DIFFERENCE,
  /** The same parameters; the product. */
  SIGMOID_PRODUCT,
  /** Centre, width. */
  COSINE,
  /** Inflection, end. */
  CONCAVE,
  /** Centre, width. */
  SPIKE,
  /** Start, end. */
  S_SHAPE,
  /** Start, end. */
  Z_SHAPE,
  /** Start and end of the rise, then of the fall. */
  PI_SHAPE,
  /** Start, end: a quarter of an ellipse, from 0 at the start to 1 at the end and beyond. */
  ARC,
  /** Start, end. */
  SEMI_ELLIPSE;

  /** How many deviations a Gaussian spans each way, and how many inverse gains a sigmoid. */
  private static final double GAUSSIAN_REACH = 4;

  private static final double SIGMOID_REACH = 9;

  private static final int MOST_FACTORS = 12;

  /** Whether the parameters are pairs of x and membership. */
  public boolean isPairs() {
    return this == POINTS || this == SINGLETONS;
  }

  /** The membership of x. A function is its term's to evaluate. */
  public double at(double x, double[] p) {
    return switch (this) {
      case POINTS -> interpolate(x, p);
      case SINGLETONS -> lookUp(x, p);
      case FUNCTION -> p[0];
      case GAUSSIAN -> gaussian(x, p[0], p[1]);
      case GAUSSIAN_PAIR ->
          (x < p[0] ? gaussian(x, p[0], p[1]) : 1) * (x > p[2] ? gaussian(x, p[2], p[3]) : 1);
      case BELL -> 1 / (1 + power(Math.abs((x - p[0]) / p[1]), 2 * p[2]));
      case SIGMOID -> sigmoid(x, p[0], p[1]);
      case SIGMOID_EXCESS -> Math.max(0, sigmoid(x, p[0], p[1]) - sigmoid(x, p[3], p[2]));
      case SIGMOID_DIFFERENCE -> Math.abs(sigmoid(x, p[0], p[1]) - sigmoid(x, p[3], p[2]));
      case SIGMOID_PRODUCT -> sigmoid(x, p[0], p[1]) * sigmoid(x, p[3], p[2]);
      case COSINE ->
          Math.abs(x - p[0]) > p[1] / 2 ? 0 : (1 + Math.cos(2 * Math.PI * (x - p[0]) / p[1])) / 2;
      case CONCAVE ->
          (p[0] <= p[1] ? x >= p[1] : x <= p[1]) ? 1 : (p[1] - p[0]) / (2 * p[1] - p[0] - x);
      case SPIKE -> Math.exp(-Math.abs(10 * (x - p[0]) / p[1]));
      case S_SHAPE -> rise(x, p[0], p[1]);
      case Z_SHAPE -> 1 - rise(x, p[0], p[1]);
      case PI_SHAPE -> rise(x, p[0], p[1]) * (1 - rise(x, p[2], p[3]));
      case ARC -> circle(Math.max(0, (p[1] - x) / (p[1] - p[0])));
      case SEMI_ELLIPSE -> circle((2 * x - p[0] - p[1]) / (p[1] - p[0]));
    };
  }

  /** Where the shape starts (side -1) or ends (side 1), for a variable with no stated range. */
  public double edge(int side, double[] p) {
    return switch (this) {
      case POINTS, SINGLETONS -> side < 0 ? p[0] : p[p.length - 2];
      case FUNCTION -> Double.NaN;
      case GAUSSIAN -> p[0] + side * GAUSSIAN_REACH * Math.abs(p[1]);
      case GAUSSIAN_PAIR ->
          side < 0
              ? p[0] - GAUSSIAN_REACH * Math.abs(p[1])
              : p[2] + GAUSSIAN_REACH * Math.abs(p[3]);
      case BELL ->
          p[0] + side * Math.abs(p[1]) * Math.pow(999, 1 / (2 * Math.max(0.1, Math.abs(p[2]))));
      case SIGMOID -> p[0] + side * SIGMOID_REACH / Math.abs(p[1]);
      case SIGMOID_EXCESS, SIGMOID_DIFFERENCE, SIGMOID_PRODUCT ->
          side
              * Math.max(
                  side * p[0] + SIGMOID_REACH / Math.abs(p[1]),
                  side * p[3] + SIGMOID_REACH / Math.abs(p[2]));
      case COSINE -> p[0] + side * p[1] / 2;
      case SPIKE -> p[0] + side * Math.abs(p[1]);
      case CONCAVE -> p[1] + side * SIGMOID_REACH * Math.abs(p[1] - p[0]);
      case S_SHAPE, Z_SHAPE, PI_SHAPE -> side < 0 ? p[0] : p[p.length - 1];
      case ARC, SEMI_ELLIPSE -> side < 0 ? Math.min(p[0], p[1]) : Math.max(p[0], p[1]);
    };
  }

  /** Whether it runs between 0 and its top in one direction, as Tsukamoto's method needs. */
  public boolean isMonotonic(double[] p) {
    return switch (this) {
      case POINTS -> p.length == 4 && (p[1] == 0) != (p[3] == 0);
      case SIGMOID, CONCAVE, S_SHAPE, Z_SHAPE, ARC -> true;
      default -> false;
    };
  }

  /** Where a monotonic shape reaches this share of its top. */
  public double placeOf(double share, double[] p) {
    return switch (this) {
      case POINTS -> p[0] + (p[2] - p[0]) * (p[1] == 0 ? share : 1 - share);
      case SIGMOID -> p[0] - Math.log(1 / share - 1) / p[1];
      case CONCAVE -> 2 * p[1] - p[0] - (p[1] - p[0]) / share;
      case S_SHAPE -> p[0] + (p[1] - p[0]) * Hedge.SELDOM.apply(share);
      case Z_SHAPE -> p[0] + (p[1] - p[0]) * Hedge.SELDOM.apply(1 - share);
      case ARC -> p[1] - (p[1] - p[0]) * circle(share);
      default -> throw new IllegalStateException(this + " is not monotonic");
    };
  }

  /** Whether this parameter is a place on the axis, where the shape may peak, bend or jump. */
  public boolean isPlace(int parameter) {
    return switch (this) {
      case FUNCTION -> false;
      case POINTS, SINGLETONS, GAUSSIAN_PAIR -> parameter % 2 == 0;
      case GAUSSIAN, BELL, SIGMOID, COSINE, SPIKE -> parameter == 0;
      case SIGMOID_EXCESS, SIGMOID_DIFFERENCE, SIGMOID_PRODUCT -> parameter % 3 == 0;
      case CONCAVE, S_SHAPE, Z_SHAPE, PI_SHAPE, ARC, SEMI_ELLIPSE -> true;
    };
  }

  /** What is wrong with these parameters, with the cure; null if nothing is. */
  public @Nullable String fault(double[] p) {
    for (double parameter : p) {
      if (!Double.isFinite(parameter)) {
        return "has the parameter " + parameter + "; give a finite number";
      }
    }
    return switch (this) {
      case POINTS, SINGLETONS -> faultOfPairs(p);
      case FUNCTION, CONCAVE -> null;
      case GAUSSIAN, BELL, COSINE, SPIKE -> faultOfWidth(p[1]);
      case GAUSSIAN_PAIR -> faultOfWidth(Math.min(p[1], p[3]));
      case ARC, SEMI_ELLIPSE -> faultOfWidth(Math.abs(p[1] - p[0]));
      case SIGMOID -> faultOfGain(p[1]);
      case SIGMOID_EXCESS, SIGMOID_DIFFERENCE, SIGMOID_PRODUCT -> faultOfGain(p[1] * p[2]);
      case S_SHAPE, Z_SHAPE -> faultOfOrder(p[0], p[1]);
      case PI_SHAPE -> p[0] > p[1] ? faultOfOrder(p[0], p[1]) : faultOfOrder(p[2], p[3]);
    };
  }

  private static @Nullable String faultOfPairs(double[] p) {
    for (int i = 0; i < p.length; i += 2) {
      if (p[i + 1] < 0 || p[i + 1] > 1) {
        return "has the membership " + Words.number(p[i + 1]) + "; give a number from 0 to 1";
      }
      if (i > 0 && p[i] < p[i - 2]) {
        return faultOfOrder(p[i - 2], p[i]);
      }
    }
    return null;
  }

  private static @Nullable String faultOfOrder(double first, double second) {
    return first <= second
        ? null
        : "has the point "
            + Words.number(second)
            + " after "
            + Words.number(first)
            + "; give the points in rising order";
  }

  private static @Nullable String faultOfWidth(double width) {
    return width > 0 ? null : "has a width of " + Words.number(width) + "; give a number above 0";
  }

  private static @Nullable String faultOfGain(double gain) {
    return gain != 0 ? null : "has a gain of 0; give a number above or below 0";
  }

  /** The membership of x in a list of points. On a vertical edge it is that of the top. */
  public static double interpolate(double x, double[] p) {
    if (x < p[0]) {
      return p[1];
    }
    if (x > p[p.length - 2]) {
      return p[p.length - 1];
    }
    for (int i = 0; i < p.length; i += 2) {
      if (x < p[i]) {
        return p[i - 1] + (p[i + 1] - p[i - 1]) * (x - p[i - 2]) / (p[i] - p[i - 2]);
      }
      if (x == p[i]) {
        return lookUp(x, p);
      }
    }
    return p[p.length - 1];
  }

  private static double lookUp(double x, double[] p) {
    double highest = 0;
    for (int i = 0; i < p.length; i += 2) {
      if (x == p[i] && p[i + 1] > highest) {
        highest = p[i + 1];
      }
    }
    return highest;
  }

  private static double gaussian(double x, double mean, double deviation) {
    double distance = (x - mean) / deviation;
    return Math.exp(-distance * distance / 2);
  }

  private static double sigmoid(double x, double centre, double gain) {
    return 1 / (1 + Math.exp(-gain * (x - centre)));
  }

  private static double rise(double x, double start, double end) {
    if (x <= start) {
      return 0;
    }
    return x >= end ? 1 : Hedge.EXTREMELY.apply((x - start) / (end - start));
  }

  private static double circle(double x) {
    return Math.sqrt(Math.max(0, 1 - x * x));
  }

  /** Most bells have a small whole slope, for which multiplying is several times faster. */
  private static double power(double base, double exponent) {
    int times = (int) exponent;
    if (times != exponent || times < 1 || times > MOST_FACTORS) {
      return Math.pow(base, exponent);
    }
    double product = base;
    for (int factor = 1; factor < times; factor++) {
      product *= base;
    }
    return product;
  }
}
