package io.forager.pmedian.internal.capacity;

import io.forager.core.internal.anneal.Cooling;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.pmedian.internal.model.IndexSet;
import io.forager.pmedian.internal.model.NearbySites;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Anneals whole clients among the sites of a region: they shift and exchange, and the sites of
 * small clusters move. Overload is allowed at a price that rises while it lasts, so the search
 * stays near the edge of what fits. In large clusters only the clients near a border take part. One
 * run only.
 */
final class AssignmentAnnealing {
  private static final int NONE = -1;
  private static final int ROUNDS = 120;
  private static final int ROUNDS_BETWEEN_SORTING = 30;

  /** So many clients for each site take part: those that lose least by moving. */
  private static final int MOVERS_PER_SITE = 14;

  /** A client moves among so many sites. */
  private static final int CHOICES = 4;

  /** One move in so many is a shift, and the others are exchanges. */
  private static final int SHIFT_ODDS = 3;

  /** Temperatures, as shares of what a mover typically loses by moving. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.03;

  /**
   * What the price of overload is multiplied by after a round that never fitted, and one that did.
   */
  private static final double RISE = 1.1;

  private static final double EASING = 0.96;

  private final ServiceCosts costs;
  private final NearbySites nearby;
  private final RandomGenerator random;
  private final int[] sites;
  private final int[] clients;
  private final int[] slotOf;
  private final double[] loads;

  /** By slot and then by item, which is a place in {@link #clients}. */
  private final double[][] costAt;

  private final double[] spare;
  private final IndexSet[] moversAt;
  private final int[] movers;
  private final int[][] choices;
  private final double typicalLoss;
  private final int[] bestSites;
  private final int[] bestSlots;
  private Cooling cooling = new Cooling(0, 0);
  private double overloadPrice;
  private double cost;
  private double bestCost = Double.POSITIVE_INFINITY;

  /** Starts from one part for each client, which then goes there whole. The sites are in order. */
  AssignmentAnnealing(
      ServiceCosts costs,
      NearbySites nearby,
      int[] sites,
      List<Plan.Part> start,
      RandomGenerator random) {
    this.costs = costs;
    this.nearby = nearby;
    this.random = random;
    this.sites = sites.clone();
    clients = start.stream().mapToInt(Plan.Part::client).toArray();
    slotOf = start.stream().mapToInt(part -> Arrays.binarySearch(sites, part.site())).toArray();
    loads = Arrays.stream(clients).mapToDouble(costs::load).toArray();
    costAt = Arrays.stream(sites).mapToObj(this::column).toArray(double[][]::new);
    spare = Arrays.stream(sites).mapToDouble(costs.instance::room).toArray();
    double[] losses = new double[clients.length];
    for (int item = 0; item < clients.length; item++) {
      spare[slotOf[item]] -= loads[item];
      losses[item] = start.get(item).share() < 1 ? 0 : lossByMoving(item);
    }
    movers = KeyedSort.lowest(losses, Math.min(losses.length, MOVERS_PER_SITE * sites.length));
    typicalLoss =
        Arrays.stream(movers)
            .mapToDouble(item -> losses[item])
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    moversAt = new IndexSet[sites.length];
    Arrays.setAll(moversAt, slot -> new IndexSet(clients.length));
    Arrays.stream(movers).forEach(item -> moversAt[slotOf[item]].add(item));
    choices = new int[movers.length][];
    bestSites = sites.clone();
    bestSlots = slotOf.clone();
  }

  /**
   * The cheapest assignment seen that fits, if any did.
   *
   * @param price the highest that the flow put on a unit of capacity
   */
  Optional<Patch> run(double price, IntPredicate isTaken, BooleanSupplier timeIsUp) {
    double unit = typicalLoss > 0 ? typicalLoss : 1;
    double typicalLoad = Arrays.stream(loads).filter(load -> load > 0).average().orElse(1);
    cooling = new Cooling(HOT * unit, COLD * unit);
    overloadPrice = Math.min(price, unit / typicalLoad * sites.length) + unit / typicalLoad;
    for (int round = 0; round < ROUNDS && !timeIsUp.getAsBoolean(); round++) {
      cooling.advanceTo((double) round / ROUNDS);
      if (round % ROUNDS_BETWEEN_SORTING == 0) {
        Arrays.setAll(choices, mover -> cheapestSlots(movers[mover]));
      }
      boolean fitted = keepIfBest();
      for (int mover = 0; mover < movers.length; mover++) {
        fitted |= tryMove(movers[mover], choices[mover]) && keepIfBest();
      }
      for (int slot = 0; slot < sites.length && movers.length == clients.length; slot++) {
        fitted |= tryRelocation(slot, isTaken) && keepIfBest();
      }
      overloadPrice *= fitted ? EASING : RISE;
    }
    return bestCost == Double.POSITIVE_INFINITY
        ? Optional.empty()
        : Optional.of(
            costs.patch(
                bestSites,
                IntStream.range(0, clients.length)
                    .mapToObj(item -> new Plan.Part(clients[item], bestSites[bestSlots[item]], 1))
                    .toList()));
  }

