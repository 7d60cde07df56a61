package io.forager.pmedian.internal.capacity;

import io.forager.core.internal.anneal.Cooling;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.model.Distances;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Anneals one region of an allocation: clients shift and exchange, and sites move within their
 * cluster. Overload and shortfall are allowed, at {@link Prices} that rise while they last. Not
 * thread-safe.
 */
final class Annealer {
  private static final int REGION_SLOTS = 12;
  private static final int NEAR_SLOTS = 5;
  private static final int SWEEPS = 60;
  private static final int MOVES_PER_CLIENT = 20;
  private static final double HOT = 0.3;
  private static final double COLD = 0.02;

  private final Terrain terrain;
  private final Allocation state;

  /** The slot of the unserved clients, after those of the sites. */
  private final int nowhere;

  private final Roster roster;
  private final double[] costOf;
  private final int[][] nearSlots;
  private final Shortlist shortlist = new Shortlist();
  private int[] slots = {};
  private int[] clients = {};
  private final Prices prices = new Prices();
  private Cooling cooling = new Cooling(0, 0);

  Annealer(Terrain terrain) {
    this.terrain = terrain;
    int facilities = terrain.instance.facilities();
    nowhere = facilities;
    state = new Allocation(new int[facilities], new int[terrain.loads.length], 0);
    roster = new Roster(facilities + 1, terrain.loads);
    costOf = new double[terrain.loads.length];
    nearSlots = new int[terrain.loads.length][NEAR_SLOTS + 1];
  }

  /** Leaves the least overloaded allocation seen, and among those the one with the best score. */
  void improve(Allocation allocation, RandomGenerator random, BooleanSupplier timeIsUp) {
    load(allocation);
    if (clients.length == 0) {
      return;
    }
    double typical = typicalCost();
    cooling = new Cooling(HOT * typical, COLD * typical);
    prices.start(terrain, clients, typical);
    double leastOverload = Double.POSITIVE_INFINITY;
    Score best = Score.WORST;
    for (int sweep = 0; sweep < SWEEPS || (leastOverload > 0 && sweep < 2 * SWEEPS); sweep++) {
      cooling.advanceTo(Math.min(1, (double) sweep / SWEEPS));
      if (sweep % 10 == 0) {
        findNearSlots();
      }
      int feasibleRounds = 0;
      for (int round = 0; round < MOVES_PER_CLIENT; round++) {
        if (timeIsUp.getAsBoolean()) {
          return;
        }
        round(random);
        double overload = overload();
        feasibleRounds += overload == 0 ? 1 : 0;
        Score score = overload <= leastOverload ? score() : Score.WORST;
        if (overload < leastOverload || score.beats(best)) {
          leastOverload = overload;
          best = score;
          save(allocation);
        }
      }
      prices.adjust(
          (double) feasibleRounds / MOVES_PER_CLIENT,
          sweep >= SWEEPS / 2,
          roster.count(nowhere) > 0);
    }
  }

  private void round(RandomGenerator random) {
    for (int client : clients) {
      int target =
          nearSlots[client][
              Math.min(random.nextInt(NEAR_SLOTS + 1), random.nextInt(NEAR_SLOTS + 1))];
      if (target != state.slotOf[client]) {
        boolean exchanges = roster.count(target) > 0 && random.nextInt(3) > 0;
        tryMove(
            client,
            target,
            exchanges ? roster.member(target, random.nextInt(roster.count(target))) : -1,
            random);
      }
    }
    for (int slot : slots) {
      tryRelocation(slot, random);
    }
  }

  /** Sends a client to another slot and, if there is a partner, that one the other way. */
  private void tryMove(int client, int target, int partner, RandomGenerator random) {
    int source = state.slotOf[client];
    double clientCost = terrain.cost(client, state.sites, target);
    double partnerCost = partner < 0 ? 0 : terrain.cost(partner, state.sites, source);
    double change = clientCost - costOf[client] + (partner < 0 ? 0 : partnerCost - costOf[partner]);
    double moved = terrain.loads[client] - (partner < 0 ? 0 : terrain.loads[partner]);
    double overloadChange =
        (excess(source, -moved) - excess(source, 0)) + (excess(target, moved) - excess(target, 0));
    long stakeChange = 0;
    if (source == nowhere || target == nowhere) {
      long movedStake = terrain.stakes[client] - (partner < 0 ? 0 : terrain.stakes[partner]);
      stakeChange = target == nowhere ? movedStake : -movedStake;
    }
    if (cooling.accepts(change + prices.of(overloadChange, stakeChange), random)) {
      move(client, target, clientCost);
      if (partner >= 0) {
        move(partner, source, partnerCost);
      }
    }
  }

