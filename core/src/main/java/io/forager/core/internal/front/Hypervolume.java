package io.forager.core.internal.front;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The exact volume that cost vectors dominate, by the WFG method of While, Bradstreet and Barone
 * (2012).
 */
public final class Hypervolume {
  private Hypervolume() {}

  /** The volume between the vectors and a reference. A vector that is not below it adds nothing. */
  public static double of(double[][] costs, double[] reference) {
    double[][] inside =
        Arrays.stream(costs)
            .filter(
                cost ->
                    IntStream.range(0, reference.length)
                        .allMatch(goal -> cost[goal] < reference[goal]))
            .toArray(double[][]::new);
    return volume(inside, reference, reference.length);
  }

  private static double volume(double[][] costs, double[] reference, int goals) {
    if (costs.length == 0) {
      return 0;
    }
    double[][] front =
        Arrays.stream(Layers.of(costs, goals).get(0))
            .mapToObj(index -> costs[index])
            .toArray(double[][]::new);
    if (goals == 1) {
      return reference[0] - front[0][0];
    }
    double volume = 0;
    if (goals == 2) {
      double ceiling = reference[1];
      for (double[] cost : front) {
        volume += (reference[0] - cost[0]) * (ceiling - cost[1]);
        ceiling = cost[1];
      }
      return volume;
    }
    int last = goals - 1;
    Arrays.sort(front, Comparator.comparingDouble(cost -> cost[last]));
    for (int place = 0; place < front.length; place++) {
      double[] cost = front[place];
      double[][] shared = new double[place][last];
      for (int earlier = 0; earlier < place; earlier++) {
        double[] other = front[earlier];
        Arrays.setAll(shared[earlier], goal -> Math.max(cost[goal], other[goal]));
      }
      double base = 1;
      for (int goal = 0; goal < last; goal++) {
        base *= reference[goal] - cost[goal];
      }
      volume += (reference[last] - cost[last]) * (base - volume(shared, reference, last));
    }
    return volume;
  }
}
