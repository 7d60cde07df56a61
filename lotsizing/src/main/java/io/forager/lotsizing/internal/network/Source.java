package io.forager.lotsizing.internal.network;

/**
 * Somewhere a product can come from: a set-up, an opening stock, or nowhere (demand left to wait).
 *
 * @param id its place among all sources
 * @param resource where a set-up is
 * @param period when a set-up's lot starts
 * @param entry where its goods first are: the site times the number of periods, plus the period
 * @param unit what each unit takes from a resource
 * @param setup what being open takes from a resource
 * @param firstItem the product's first demand that it can serve
 * @param costs per unit, for the demands from that one on; infinite where there is no way
 */
public record Source(
    int id,
    int product,
    Kind kind,
    int resource,
    int period,
    int entry,
    double fixedCost,
    Use unit,
    Use setup,
    int firstItem,
    double[] costs) {
  /** What a source stands for. Only a set-up can be closed. */
  public enum Kind {
    SETUP,
    OPENING_STOCK,
    UNMET
  }

  /** An amount of a resource. */
  public record Use(int resource, double amount) {
    /** The amount at these prices. */
    public double at(double[] prices) {
      return amount * prices[resource];
    }
  }

  /** The cost of a unit for one of the product's demands. */
  public double cost(int item) {
    return item < firstItem ? Double.POSITIVE_INFINITY : costs[item - firstItem];
  }

  /** What being open costs when resources have these prices. */
  public double pricedSetup(double[] prices) {
    return fixedCost + setup.at(prices);
  }
}
