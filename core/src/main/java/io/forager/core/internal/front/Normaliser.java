package io.forager.core.internal.front;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * NSGA-III's scale for each objective: from the best value ever seen to where the plane through the
 * extreme members cuts its axis. Where that plane is of no use, the worst member sets the scale.
 */
final class Normaliser {
  /** How much more the other objectives weigh when the extreme member of one is sought. */
  private static final double OFF_AXIS_WEIGHT = 1e3;

  private final double[] ideal;
  private final double[] ranges;

  Normaliser(int goals) {
    ideal = new double[goals];
    ranges = new double[goals];
    Arrays.fill(ideal, Double.POSITIVE_INFINITY);
  }

  void update(double[][] costs, int[] members) {
    for (int goal = 0; goal < ideal.length; goal++) {
      double worst = Double.NEGATIVE_INFINITY;
      for (int member : members) {
        ideal[goal] = Math.min(ideal[goal], costs[member][goal] / 2);
        worst = Math.max(worst, costs[member][goal] / 2);
      }
      ranges[goal] = worst > ideal[goal] ? worst - ideal[goal] : 1;
    }
    double[][] extremes = new double[ideal.length][];
    Arrays.setAll(extremes, goal -> extreme(costs, members, goal));
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(extremes, false)).getSolver();
    if (solver.isNonSingular()) {
      double[] plane = solver.solve(new ArrayRealVector(ideal.length, 1)).toArray();
      if (Arrays.stream(plane).allMatch(slope -> slope > 0)) {
        Arrays.setAll(ranges, goal -> ranges[goal] / Math.max(1, plane[goal]));
      }
    }
  }

  /** A cost on the scale. Costs are halved throughout, so that no difference overflows. */
  double scaled(double[] cost, int goal) {
    return (cost[goal] / 2 - ideal[goal]) / ranges[goal];
  }

  private double[] extreme(double[][] costs, int[] members, int axis) {
    double[] nearest = costs[members[0]];
    double least = Double.POSITIVE_INFINITY;
    for (int member : members) {
      double distance = 0;
      for (int goal = 0; goal < ideal.length && distance < least; goal++) {
        distance =
            Math.max(distance, scaled(costs[member], goal) * (goal == axis ? 1 : OFF_AXIS_WEIGHT));
      }
      if (distance < least) {
        least = distance;
        nearest = costs[member];
      }
    }
    double[] corner = new double[ideal.length];
    for (int goal = 0; goal < corner.length; goal++) {
      corner[goal] = scaled(nearest, goal);
    }
    return corner;
  }
}
