package io.forager.pmedian.internal.flow;

import io.forager.core.internal.flow.MinCostFlow;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Shares clients among given sites by min-cost flow: the most weight served, and then the least
 * distance. Loads count in whole units, rounded up, and capacities are rounded down, so the flow is
 * exact and what it places always fits. Immutable.
 */
public final class Transport {
  /** The total load has at most this many digits in units, so that doubles add it exactly. */
  private static final int DIGITS = 15;

  private static final int FINEST_DECIMALS = 290;

  /** A client first chooses among this many sites, and among more while that leaves it out. */
  private static final int FIRST_WIDTH = 6;

  private static final int WIDENING = 4;
  private static final long MOST_ARCS = 2_000_000;

  /** A flow with up to this many pairs gets all of them, which makes its prices exact. */
  private static final long FEW_PAIRS = 1_500;

  /**
   * Where clients differ in their weight for each unit of load, leaving one out costs this many
   * times more, so that even a small difference outweighs the distances.
   */
  private static final double UNEVEN_STAKES = 1e3;

  /** A dearer arc would drown the others in the rounding of the prices. */
  private static final double DEAREST_ARC = 1e4;

  private final Instance instance;
  private final double unitsPerLoad;
  private final double[] units;

  /** Whether all that matters is that nobody is left out. */
  private final boolean needsAll;

  /**
   * The parts of all clients, the unserved ones included, and the dual prices.
   *
   * @param prices what a unit of load pays at each site
   * @param perStake what a unit of shortfall pays
   */
  public record Flow(List<Plan.Part> parts, double[] prices, double perStake) {}