  private void tryRelocation(int slot, RandomGenerator random) {
    int count = roster.count(slot);
    int site =
        terrain.siteNear(
            count == 0
                ? clients[random.nextInt(clients.length)]
                : roster.member(slot, random.nextInt(count)),
            random);
    if (terrain.isRequired(state.sites[slot])) {
      return;
    }
    double change = 0;
    for (int place = 0; place < count; place++) {
      int client = roster.member(slot, place);
      change += terrain.cost(client, site) - costOf[client];
    }
    double overloadChange = terrain.excess(site, roster.load(slot)) - excess(slot, 0);
    if (cooling.accepts(change + prices.of(overloadChange, 0), random) && !state.opens(site)) {
      state.sites[slot] = site;
      for (int place = 0; place < count; place++) {
        costOf[roster.member(slot, place)] = terrain.cost(roster.member(slot, place), site);
      }
    }
  }

  private void move(int client, int slot, double itsCost) {
    roster.remove(state.slotOf[client], client);
    roster.add(slot, client);
    state.slotOf[client] = slot;
    costOf[client] = itsCost;
  }

  private double excess(int slot, double added) {
    return slot == nowhere ? 0 : terrain.excess(state.sites[slot], roster.load(slot) + added);
  }

  /** Of the region's clients. Summed afresh, since a running sum would lose the small ones. */
  private Score score() {
    long shortfall = 0;
    for (int place = 0; place < roster.count(nowhere); place++) {
      shortfall += terrain.stakes[roster.member(nowhere, place)];
    }
    double cost = 0;
    for (int client : clients) {
      cost += costOf[client];
    }
    return new Score(shortfall, cost);
  }

  private double overload() {
    double overload = 0;
    for (int slot : slots) {
      overload += excess(slot, 0);
    }
    return overload;
  }

  private void load(Allocation allocation) {
    System.arraycopy(allocation.sites, 0, state.sites, 0, state.sites.length);
    System.arraycopy(allocation.slotOf, 0, state.slotOf, 0, state.slotOf.length);
    roster.reset(state.slotOf);
    slots = region(allocation.focus);
    clients =
        IntStream.concat(Arrays.stream(slots), IntStream.of(nowhere))
            .flatMap(
                slot ->
                    IntStream.range(0, roster.count(slot)).map(place -> roster.member(slot, place)))
            .toArray();
    for (int client : clients) {
      costOf[client] = terrain.cost(client, state.sites, state.slotOf[client]);
    }
  }

  private void save(Allocation allocation) {
    for (int slot : slots) {
      allocation.sites[slot] = state.sites[slot];
    }
    for (int client : clients) {
      allocation.slotOf[client] = state.slotOf[client];
    }
  }

  /** The slots nearest to a client of the focus, and every overloaded slot with its own nearest. */
  private int[] region(int focus) {
    if (focus == Allocation.EVERYWHERE || state.sites.length <= REGION_SLOTS) {
      return IntStream.range(0, state.sites.length).toArray();
    }
    Distances.Finder finder = terrain.instance.distances().among(state.sites);
    BitSet region = new BitSet();
    for (int slot = 0; slot < state.sites.length; slot++) {
      if ((slot == focus || excess(slot, 0) > 0) && roster.count(slot) > 0) {
        region.set(slot);
        IntStream.range(0, finder.find(roster.member(slot, 0), REGION_SLOTS, shortlist))
            .forEach(rank -> region.set(shortlist.id(rank)));
      }
    }
    region.set(focus);
    return region.stream().toArray();
  }

  /**
   * Each client's nearest slots in the region; the last choice is to go unserved, or else any slot.
   */
  private void findNearSlots() {
    Distances.Finder finder =
        terrain
            .instance
            .distances()
            .among(Arrays.stream(slots).map(slot -> state.sites[slot]).toArray());
    boolean gaps = terrain.instance.reach().hasGaps();
    for (int client : clients) {
      int found = finder.find(client, NEAR_SLOTS + 1, shortlist);
      for (int rank = 0; rank <= NEAR_SLOTS; rank++) {
        boolean outside = found == 0 || (gaps && rank == NEAR_SLOTS);
        nearSlots[client][rank] = outside ? nowhere : slots[shortlist.id(rank % found)];
      }
    }
  }

  private double typicalCost() {
    double mean =
        Arrays.stream(clients)
            .filter(client -> state.slotOf[client] != nowhere)
            .mapToDouble(client -> costOf[client])
            .average()
            .orElse(0);
    return mean > 0 ? mean : 1;
  }
}
