package io.forager.benchmarks.network;

import io.forager.core.internal.random.SplitMix;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.Link;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A seeded city: a grid of two-way streets with an arterial in every fourth row and column, and
 * zones at random junctions. Every zone sends trips to every other, fewer the further away it is.
 */
final class City {
  private static final int ARTERIAL_SPACING = 4;
  private static final double TRIPS_PER_JUNCTION = 90;

  private City() {}

  static AssignmentProblem generate(int side, int zones, long seed) {
    RandomGenerator random = new SplitMix(seed);
    AssignmentProblem.Builder city = AssignmentProblem.builder();
    for (int line = 0; line < side; line++) {
      for (int along = 0; along + 1 < side; along++) {
        addStreet(
            city,
            line * side + along,
            line * side + along + 1,
            line % ARTERIAL_SPACING == 0,
            random);
        addStreet(
            city,
            along * side + line,
            (along + 1) * side + line,
            line % ARTERIAL_SPACING == 0,
            random);
      }
    }
    int[] junctions = random.ints(0, side * side).distinct().limit(zones).toArray();
    String[] names = IntStream.range(0, zones).mapToObj(zone -> "z" + zone).toArray(String[]::new);
    for (int zone = 0; zone < zones; zone++) {
      String junction = Integer.toString(junctions[zone]);
      city.link(Link.bpr(names[zone], junction, 0.5, 1e5, 0, 0))
          .link(Link.bpr(junction, names[zone], 0.5, 1e5, 0, 0))
          .noThroughTraffic(names[zone]);
    }
    double[] sizes = random.doubles(zones, 0.3, 1.7).toArray();
    for (int origin = 0; origin < zones; origin++) {
      int home = junctions[origin];
      double[] pulls =
          IntStream.range(0, zones)
              .mapToDouble(
                  zone -> sizes[zone] * Math.exp(-6 * blocks(home, junctions[zone], side) / side))
              .toArray();
      double scale =
          sizes[origin] * TRIPS_PER_JUNCTION * side * side / zones / Arrays.stream(pulls).sum();
      for (int destination = 0; destination < zones; destination++) {
        city.demand(names[origin], names[destination], scale * pulls[destination]);
      }
    }
    return city.build();
  }

  private static double blocks(int first, int second, int side) {
    return Math.abs(first / side - second / side) + Math.abs(first % side - second % side);
  }

  private static void addStreet(
      AssignmentProblem.Builder city,
      int first,
      int second,
      boolean arterial,
      RandomGenerator random) {
    double minutes = random.nextDouble(0.8, 1.2) * (arterial ? 0.4 : 0.8);
    double capacity = random.nextDouble(0.8, 1.2) * (arterial ? 2000 : 600);
    city.link(Link.bpr(Integer.toString(first), Integer.toString(second), minutes, capacity))
        .link(Link.bpr(Integer.toString(second), Integer.toString(first), minutes, capacity));
  }
}
