package io.forager.fuzzy.internal.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Any curve as pieces of polynomial, each through Chebyshev's nodes and halved until it fits. A
 * piece has its own coordinate, from -1 to 1.
 */
public final class TabulatedIntegrand implements Integrand {
  private static final int TERMS = 8;
  private static final double TOLERANCE = 1e-12;

  /**
   * A piece at a jump or an infinite slope never fits, and is kept once its error encloses this.
   */
  private static final double NEGLIGIBLE_AREA = 1e-15;

  /** Bounds the work on a formula that oscillates without end. */
  private static final int MOST_PIECES = 4000;

  /** Newton's method has this step, in a piece's coordinate, one step before it is exact enough. */
  private static final double LAST_STEP = 1e-4;

  private static final int MOST_STEPS = 60;

  private static final double[] NODES =
      IntStream.range(0, TERMS)
          .mapToDouble(node -> Math.cos(Math.PI * (node + 0.5) / TERMS))
          .toArray();

  /** An interpolation errs most at the ends and between its nodes. */
  private static final double[] PROBES = {-1 + 1e-9, -0.7, 0, 0.7, 1 - 1e-9};

  private static final DecompositionSolver INTERPOLATION = interpolation();
  private static final double[] INVERSES =
      IntStream.range(0, TERMS + 2).mapToDouble(power -> 1.0 / power).toArray();

  private final double[] knots;
  private final Piece[] pieces;

  /** The area and moment are the antiderivatives at its centre. */
  private record Piece(
      double centre, double half, double[] coefficients, double area, double moment) {
    double at(double t) {
      double height = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        height = height * t + coefficients[power];
      }
      return height;
    }

    void accumulate(double t, double factor, Sums sums) {
      double under = 0;
      double lever = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        under = under * t + coefficients[power] * INVERSES[power + 1];
        lever = lever * t + coefficients[power] * INVERSES[power + 2];
      }
      double width = half * t;
      sums.area += factor * (area + width * under);
      sums.moment += factor * (moment + width * (centre * under + width * lever));
    }
  }

  private TabulatedIntegrand(List<Piece> fitted) {
    pieces = new Piece[fitted.size()];
    knots = new double[pieces.length];
    Sums sums = new Sums();
    for (int index = 0; index < pieces.length; index++) {
      Piece piece = fitted.get(index);
      piece.accumulate(-1, -1, sums);
      pieces[index] =
          new Piece(piece.centre, piece.half, piece.coefficients, sums.area, sums.moment);
      piece.accumulate(1, 1, sums);
      knots[index] = piece.centre - piece.half;
    }
  }

  /** Tabulates a curve between rising landmarks from 0 to 1, unless it is too wild. */
  public static Optional<Integrand> of(DoubleUnaryOperator curve, double[] landmarks) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 1; i < landmarks.length; i++) {
      fit(curve, landmarks[i - 1], landmarks[i], pieces);
    }
    return pieces.size() > MOST_PIECES
        ? Optional.empty()
        : Optional.of(new TabulatedIntegrand(pieces));
  }

  private static DecompositionSolver interpolation() {
    RealMatrix powers = MatrixUtils.createRealMatrix(TERMS, TERMS);
    for (int node = 0; node < TERMS; node++) {
      for (int power = 0; power < TERMS; power++) {
        powers.setEntry(node, power, Math.pow(NODES[node], power));
      }
    }
    return new LUDecomposition(powers).getSolver();
  }

  private static void fit(DoubleUnaryOperator curve, double from, double to, List<Piece> pieces) {
    double centre = (from + to) / 2;
    double half = (to - from) / 2;
    double[] heights = new double[TERMS];
    Arrays.setAll(heights, node -> curve.applyAsDouble(centre + half * NODES[node]));
    Piece piece =
        new Piece(
            centre, half, INTERPOLATION.solve(new ArrayRealVector(heights, false)).toArray(), 0, 0);
    double error = 0;
    for (double t : PROBES) {
      error = Math.max(error, Math.abs(piece.at(t) - curve.applyAsDouble(centre + half * t)));
    }
    if (error <= TOLERANCE || error * half <= NEGLIGIBLE_AREA || pieces.size() > MOST_PIECES) {
      pieces.add(piece);
    } else {
      fit(curve, from, centre, pieces);
      fit(curve, centre, to, pieces);
    }
  }

  private int pieceAt(double x) {
    int low = 0;
    for (int count = knots.length; count > 1; count -= count / 2) {
      low += knots[low + count / 2] <= x ? count / 2 : 0;
    }
    return low;
  }

  @Override
  public double at(double x) {
    Piece piece = pieces[pieceAt(x)];
    return piece.at((x - piece.centre) / piece.half);
  }

  @Override
  public void accumulate(double x, double factor, Sums sums) {
    Piece piece = pieces[pieceAt(x)];
    piece.accumulate((x - piece.centre) / piece.half, factor, sums);
  }

  @Override
  public double placeOf(double level, double from, double to, boolean rises) {
    // The search runs over the centres, where a piece's height is its first coefficient.
    int low = -1;
    int high = pieces.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      Piece piece = pieces[middle];
      if (piece.centre <= from || (piece.centre < to && (piece.coefficients[0] < level) == rises)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    boolean isEarly =
        high == pieces.length
            || (low >= 0
                && knots[high] > from
                && (knots[high] >= to || (pieces[low].at(1) < level) != rises));
    return solve(pieces[isEarly ? low : high], level, from, to, rises);
  }

  /** Newton's method, which halves its bracket where a step would leave it. */
  private static double solve(Piece piece, double level, double from, double to, boolean rises) {
    double low = Math.max(-1, (from - piece.centre) / piece.half);
    double high = Math.min(1, (to - piece.centre) / piece.half);
    double t = (low + high) / 2;
    for (int step = 0; step < MOST_STEPS; step++) {
      double height = 0;
      double slope = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        slope = slope * t + height;
        height = height * t + piece.coefficients[power];
      }
      if ((height < level) == rises) {
        low = t;
      } else {
        high = t;
      }
      double change = (level - height) / slope;
      boolean isInside = t + change >= low && t + change <= high;
      t = isInside ? t + change : (low + high) / 2;
      if (isInside ? Math.abs(change) < LAST_STEP : high - low < TOLERANCE) {
        break;
      }
    }
    return piece.centre + piece.half * t;
  }

  @Override
  public double[] knots() {
    return knots.clone();
  }

  @Override
  public double error() {
    return TOLERANCE;
  }
}
