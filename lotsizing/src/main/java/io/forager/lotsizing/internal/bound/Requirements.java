package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Material requirements planning over all sites together: the least that must be made of each
 * product by each period, beyond its firm lots. Every plan makes at least that much, so each
 * product can be treated as a problem of one level. What it makes beyond that is its echelon stock
 * (Clark and Scarf, 1960). Immutable.
 */
public final class Requirements {
  private final Instance instance;

  /** By product and period: the least that is ready by then. */
  private final double[][] totals;

  /** A product's outside demand in a period, or else its safety stock or a firm lot. */
  record Cause(int product, int period, String kind) {}

  private Requirements(Instance instance, @Nullable Requirements binding) {
    this.instance = instance;
    totals = new double[instance.products()][instance.periods()];
    for (int product : instance.bom().parentsFirst()) {
      double[] net = net(product, binding != null);
      double required = 0;
      for (int period = 0; period < net.length; period++) {
        if (net[period] > required) {
          required = binding == null ? roundUp(product, net[period]) : net[period];
        }
        required = binding == null ? required : Math.max(required, binding.by(product, period));
        totals[product][period] = required;
      }
    }
  }

  /** What every plan must make. Demand that may wait counts once it can wait no longer. */
  public static Requirements binding(Instance instance) {
    return new Requirements(instance, null);
  }

  /** What a plan must make if no demand is to wait. */
  public Requirements onTime() {
    return instance.any(Term.BACKLOG_COST, Double::isFinite)
        ? new Requirements(instance, this)
        : this;
  }

  /** What must be ready by the end of a period; 0 before the first. */
  public double by(int product, int period) {
    return period < 0 ? 0 : totals[product][Math.min(period, instance.periods() - 1)];
  }

  /** What is newly required in a period. */
  public double in(int product, int period) {
    return by(product, period) - by(product, period - 1);
  }

  /** What must have been started by the end of a period. */
  double startedBy(int product, int period) {
    return by(product, period + instance.leastLeadTime(product));
  }

  /**
   * By period: all that is taken by then less all that comes in, lowered by what may be rounding.
   */
  double[] net(int product, boolean onTime) {
    double[] taken = new double[instance.periods()];
    double[] given = new double[taken.length];
    for (int site = 0; site < instance.sites(); site++) {
      double[] inflows = instance.inflows(product, site);
      double[] due = dueBy(instance, product, site, onTime);
      double received = 0;
      for (int period = 0; period < taken.length; period++) {
        received += inflows[period];
        given[period] += received;
        taken[period] += due[period] + instance.leastStock(product, site, period);
      }
    }
    for (BillOfMaterials.Use use : instance.bom().parentsOf(product)) {
      int lead = instance.leastLeadTime(use.parent());
      double firm = 0;
      for (int period = 0; period < taken.length; period++) {
        firm += firmLots(use.parent(), period);
        taken[period] += use.quantity() * (firm + by(use.parent(), period + lead));
      }
    }
    // What the stock lacks only by rounding needs no set-up.
    double reached = 0;
    for (int period = 0; period < taken.length; period++) {
      double net = taken[period] - given[period];
      double rounding =
          instance.tolerance(product).slack(taken[period]) + Tolerance.noise(taken[period]);
      taken[period] = net > reached + rounding ? net : Math.min(net, reached);
      reached = Math.max(reached, taken[period]);
    }
    return taken;
  }

  /** By period: a site's demand so far, or only that which can wait no longer. */
  static double[] dueBy(Instance instance, int product, int site, boolean onTime) {
    double[] due = new double[instance.periods()];
    double demand = 0;
    for (int period = 0; period < due.length; period++) {
      demand += instance.get(Term.DEMAND, product, site, period);
      boolean waits =
          !onTime && Double.isFinite(instance.get(Term.BACKLOG_COST, product, site, period));
      due[period] = !waits ? demand : period > 0 ? due[period - 1] : 0;
    }
    return due;
  }

  /**
   * Pegs the latest requirement up to a period to what asks for it, through the largest parents.
   */
  Cause cause(int product, int until) {
    int period = Math.min(until, instance.periods() - 1);
    while (period > 0 && in(product, period) == 0) {
      period--;
    }
    int due = period;
    double largest =
        IntStream.range(0, instance.sites())
            .mapToDouble(site -> instance.get(Term.DEMAND, product, site, due))
            .sum();
    boolean isSafety =
        largest == 0
            && IntStream.range(0, instance.sites())
                .anyMatch(site -> instance.leastStock(product, site, due) > 0);
    Supplier<Cause> cause =
        () -> new Cause(product, due, isSafety ? "safety stock of" : "demand for");
    for (BillOfMaterials.Use use : instance.bom().parentsOf(product)) {
      int ready = due + instance.leastLeadTime(use.parent());
      double planned =
          startedBy(use.parent(), due) - (due == 0 ? 0 : startedBy(use.parent(), due - 1));
      double firm = firmLots(use.parent(), due);
      if (use.quantity() * (planned + firm) > largest) {
        largest = use.quantity() * (planned + firm);
        cause =
            firm > planned
                ? () -> new Cause(use.parent(), due, "firm lot of")
                : () -> cause(use.parent(), ready);
      }
    }
    return cause.get();
  }

  /** A cause, for a message. */
  String describe(Cause cause) {
    return "the "
        + cause.kind()
        + " "
        + instance.names().product(cause.product())
        + " in period "
        + instance.names().periods().cell(cause.period());
  }

  private double firmLots(int product, int period) {
    double firm = 0;
    for (int resource : instance.resourcesOf(product)) {
      firm += instance.firmLot(product, resource, period);
    }
    return firm;
  }

  /** Any production at all is at least the smallest of the smallest lots. */
  private double roundUp(int product, double net) {
    double least = Double.POSITIVE_INFINITY;
    for (int resource : instance.resourcesOf(product)) {
      for (double lot : instance.row(Term.MIN_LOT, product, resource)) {
        least = Math.min(least, lot);
      }
    }
    return Double.isFinite(least) ? Math.max(net, least) : net;
  }
}
