package io.forager.lotsizing.internal.example;

import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Periods;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Multi-plant problems with set-ups, in the ranges of Sambasivan and Yahya's hard class. */
public final class Generator {
  /** Capacity as a share of the mean load of making every demand in its own period. */
  private static final double TIGHTNESS = 0.9;

  private Generator() {}

  /** The same problem for the same arguments, on every machine. */
  public static InstanceBuilder generate(int products, int plants, int periods, long seed) {
    Random random = new Random(seed);
    InstanceBuilder builder = new InstanceBuilder();
    builder.setPeriods(Periods.numbered(periods));
    IntStream.rangeClosed(1, Require.atLeast("the number of products", products, 1))
        .forEach(product -> builder.products().add("P" + product));
    IntStream.rangeClosed(1, Require.atLeast("the number of plants", plants, 1))
        .forEach(plant -> builder.sites().add("F" + plant));
    for (int plant = 0; plant < plants; plant++) {
      double load = 0;
      for (int product = 0; product < products; product++) {
        load += addProduct(builder, product, plant, random);
      }
      builder.set(SharedTerm.CAPACITY, builder.resource(plant, ""), Math.ceil(TIGHTNESS * load));
      for (int other = 0; other < plant; other++) {
        double cost = (20 + random.nextInt(21)) / 100.0;
        builder.set(
            Term.LANE_COST, InstanceBuilder.EVERY_PRODUCT, builder.lane(plant, other, ""), cost);
        builder.set(
            Term.LANE_COST, InstanceBuilder.EVERY_PRODUCT, builder.lane(other, plant, ""), cost);
      }
    }
    return builder;
  }

  /**
   * Returns the mean load. The first period's demand is halved, since nothing can be made before
   * it.
   */
  private static double addProduct(InstanceBuilder builder, int product, int plant, Random random) {
    double unitTime = (10 + random.nextInt(41)) / 10.0;
    double setupTime = 15 + random.nextInt(61);
    double[] demand =
        IntStream.range(0, builder.periods().count())
            .mapToDouble(period -> random.nextInt(period == 0 ? 91 : 181))
            .toArray();
    builder.setAtSite(Term.UNIT_TIME, product, plant, unitTime);
    builder.setAtSite(Term.SETUP_TIME, product, plant, setupTime);
    builder.setAtSite(Term.SETUP_COST, product, plant, 50 + random.nextInt(901));
    builder.setAtSite(Term.UNIT_COST, product, plant, (15 + random.nextInt(11)) / 10.0);
    builder.setAtSite(Term.HOLDING_COST, product, plant, (2 + random.nextInt(3)) / 10.0);
    builder.setAtSite(Term.DEMAND, product, plant, demand);
    return setupTime + unitTime * Arrays.stream(demand).average().orElse(0);
  }
}
