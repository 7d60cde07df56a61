package io.forager.lotsizing.internal.example;

import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.model.Draft;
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
  public static Draft generate(int products, int plants, int periods, long seed) {
    Random random = new Random(seed);
    Draft draft = new Draft();
    draft.setPeriods(Periods.numbered(periods));
    IntStream.rangeClosed(1, Require.atLeast("the number of products", products, 1))
        .forEach(product -> draft.products().add("P" + product));
    IntStream.rangeClosed(1, Require.atLeast("the number of plants", plants, 1))
        .forEach(plant -> draft.sites().add("F" + plant));
    for (int plant = 0; plant < plants; plant++) {
      double load = 0;
      for (int product = 0; product < products; product++) {
        load += addProduct(draft, product, plant, random);
      }
      draft.set(SharedTerm.CAPACITY, draft.resource(plant, ""), Math.ceil(TIGHTNESS * load));
      for (int other = 0; other < plant; other++) {
        double cost = (20 + random.nextInt(21)) / 100.0;
        draft.set(Term.LANE_COST, Draft.EVERY_PRODUCT, draft.lane(plant, other, ""), cost);
        draft.set(Term.LANE_COST, Draft.EVERY_PRODUCT, draft.lane(other, plant, ""), cost);
      }
    }
    return draft;
  }

  /**
   * Returns the mean load. The first period's demand is halved, since nothing can be made before
   * it.
   */
  private static double addProduct(Draft draft, int product, int plant, Random random) {
    double unitTime = (10 + random.nextInt(41)) / 10.0;
    double setupTime = 15 + random.nextInt(61);
    double[] demand =
        IntStream.range(0, draft.periods().count())
            .mapToDouble(period -> random.nextInt(period == 0 ? 91 : 181))
            .toArray();
    draft.setAtSite(Term.UNIT_TIME, product, plant, unitTime);
    draft.setAtSite(Term.SETUP_TIME, product, plant, setupTime);
    draft.setAtSite(Term.SETUP_COST, product, plant, 50 + random.nextInt(901));
    draft.setAtSite(Term.UNIT_COST, product, plant, (15 + random.nextInt(11)) / 10.0);
    draft.setAtSite(Term.HOLDING_COST, product, plant, (2 + random.nextInt(3)) / 10.0);
    draft.setAtSite(Term.DEMAND, product, plant, demand);
    return setupTime + unitTime * Arrays.stream(demand).average().orElse(0);
  }
}
