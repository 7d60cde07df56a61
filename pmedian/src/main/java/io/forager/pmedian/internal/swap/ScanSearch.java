package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.IndexSet;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.NearbySites;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Swaps without lists, for few sites with many clients each, where every change to the {@link
 * SwapTable} would touch most of it. One pass over the clients prices a site against all open ones
 * (Whitaker 1983). A kick makes the best of a few such swaps, and each site that it disturbs then
 * walks downhill over its neighbours. Not thread-safe.
 */
public final class ScanSearch {
  /** A swap passes over all clients, which does not pay with more sites than this. */
  private static final int MOST_FACILITIES = 250;

  private static final int FEWEST_CLIENTS_PER_SITE = 20;

  /** A kick is the best of so many swaps, and of one more for every so many open sites. */
  private static final int LEAST_CHOICES = 2;

  private static final int SITES_PER_CHOICE = 6;

  /** A swap opens a site beside the costliest of so many clients. */
  private static final int CLIENT_DRAWS = 6;

  /** A walk begins with the best of so many sites from all over the cluster. */
  private static final int LEAPS = 6;

  private final Instance instance;
  private final Distances distances;
  private final NearbySites nearby;
  private final RandomGenerator random;
  private final double[] rates;
  private final TwoNearest state;
  private final TwoNearest kept;
  private final IndexSet disturbed;

  /** The clients for whom the walking site is one of the two nearest, and how far the other is. */
  private final int[] locals;

  private final double[] fallbacks;
  private final long[] triedInWalk;
  private int localCount;
  private long walks;
  private double keptCost = Double.POSITIVE_INFINITY;

  private record Swap(int site, int slot, double change) {}

  /** A site, what the local clients cost with it, and the one closest to it. */
  private record Stop(int site, double cost, int closest) {}

  /** Starts from these sites, in a problem that this search {@link #suits}. */
  public ScanSearch(Instance instance, int[] start, RandomGenerator random) {
    this.instance = instance;
    this.random = random;
    distances = instance.distances();
    nearby = new NearbySites(instance);
    rates = IntStream.range(0, instance.clientCount()).mapToDouble(instance::rate).toArray();
    state = new TwoNearest(instance, start.length);
    state.load(start);
    kept = new TwoNearest(instance, start.length);
    kept.copyFrom(state);
    disturbed = new IndexSet(start.length);
    locals = new int[rates.length];
    fallbacks = new double[rates.length];
    triedInWalk = new long[instance.siteCount()];
  }

  /** Whether a problem is a plain one of few sites with many clients each. */
  public static boolean suits(Instance instance) {
    int facilities = instance.facilities();
    return facilities > 1
        && facilities <= MOST_FACILITIES
        && instance.clientCount() >= FEWEST_CLIENTS_PER_SITE * facilities
        && instance.countsDistance()
        && instance.distances().isQuick()
        && !instance.distances().hasGaps(instance.allowedSites())
        && !instance.hasRadius();
  }

  /** The best sites so far. */
  public int[] sites() {
    return kept.sites.clone();
  }

  /** Lets every site walk until none gains by it. */
  public void settle(BooleanSupplier timeIsUp) {
    IntStream.range(0, state.sites.length).forEach(this::disturb);
    keepIfBetter(timeIsUp);
  }

  /** Kicks so many times, keeps each outcome that is better, and says whether any was. */
  public boolean kick(int times, BooleanSupplier timeIsUp) {
    boolean improved = false;
    for (int kick = 0; kick < times && !timeIsUp.getAsBoolean(); kick++) {
      Optional<Swap> best =
          Stream.generate(this::drawSwap)
              .limit(LEAST_CHOICES + state.sites.length / SITES_PER_CHOICE)
              .flatMap(Optional::stream)
              .min(Comparator.comparingDouble(Swap::change));
      if (best.isPresent()) {
        state.move(best.get().slot(), best.get().site(), this::disturb);
        improved |= keepIfBetter(timeIsUp);
      }
    }
    return improved;
  }

