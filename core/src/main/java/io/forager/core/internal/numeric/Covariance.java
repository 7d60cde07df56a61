package io.forager.core.internal.numeric;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The shape of a normal distribution, and its axes as of the last {@link #decompose}. With many
 * genes it keeps the diagonal alone.
 */
final class Covariance {
  /** Beyond this, a full matrix takes longer to learn than most budgets last. */
  private static final int MOST_GENES_IN_FULL = 100;

  /** Beyond this ratio of variances, rounding decides the shortest axis. */
  private static final double WORST_CONDITION = 1e15;

  private final int size;

  /** Each row runs from its diagonal entry to the right. */
  private final double[][] rows;

  private final double[][] axes;
  private final double[] lengths;

  Covariance(int size) {
    this.size = size;
    boolean diagonal = size > MOST_GENES_IN_FULL;
    rows = new double[size][];
    axes = new double[diagonal ? 0 : size][size];
    lengths = new double[size];
    Arrays.fill(lengths, 1);
    for (int gene = 0; gene < size; gene++) {
      rows[gene] = new double[diagonal ? 1 : size - gene];
      rows[gene][0] = 1;
      if (!diagonal) {
        axes[gene][gene] = 1;
      }
    }
  }

  boolean isDiagonal() {
    return axes.length == 0;
  }

  double deviation(int gene) {
    return Math.sqrt(rows[gene][0]);
  }

  /** Turns a standard normal vector into a step of this shape. */
  void shape(double[] normal, double[] step) {
    combine(normal, step, true);
  }

  /** Turns a standard normal vector along the axes, without stretching it. */
  void rotate(double[] normal, double[] turned) {
    combine(normal, turned, false);
  }

  void fade(double factor) {
    for (double[] row : rows) {
      for (int place = 0; place < row.length; place++) {
        row[place] *= factor;
      }
    }
  }

  /** Adds the weighted outer product of a step with itself. */
  void add(double weight, double[] step) {
    for (int gene = 0; gene < size; gene++) {
      double[] row = rows[gene];
      double factor = weight * step[gene];
      for (int place = 0; place < row.length; place++) {
        row[place] += factor * step[gene + place];
      }
    }
  }

  /** Finds the axes anew, and says whether the shape can still be sampled. */
  boolean decompose() {
    if (isDiagonal()) {
      Arrays.setAll(lengths, this::deviation);
    } else if (!findAxes()) {
      return false;
    }
    double shortest = Arrays.stream(lengths).min().orElseThrow();
    double longest = Arrays.stream(lengths).max().orElseThrow();
    return longest < shortest * Math.sqrt(WORST_CONDITION);
  }

  private boolean findAxes() {
    double[][] whole = new double[size][size];
    for (int gene = 0; gene < size; gene++) {
      for (int other = gene; other < size; other++) {
        whole[gene][other] = rows[gene][other - gene];
        whole[other][gene] = whole[gene][other];
      }
    }
    try {
      EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(whole, false));
      Arrays.setAll(axes, axis -> eigen.getEigenvector(axis).toArray());
      Arrays.setAll(lengths, axis -> Math.sqrt(eigen.getRealEigenvalue(axis)));
      return true;
    } catch (MathIllegalStateException | MathArithmeticException degenerate) {
      return false;
    }
  }

  private void combine(double[] normal, double[] result, boolean stretched) {
    Arrays.fill(result, 0);
    for (int axis = 0; axis < size; axis++) {
      double along = stretched ? lengths[axis] * normal[axis] : normal[axis];
      if (isDiagonal()) {
        result[axis] = along;
        continue;
      }
      double[] direction = axes[axis];
      for (int gene = 0; gene < size; gene++) {
        result[gene] += along * direction[gene];
      }
    }
  }
}
