package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import io.forager.lotsizing.internal.model.Ways;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One product's demands, by the plants and the periods in which they could be made. */
final class Orders {
  private final Instance instance;
  private final int product;
  private final Ways ways;

  /** By site: the plants that can make the product and send it there. */
  private final BitSet[] suppliers;

  /** By period: the first one from which stock can be kept until then. */
  private final int[] firstPeriods;

  Orders(Instance instance, int product) {
    this.instance = instance;
    this.product = product;
    ways = new Ways(instance, product);
    suppliers = Stream.generate(BitSet::new).limit(instance.sites()).toArray(BitSet[]::new);
    for (int plant : instance.plants()) {
      if (instance.makes(product, plant)) {
        ways.from(plant).forEach(site -> suppliers[site].set(plant));
      }
    }
    firstPeriods = new int[instance.periods()];
    for (int period = 1; period < firstPeriods.length; period++) {
      int before = period - 1;
      boolean kept =
          sites()
              .anyMatch(
                  site -> Double.isFinite(instance.get(Term.HOLDING_COST, product, site, before)));
      firstPeriods[period] = kept ? firstPeriods[before] : period;
    }
  }

  /** The suppliers of each site with demand. */
  Stream<BitSet> suppliers() {
    return sites()
        .filter(
            site ->
                periods().anyMatch(period -> instance.get(Term.DEMAND, product, site, period) > 0))
        .mapToObj(site -> suppliers[site]);
  }

  IntStream firstPeriods() {
    return Arrays.stream(firstPeriods).distinct();
  }

  /** By period: the least that these plants must make from a first period up to that one. */
  double[] needs(BitSet plants, int first) {
    double[][] due = new double[instance.sites()][];
    double[] all = new double[instance.periods()];
    for (int site = 0; site < due.length; site++) {
      boolean dependent = suppliers[site].stream().allMatch(plants::get);
      due[site] = dependent ? due(site, first) : new double[all.length];
      add(due[site], all);
    }
    double[] needs = all.clone();
    for (int site = 0; site < due.length; site++) {
      double stock = instance.get(Term.OPENING_STOCK, product, site, 0);
      if (stock > 0 && firstPeriods[first] == 0) {
        double[] reachable = new double[all.length];
        ways.from(site).forEach(other -> add(due[other], reachable));
        Arrays.setAll(needs, period -> needs[period] - Math.min(stock, reachable[period]));
      }
    }
    // What the stock lacks only by rounding needs no set-up.
    Tolerance tolerance = instance.tolerance(product);
    Arrays.setAll(
        needs,
        period ->
            needs[period] > tolerance.slack(all[period]) + Tolerance.noise(all[period])
                ? needs[period]
                : 0);
    return needs;
  }

  /** By period: a site's demand that can wait no longer, and cannot be made before a first one. */
  private double[] due(int site, int first) {
    double[] due = new double[instance.periods()];
    double sum = 0;
    for (int period = first; period < due.length; period++) {
      sum += firstPeriods[period] >= first ? instance.get(Term.DEMAND, product, site, period) : 0;
      boolean mayWait = Double.isFinite(instance.get(Term.BACKLOG_COST, product, site, period));
      due[period] = !mayWait ? sum : period > 0 ? due[period - 1] : 0;
    }
    return due;
  }

  private static void add(double[] amounts, double[] sums) {
    for (int period = 0; period < sums.length; period++) {
      sums[period] += amounts[period];
    }
  }

  private IntStream sites() {
    return IntStream.range(0, instance.sites());
  }

  private IntStream periods() {
    return IntStream.range(0, instance.periods());
  }
}
