package io.forager.networkdesign;

import java.util.Random;

/** Seeded networks with parallel links, loops, free links and all kinds of power. */
final class RandomNetworks {
  private static final double[] POWERS = {0, 0.5, 1, 2.5, 4, 4, 8};

  private RandomNetworks() {}

  /** Its first links form a ring, so every pair has a route. */
  static AssignmentProblem.Builder of(long seed, int nodes) {
    Random random = new Random(seed);
    AssignmentProblem.Builder builder = AssignmentProblem.builder().tollWeight(0.5);
    for (int link = 0; link < 4 * nodes; link++) {
      int from = link < nodes ? link : random.nextInt(nodes);
      int to = link < nodes ? (link + 1) % nodes : random.nextInt(nodes);
      builder.link(
          Link.bpr(
                  "n" + from,
                  "n" + to,
                  random.nextInt(8),
                  5 + random.nextInt(20),
                  0.5,
                  POWERS[random.nextInt(POWERS.length)])
              .withToll(random.nextInt(3)));
    }
    builder.demand("n0", "n1", 5);
    for (int pair = 0; pair < 3 * nodes; pair++) {
      builder.demand(
          "n" + random.nextInt(nodes), "n" + random.nextInt(nodes), 1 + random.nextInt(8));
    }
    return builder;
  }
}
