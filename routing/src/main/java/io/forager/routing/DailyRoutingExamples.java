package io.forager.routing;

import io.forager.core.internal.random.SplitMix;
import java.util.random.RandomGenerator;

/** Problems by day that need no files. */
public final class DailyRoutingExamples {
  private DailyRoutingExamples() {}

  /**
   * Seven days in a square of 500, with tanks that last two to four days and a fleet that carries
   * 1.5 days' use.
   */
  public static DailyRoutingProblem.Builder week(int customers, int trucks, long seed) {
    RandomGenerator random = new SplitMix(seed);
    DailyRoutingProblem.Builder builder =
        DailyRoutingProblem.builder().days(7).depot("depot", 250, 250).holdingCost("depot", 0.03);
    int totalUse = 0;
    for (int number = 1; number <= customers; number++) {
      String id = "C" + number;
      int use = random.nextInt(10, 101);
      int tank = use * random.nextInt(2, 5);
      builder
          .customer(id, random.nextInt(501), random.nextInt(501))
          .tank(id, tank, tank - use)
          .use(id, use)
          .holdingCost(id, random.nextInt(1, 6) / 100.0);
      totalUse += use;
    }
    return builder
        .supply(2.0 * totalUse, totalUse)
        .trucks(trucks, Math.ceil(1.5 * totalUse / Math.max(1, trucks)));
  }
}
