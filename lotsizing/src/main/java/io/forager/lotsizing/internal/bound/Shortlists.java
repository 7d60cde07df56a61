package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;

/**
 * For each of one product's sources, the demands that it could profit from while the multipliers
 * stay near where they were. Most pairs never can, and skipping them leaves the bound exact.
 */
final class Shortlists {
  private final Product product;
  private final double slack;
  private final int[][] items;
  private final double[][] costs;
  private final double[] listedValues;
  private final double[] listedTimeCosts;
  private double rise = Double.POSITIVE_INFINITY;

  /** The slack is how far, per unit, a pair may be from a profit and still be listed. */
  Shortlists(Product product, double slack) {
    this.product = product;
    this.slack = slack;
    items = new int[product.sources().length][];
    costs = new double[items.length][];
    listedValues = new double[product.demands().length];
    listedTimeCosts = new double[items.length];
  }

  /**
   * Notes the multipliers of a step. Once a demand's has risen too far, all lists are made again.
   */
  void update(double[] multipliers, int offset) {
    boolean listed = rise < Double.POSITIVE_INFINITY;
    rise = 0;
    for (int item = 0; item < listedValues.length; item++) {
      rise = Math.max(rise, multipliers[offset + item] - listedValues[item]);
    }
    if (!listed || rise > 0.7 * slack) {
      System.arraycopy(multipliers, offset, listedValues, 0, listedValues.length);
      Arrays.fill(listedTimeCosts, Double.POSITIVE_INFINITY);
      rise = 0;
    }
  }

  /** The demands worth a look for the source at this place, when a unit's time costs so much. */
  int[] items(int place, double timeCost) {
    if (rise + listedTimeCosts[place] - timeCost > slack) {
      list(place, timeCost);
    }
    return items[place];
  }

  /** The costs of the demands last asked for. */
  double[] costs(int place) {
    return costs[place];
  }

  private void list(int place, double timeCost) {
    Source source = product.sources()[place];
    int[] found = new int[source.costs().length];
    int count = 0;
    for (int at = 0; at < found.length; at++) {
      found[count] = source.firstItem() + at;
      count +=
          listedValues[source.firstItem() + at] - source.costs()[at] > timeCost - slack ? 1 : 0;
    }
    items[place] = Arrays.copyOf(found, count);
    costs[place] = new double[count];
    Arrays.setAll(costs[place], at -> source.cost(found[at]));
    listedTimeCosts[place] = timeCost;
  }
}