  /** Prepares flows for this problem. */
  public Transport(Instance instance) {
    this.instance = instance;
    double[] loads = instance.clients().loads();
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(loads).sum());
    unitsPerLoad = Math.pow(10, Math.min(FINEST_DECIMALS, DIGITS - Math.ceil(Math.log10(total))));
    units = Arrays.stream(loads).map(load -> Math.ceil(inUnits(load))).toArray();
    needsAll = instance.reach().isMandatory() && instance.reach().allowance() == 0;
  }

  /**
   * The best flow or, if time runs out, one that serves nobody.
   *
   * @param byDistance whether distance counts, or only who is served
   */
  public Flow solve(Demand demand, int[] sites, boolean byDistance, BooleanSupplier timeIsUp) {
    int width = (long) demand.size() * sites.length <= FEW_PAIRS ? sites.length : FIRST_WIDTH;
    while (true) {
      NearSlots near = NearSlots.find(instance, demand.clients(), sites, width);
      Network network = new Network(demand, sites, near, byDistance);
      Flow flow = network.solve(timeIsUp);
      width *= WIDENING;
      if (!network.mayGainByWidening
          || near.width() == sites.length
          || (long) demand.size() * Math.min(width, sites.length) > MOST_ARCS) {
        return flow;
      }
    }
  }

  /**
   * What a client pays for each unit of distance. Where distance is free the weight stands in, so
   * that clients still go to near sites.
   */
  public static double pull(Instance instance, int client) {
    return instance.countsDistance() ? instance.rate(client) : instance.clients().weights()[client];
  }

  /** A decimal that is whole but for its last bits is taken as whole. */
  private double inUnits(double load) {
    double scaled = load * unitsPerLoad;
    double whole = Math.rint(scaled);
    return Math.abs(scaled - whole) <= 2 * Math.ulp(scaled) ? whole : scaled;
  }

  /** Clients, then sites, then a sink. Each client has an arc to the sink, for what is unserved. */
  private final class Network {
    private final Demand demand;
    private final int[] sites;
    private final NearSlots near;
    private final boolean byDistance;
    private final double[] amounts;
    private boolean mayGainByWidening;

    Network(Demand demand, int[] sites, NearSlots near, boolean byDistance) {
      this.demand = demand;
      this.sites = sites;
      this.near = near;
      this.byDistance = byDistance;
      amounts = new double[demand.size()];
      Arrays.setAll(amounts, item -> Math.rint(demand.shares()[item] * units[client(item)]));
    }

    Flow solve(BooleanSupplier timeIsUp) {
      int sink = demand.size() + sites.length;
      MinCostFlow flow = new MinCostFlow(sink + 1, near.slots().length + sink);
      double total = Arrays.stream(amounts).sum();
      Arrays.stream(amounts).forEach(flow::addNode);
      Arrays.stream(sites).forEach(site -> flow.addNode(0));
      flow.addNode(-total);
      double detour = longestDetour();
      double perStake = pricePerStake(detour);
      for (int item = 0; item < demand.size(); item++) {
        for (int rank = 0; rank < near.counts()[item]; rank++) {
          int site = demand.size() + near.slot(item, rank);
          flow.addArc(item, site, Double.POSITIVE_INFINITY, unitCost(item, rank));
        }
        double penalty = Math.min(perStake * density(item), DEAREST_ARC * UNEVEN_STAKES * detour);
        flow.addArc(item, sink, Double.POSITIVE_INFINITY, penalty);
      }
      for (int slot = 0; slot < sites.length; slot++) {
        double room = Math.floor(inUnits(instance.sites().capacities()[sites[slot]]));
        flow.addArc(demand.size() + slot, sink, Math.min(room, 2 * total + 1), 0);
      }
      boolean solved = flow.solve(timeIsUp);
      double[] prices = new double[sites.length];
      for (int slot = 0; slot < sites.length && solved; slot++) {
        double price = flow.potential(sink) - flow.potential(demand.size() + slot);
        boolean limited = instance.room(sites[slot]) < Double.POSITIVE_INFINITY;
        prices[slot] = limited ? Math.max(0, price * unitsPerLoad) : 0;
      }
      return new Flow(solved ? parts(flow) : unserved(), prices, needsAll ? 0 : perStake);
    }

    private List<Plan.Part> parts(MinCostFlow flow) {
      List<Plan.Part> parts = new ArrayList<>(demand.size() + sites.length);
      for (int item = 0, arc = 0; item < demand.size(); item++) {
        int count = near.counts()[item];
        if (amounts[item] == 0) {
          parts.add(new Plan.Part(client(item), site(item, 0), demand.shares()[item]));
        }
        for (int rank = 0; rank <= count; rank++, arc++) {
          if (flow.flow(arc) > 0) {
            double share = flow.flow(arc) / units[client(item)];
            parts.add(new Plan.Part(client(item), site(item, rank), share));
            mayGainByWidening |= rank == count && count == near.width();
          }
        }
      }
      return parts;
    }

    private List<Plan.Part> unserved() {
      return IntStream.range(0, demand.size())
          .mapToObj(item -> new Plan.Part(client(item), Instance.UNSERVED, demand.shares()[item]))
          .toList();
    }

    /** More than it can cost to make room for one more unit, by moving others from site to site. */
    private double longestDetour() {
      double dearest = 0;
      for (int item = 0; item < demand.size(); item++) {
        int count = near.counts()[item];
        dearest = Math.max(dearest, count == 0 ? 0 : unitCost(item, count - 1));
      }
      return dearest > 0 ? dearest * (sites.length + 1) : 1;
    }

    private double pricePerStake(double detour) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int item = 0; item < demand.size(); item++) {
        if (density(item) > 0) {
          least = Math.min(least, density(item));
          most = Math.max(most, density(item));
        }
      }
      boolean even = most <= least * (1 + Tolerances.PROOF);
      return most == 0 ? 0 : detour / least * (even ? 1 : UNEVEN_STAKES);
    }

    /** The stake in each unit of a client's load. */
    private double density(int item) {
      if (amounts[item] == 0) {
        return 0;
      }
      return needsAll ? 1 : instance.reach().stakes()[client(item)] / units[client(item)];
    }

    private double unitCost(int item, int rank) {
      return amounts[item] == 0 || !byDistance
          ? 0
          : pull(instance, client(item)) * near.distance(item, rank) / units[client(item)];
    }

    private int site(int item, int rank) {
      return rank < near.counts()[item] ? sites[near.slot(item, rank)] : Instance.UNSERVED;
    }

    private int client(int item) {
      return demand.clients()[item];
    }
  }
}