  /** Sends a client to another slot and, if there is a partner, that one the other way. */
  private boolean tryMove(int item, int[] slots) {
    int source = slotOf[item];
    int target = slots[Math.min(random.nextInt(slots.length), random.nextInt(slots.length))];
    target = target == source ? slots[random.nextInt(slots.length)] : target;
    if (target == source) {
      return false;
    }
    IndexSet there = moversAt[target];
    int partner =
        there.size() == 0 || random.nextInt(SHIFT_ODDS) == 0
            ? NONE
            : there.get(random.nextInt(there.size()));
    double change = costAt[target][item] - costAt[source][item];
    double moved = loads[item];
    if (partner != NONE) {
      change += costAt[source][partner] - costAt[target][partner];
      moved -= loads[partner];
    }
    double overload = addedOverload(spare[source], -moved) + addedOverload(spare[target], moved);
    if (!cooling.accepts(change + overloadPrice * overload, random)) {
      return false;
    }
    move(item, target);
    if (partner != NONE) {
      move(partner, source);
    }
    cost += change;
    return true;
  }

  private boolean tryRelocation(int slot, IntPredicate isTaken) {
    IndexSet members = moversAt[slot];
    if (members.size() == 0 || costs.instance.sites().required()[sites[slot]]) {
      return false;
    }
    int site = nearby.draw(clients[members.get(random.nextInt(members.size()))], random);
    if (isTaken.test(site) || isInRegion(site)) {
      return false;
    }
    double change = costs.fixed(site) - costs.fixed(sites[slot]);
    double load = 0;
    for (int place = 0; place < members.size(); place++) {
      change += costs.of(clients[members.get(place)], site) - costAt[slot][members.get(place)];
      load += loads[members.get(place)];
    }
    double spareThere = costs.instance.room(site) - load;
    double overload = Math.max(0, -spareThere) - Math.max(0, -spare[slot]);
    if (!cooling.accepts(change + overloadPrice * overload, random)) {
      return false;
    }
    sites[slot] = site;
    costAt[slot] = column(site);
    spare[slot] = spareThere;
    cost += change;
    return true;
  }

  /** Says whether the clients fit. */
  private boolean keepIfBest() {
    for (double room : spare) {
      if (room < 0) {
        return false;
      }
    }
    if (cost < bestCost) {
      bestCost = cost;
      System.arraycopy(sites, 0, bestSites, 0, sites.length);
      for (int item : movers) {
        bestSlots[item] = slotOf[item];
      }
    }
    return true;
  }

  private void move(int item, int slot) {
    moversAt[slotOf[item]].remove(item);
    spare[slotOf[item]] += loads[item];
    moversAt[slot].add(item);
    spare[slot] -= loads[item];
    slotOf[item] = slot;
  }

  private static double addedOverload(double spare, double added) {
    return (added > spare ? added - spare : 0) - (spare < 0 ? -spare : 0);
  }

  private boolean isInRegion(int site) {
    for (int own : sites) {
      if (own == site) {
        return true;
      }
    }
    return false;
  }

  private double lossByMoving(int item) {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < sites.length; slot++) {
      least = slot == slotOf[item] ? least : Math.min(least, costAt[slot][item]);
    }
    return Math.abs(least - costAt[slotOf[item]][item]);
  }

  private int[] cheapestSlots(int item) {
    double[] row = new double[sites.length];
    Arrays.setAll(row, slot -> costAt[slot][item]);
    return KeyedSort.lowest(row, Math.min(CHOICES, row.length));
  }

  private double[] column(int site) {
    double[] column = new double[clients.length];
    Arrays.setAll(column, item -> costs.of(clients[item], site));
    return column;
  }
}
