package io.forager.lotsizing.internal.network;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import io.forager.lotsizing.internal.model.Ways;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One product's demand and safety stock, less the stock, receipts and firm lots whose use is
 * certain. As a source, a stock could give a share to every demand and so save a share of every
 * set-up, which would ruin the bound.
 *
 * <p>Stock that cannot leave its site goes to the earliest demand there in every plan. Other stock
 * goes to its site's demand of the first period, since whatever came instead could take its place.
 * Where all that lies downstream gets the product by one way through the stock's site, the stock
 * may be taken to leave first, and so reaches only the earliest demand at each site.
 */
final class NetDemand {
  private final Instance instance;
  private final int product;

  /** By site and period. */
  private final double[][] demands;

  /** By site: the opening stock whose use is still to be decided. */
  private final double[] freeStocks;

  /** By site: how far into any site's net demand its free stock can reach; perhaps infinity. */
  private final double[] reaches;

  private final Ways ways;
  private double holdingCost;

  /**
   * A net demand or, where a stock reaches only partly into it, a part of one.
   *
   * @param before the net demand at its site that comes before it
   */
  record Item(int place, double quantity, double before) {}

  NetDemand(Instance instance, int product) {
    this.instance = instance;
    this.product = product;
    demands = new double[instance.sites()][instance.periods()];
    freeStocks = new double[instance.sites()];
    ways = new Ways(instance, product);
    for (int site = 0; site < instance.sites(); site++) {
      net(site, ways.endsAt(site));
    }
    reaches = IntStream.range(0, instance.sites()).mapToDouble(this::reach).toArray();
  }

  /**
   * Whether netting loses nothing. Where stock can leave or demand can wait, it is open which
   * demand a receipt serves; and a site that does both could ship what it lacks.
   */
  static boolean isExact(Instance instance, int product) {
    BitSet shipping = new BitSet();
    IntStream.range(0, instance.lanes().size())
        .filter(lane -> instance.isEverOpen(product, lane))
        .forEach(lane -> shipping.set(instance.lanes().get(lane).from()));
    for (int site = 0; site < instance.sites(); site++) {
      boolean waits = instance.ever(Term.BACKLOG_COST, product, site, Double::isFinite);
      boolean hasSafety = instance.ever(Term.SAFETY_STOCK, product, site, stock -> stock > 0);
      boolean receivesLater =
          Arrays.stream(instance.inflows(product, site)).skip(1).anyMatch(inflow -> inflow > 0);
      if ((waits && shipping.get(site))
          || ((waits || shipping.get(site)) && (hasSafety || receivesLater))
          || (hasSafety && instance.ever(Term.SAFETY_COST, product, site, Double::isFinite))) {
        return false;
      }
    }
    return true;
  }

  /** The demands above 0, by period. */
  List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (int site = 0; site < instance.sites(); site++) {
      addItems(site, items);
    }
    items.sort(Comparator.comparingInt(item -> item.place % instance.periods()));
    return items;
  }

  /** Whether a site's free stock may serve an item. */
  boolean mayServe(int site, Item item) {
    return item.before < reaches[site];
  }

  double freeStock(int site) {
    return freeStocks[site];
  }

  /** What the netted stock costs until it is used; infinite if it may not be kept so long. */
  double holdingCost() {
    return holdingCost;
  }

  private void addItems(int site, List<Item> items) {
    double[] cuts =
        IntStream.range(0, reaches.length)
            .filter(origin -> Double.isFinite(reaches[origin]) && ways.leads(origin, site))
            .mapToDouble(origin -> reaches[origin])
            .sorted()
            .toArray();
    double before = 0;
    for (int period = 0; period < instance.periods(); period++) {
      int place = site * instance.periods() + period;
      double left = demands[site][period];
      for (double cut : cuts) {
        double part = cut - before;
        double sliver = instance.tolerance(product).slack(cut) + Tolerance.noise(cut + left);
        if (part > sliver && left - part > sliver) {
          items.add(new Item(place, part, before));
          left -= part;
          before = cut;
        }
      }
      if (left > 0) {
        items.add(new Item(place, left, before));
        before += left;
      }
    }
  }

  /** Stocks further down go first, so they count too. */
  private double reach(int site) {
    return freeStocks[site] > 0 && isOnlySupplier(site)
        ? ways.from(site).mapToDouble(other -> freeStocks[other]).sum()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether the sites downstream make none of the product, and form a tree with no other way in.
   */
  private boolean isOnlySupplier(int root) {
    int[] suppliers = new int[instance.sites()];
    Arrays.fill(suppliers, -1);
    for (int index = 0; index < instance.lanes().size(); index++) {
      Lane lane = instance.lanes().get(index);
      if (ways.leads(root, lane.to()) && instance.isEverOpen(product, index)) {
        boolean inside = ways.leads(root, lane.from());
        boolean second = suppliers[lane.to()] >= 0 && suppliers[lane.to()] != lane.from();
        if (lane.to() == root ? inside : !inside || second) {
          return false;
        }
        suppliers[lane.to()] = lane.from();
      }
    }
    return ways.from(root).noneMatch(site -> site != root && instance.makes(product, site));
  }

  private void net(int site, boolean staysThere) {
    double[] inflows = instance.inflows(product, site);
    double stock = 0;
    double crumb =
        instance.tolerance(product).crumb() + Tolerance.noise(Arrays.stream(inflows).sum());
    for (int period = 0; period < instance.periods(); period++) {
      double safety = instance.leastStock(product, site, period);
      double wanted = instance.get(Term.DEMAND, product, site, period) + safety;
      stock += inflows[period];
      double left = stock > 0 && Math.abs(stock - wanted) <= crumb ? 0 : stock - wanted;
      demands[site][period] = Math.max(0, -left);
      stock = safety + Math.max(0, left);
      if (stock > 0 && staysThere) {
        holdingCost += stock * instance.get(Term.HOLDING_COST, product, site, period);
      } else if (stock > 0) {
        freeStocks[site] = stock;
        stock = 0;
      }
    }
  }
}