  private boolean keepIfBetter(BooleanSupplier timeIsUp) {
    while (disturbed.size() > 0 && !timeIsUp.getAsBoolean()) {
      int slot = disturbed.get(random.nextInt(disturbed.size()));
      int site = walk(slot);
      if (site != state.sites[slot]) {
        state.move(slot, site, this::disturb);
      }
      disturbed.remove(slot);
    }
    double cost = instance.openingCost(state.sites);
    for (int client = 0; client < rates.length; client++) {
      cost += rates[client] * state.first[client];
    }
    if (cost < keptCost * (1 - Tolerances.SAVING)) {
      keptCost = cost;
      kept.copyFrom(state);
      return true;
    }
    state.copyFrom(kept);
    return false;
  }

  /**
   * A site beside a costly client, for any open site but that client's own, which would walk back.
   */
  private Optional<Swap> drawSwap() {
    int drawn = costlyClient();
    int site = nearby.draw(drawn, random);
    if (state.isOpen(site)) {
      return Optional.empty();
    }
    double[] losses = new double[state.sites.length];
    double change = instance.sites().fixedCosts()[site];
    for (int client = 0; client < rates.length; client++) {
      double distance = distances.between(client, site);
      if (distance < state.first[client]) {
        change += rates[client] * (distance - state.first[client]);
      } else {
        double next = distance < state.second[client] ? distance : state.second[client];
        losses[state.firstSlot[client]] += rates[client] * (next - state.first[client]);
      }
    }
    double gained = change;
    return IntStream.range(0, losses.length)
        .filter(slot -> slot != state.firstSlot[drawn] && !isRequired(slot))
        .mapToObj(
            slot ->
                new Swap(
                    site,
                    slot,
                    gained + losses[slot] - instance.sites().fixedCosts()[state.sites[slot]]))
        .min(Comparator.comparingDouble(Swap::change));
  }

  /**
   * Where a slot's site comes to rest. It sees only its local clients, so it never overrates a
   * step.
   */
  private int walk(int slot) {
    localCount = 0;
    for (int client = 0; client < rates.length; client++) {
      if (state.firstSlot[client] == slot || state.secondSlot[client] == slot) {
        fallbacks[localCount] =
            state.firstSlot[client] == slot ? state.second[client] : state.first[client];
        locals[localCount++] = client;
      }
    }
    if (localCount == 0 || isRequired(slot)) {
      return state.sites[slot];
    }
    walks++;
    Stop best = price(state.sites[slot]);
    for (int leap = 0; leap < LEAPS; leap++) {
      best = better(best, nearby.of(locals[random.nextInt(localCount)])[0]);
    }
    for (int from = -1; from != best.site(); ) {
      from = best.site();
      int[] neighbours = nearby.of(best.closest());
      // The farther neighbours first, since they make the longer strides.
      for (int rank = neighbours.length - 1; rank >= 0 && from == best.site(); rank--) {
        best = better(best, neighbours[rank]);
      }
    }
    return best.site();
  }

  private Stop better(Stop best, int site) {
    if (triedInWalk[site] == walks || state.isOpen(site)) {
      return best;
    }
    Stop other = price(site);
    return other.cost() < best.cost() * (1 - Tolerances.SAVING) ? other : best;
  }

  private Stop price(int site) {
    triedInWalk[site] = walks;
    double cost = instance.sites().fixedCosts()[site];
    double least = Double.POSITIVE_INFINITY;
    int closest = 0;
    for (int local = 0; local < localCount; local++) {
      double distance = distances.between(locals[local], site);
      cost += rates[locals[local]] * Math.min(distance, fallbacks[local]);
      if (distance < least) {
        least = distance;
        closest = locals[local];
      }
    }
    return new Stop(site, cost, closest);
  }

  private int costlyClient() {
    int costliest = random.nextInt(rates.length);
    for (int draw = 1; draw < CLIENT_DRAWS; draw++) {
      int client = random.nextInt(rates.length);
      boolean costlier =
          rates[client] * state.first[client] > rates[costliest] * state.first[costliest];
      costliest = costlier ? client : costliest;
    }
    return costliest;
  }

  private void disturb(int slot) {
    if (!disturbed.contains(slot)) {
      disturbed.add(slot);
    }
  }

  private boolean isRequired(int slot) {
    return instance.sites().required()[state.sites[slot]];
  }
}
