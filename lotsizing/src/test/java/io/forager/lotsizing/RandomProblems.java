package io.forager.lotsizing;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Small problems that mix opening stock, backlog, one-way lanes, free time and changing costs. */
final class RandomProblems {
  private RandomProblems() {}

  static LotSizingProblem.Builder of(long seed, int products, int plants, int periods) {
    Random random = new Random(seed);
    IntFunction<double[]> draw =
        most -> random.ints(random.nextBoolean() ? 1 : periods, 0, most).asDoubleStream().toArray();
    LotSizingProblem.Builder builder = LotSizingProblem.builder().periods(periods);
    List<String> sites = IntStream.range(0, plants).mapToObj(plant -> "f" + plant).toList();
    boolean hasShop = random.nextBoolean();
    sites.forEach(builder::sites);
    if (hasShop) {
      builder.sites("shop").lane("f0", "shop", draw.apply(3));
    }
    for (String site : sites) {
      builder.capacity(site, products * (12.0 + random.nextInt(25)));
      sites.stream()
          .filter(other -> !other.equals(site) && random.nextInt(4) > 0)
          .forEach(other -> builder.lane(site, other, draw.apply(5)));
    }
    for (int index = 0; index < products; index++) {
      String product = "p" + index;
      builder.products(product);
      for (String site : sites) {
        builder
            .demand(product, site, draw.apply(12))
            .unitCost(product, site, draw.apply(5))
            .setupCost(product, site, draw.apply(60))
            .unitTime(product, site, 0.5 * random.nextInt(5))
            .setupTime(product, site, draw.apply(6))
            .holdingCost(product, site, draw.apply(3));
        builder.openingStock(product, site, random.nextInt(5) == 0 ? random.nextInt(40) : 0);
      }
      if (hasShop) {
        builder.demand(product, "shop", draw.apply(8)).backlogCost(product, "shop", draw.apply(9));
      }
    }
    return builder;
  }
}
