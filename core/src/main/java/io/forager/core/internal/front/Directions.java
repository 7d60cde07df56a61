package io.forager.core.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Das and Dennis's even lattice of directions, with Deb and Jain's inner layer where it is coarse.
 */
final class Directions {
  private Directions() {}

  /** Unit vectors: at most so many, but at least one for each objective. */
  static List<double[]> spread(int goals, int most) {
    List<double[]> directions = new ArrayList<>();
    int divisions = divisions(goals, most);
    fill(new int[goals], 0, divisions, 0, directions);
    int left = most - directions.size();
    // A lattice with fewer divisions than objectives lies wholly on the boundary.
    if (divisions < goals && left >= goals) {
      int inner = divisions(goals, left);
      fill(new int[goals], 0, inner, (double) inner / goals, directions);
    }
    return directions;
  }

  private static int divisions(int goals, int most) {
    int divisions = 1;
    long next = (long) goals * (goals + 1) / 2;
    while (next <= most && divisions < most) {
      divisions++;
      next = next * (goals + divisions) / (divisions + 1);
    }
    return divisions;
  }

  private static void fill(
      int[] parts, int goal, int left, double inset, List<double[]> directions) {
    if (goal == parts.length - 1) {
      parts[goal] = left;
      double length =
          Math.sqrt(
              Arrays.stream(parts).mapToDouble(part -> (part + inset) * (part + inset)).sum());
      directions.add(Arrays.stream(parts).mapToDouble(part -> (part + inset) / length).toArray());
      return;
    }
    for (parts[goal] = 0; parts[goal] <= left; parts[goal]++) {
      fill(parts, goal + 1, left - parts[goal], inset, directions);
    }
  }
}
