package io.forager.lotsizing.internal.network;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The cheapest ways for one product through sites and periods. Lane costs need obey no triangle
 * rule.
 */
final class Paths {
  private static final int NONE = -1;

  private final Instance instance;
  private final int product;
  private final int sites;
  private final int periods;

  /** By period, then from times sites plus to: the cheapest chain of lanes, and its first lane. */
  private final double[][] chainCost;

  private final int[][] firstLane;

  /** By place: the cost of having a unit there, and the site where it began that period. */
  private final double[] reach;

  private final int[] enteredAt;

  /** By place: the cost of meeting its demand, and the period in which the unit then arrives. */
  private final double[] serve;

  private final int[] arrival;
  private int startPeriod;

  Paths(Instance instance, int product) {
    this.instance = instance;
    this.product = product;
    sites = instance.sites();
    periods = instance.periods();
    chainCost = new double[periods][];
    firstLane = new int[periods][];
    reach = new double[sites * periods];
    enteredAt = new int[reach.length];
    serve = new double[reach.length];
    arrival = new int[reach.length];
    for (int period = 0; period < periods; period++) {
      closeLanes(period);
    }
  }

  /** Works out the ways from a place. */
  void from(int place) {
    startPeriod = place % periods;
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
    spread(place / periods, startPeriod, 0);
    for (int period = startPeriod + 1; period < periods; period++) {
      for (int site = 0; site < sites; site++) {
        spread(
            site,
            period,
            reach[site * periods + period - 1]
                + instance.get(Term.HOLDING_COST, product, site, period - 1));
      }
    }
    for (int site = 0; site < sites; site++) {
      for (int period = periods - 1, at = site * periods + period; period >= 0; period--, at--) {
        double late =
            period == periods - 1
                ? Double.POSITIVE_INFINITY
                : serve[at + 1] + instance.get(Term.BACKLOG_COST, product, site, period);
        serve[at] = Math.min(reach[at], late);
        arrival[at] = late < reach[at] ? arrival[at + 1] : period;
      }
    }
  }

  /** The cost of meeting a unit of demand at a place. */
  double cost(int place) {
    return serve[place];
  }

  /** The cost of a unit that nobody needs, kept to the end wherever that is cheapest. */
  double leftoverCost() {
    return leftoverCost(leftoverSite());
  }

  /** Adds the shipments that carry a quantity to a demand. */
  void deliver(int place, double quantity, Plan.Builder plan) {
    carry(place / periods, arrival[place], quantity, plan);
  }

  /** Adds the shipments that carry a quantity that nobody needs. */
  void leaveOver(double quantity, Plan.Builder plan) {
    carry(leftoverSite(), periods - 1, quantity, plan);
  }

  private int leftoverSite() {
    return IntStream.range(0, sites)
        .boxed()
        .min(Comparator.comparingDouble(this::leftoverCost))
        .orElseThrow();
  }

  private double leftoverCost(int site) {
    return reach[site * periods + periods - 1]
        + instance.get(Term.HOLDING_COST, product, site, periods - 1);
  }

  private void carry(int toSite, int toPeriod, double quantity, Plan.Builder plan) {
    int site = toSite;
    for (int period = toPeriod; period >= startPeriod; period--) {
      int entry = enteredAt[site * periods + period];
      int at = entry;
      while (at != site) {
        int lane = firstLane[period][at * sites + site];
        plan.ship(product, lane, period, quantity);
        at = instance.lanes().get(lane).to();
      }
      site = entry;
    }
  }

  private void spread(int entry, int period, double cost) {
    double[] chains = chainCost[period];
    for (int site = 0; site < sites && cost < Double.POSITIVE_INFINITY; site++) {
      double total = cost + chains[entry * sites + site];
      if (total < reach[site * periods + period]) {
        reach[site * periods + period] = total;
        enteredAt[site * periods + period] = entry;
      }
    }
  }

  /** Floyd and Warshall, unless the period's lanes cost what the last one's did. */
  private void closeLanes(int period) {
    if (period > 0
        && IntStream.range(0, instance.lanes().size())
            .allMatch(
                lane ->
                    instance.get(Term.LANE_COST, product, lane, period)
                        == instance.get(Term.LANE_COST, product, lane, period - 1))) {
      chainCost[period] = chainCost[period - 1];
      firstLane[period] = firstLane[period - 1];
      return;
    }
    double[] costs = new double[sites * sites];
    int[] first = new int[costs.length];
    Arrays.setAll(costs, pair -> pair / sites == pair % sites ? 0 : Double.POSITIVE_INFINITY);
    Arrays.fill(first, NONE);
    for (int lane = 0; lane < instance.lanes().size(); lane++) {
      int pair = instance.lanes().get(lane).from() * sites + instance.lanes().get(lane).to();
      if (instance.get(Term.LANE_COST, product, lane, period) < costs[pair]) {
        costs[pair] = instance.get(Term.LANE_COST, product, lane, period);
        first[pair] = lane;
      }
    }
    for (int via = 0; via < sites; via++) {
      for (int from = 0; from < sites; from++) {
        double toVia = costs[from * sites + via];
        for (int to = 0; to < sites && toVia < Double.POSITIVE_INFINITY; to++) {
          if (toVia + costs[via * sites + to] < costs[from * sites + to]) {
            costs[from * sites + to] = toVia + costs[via * sites + to];
            first[from * sites + to] = first[from * sites + via];
          }
        }
      }
    }
    chainCost[period] = costs;
    firstLane[period] = first;
  }
}
