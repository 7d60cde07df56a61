package io.forager.pmedian.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds room for the clients that annealing left over. That looks at near sites only, and its one
 * price of overload cannot suit both a load of a cent and one of a trillion.
 */
final class Rehousing {
  private final Terrain terrain;
  private final int[] sites;
  private final int[] slotOf;
  private final double[] filled;

  private Rehousing(Terrain terrain, Allocation allocation) {
    this.terrain = terrain;
    sites = allocation.sites;
    slotOf = allocation.slotOf.clone();
    double[] loads = allocation.toPlan(terrain.instance).loads();
    filled = Arrays.stream(sites).mapToDouble(site -> loads[site]).toArray();
  }

  /** Changes the allocation only if that leaves no overload, and nobody unserved who may not be. */
  static void mend(Terrain terrain, Allocation allocation, BooleanSupplier timeIsUp) {
    Rehousing rehousing = new Rehousing(terrain, allocation);
    boolean allHoused = true;
    for (int client : rehousing.evict()) {
      allHoused &= !timeIsUp.getAsBoolean() && rehousing.house(client);
    }
    if (allHoused || terrain.instance.reach().hasGaps()) {
      System.arraycopy(rehousing.slotOf, 0, allocation.slotOf, 0, allocation.slotOf.length);
    }
  }

  /** Refills each overloaded slot while its clients fit, and lists all who then have none. */
  private List<Integer> evict() {
    int nowhere = sites.length;
    List<Integer> doubtful =
        IntStream.range(0, slotOf.length)
            .filter(client -> slotOf[client] == nowhere || !fits(slotOf[client], 0))
            .boxed()
            .sorted(
                Comparator.comparingLong((Integer client) -> -terrain.stakes[client])
                    .thenComparingDouble(client -> -terrain.loads[client]))
            .toList();
    Arrays.setAll(filled, slot -> fits(slot, 0) ? filled[slot] : 0);
    List<Integer> homeless = new ArrayList<>();
    for (int client : doubtful) {
      if (slotOf[client] != nowhere && fits(slotOf[client], terrain.loads[client])) {
        filled[slotOf[client]] += terrain.loads[client];
      } else {
        slotOf[client] = nowhere;
        homeless.add(client);
      }
    }
    return homeless;
  }

  /** Sends a client to the nearest open site that has room, and says whether there was one. */
  private boolean house(int client) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < sites.length; slot++) {
      double distance = terrain.instance.distances().between(client, sites[slot]);
      if (distance < nearest && fits(slot, terrain.loads[client])) {
        nearest = distance;
        slotOf[client] = slot;
      }
    }
    if (nearest == Double.POSITIVE_INFINITY) {
      return false;
    }
    filled[slotOf[client]] += terrain.loads[client];
    return true;
  }

  private boolean fits(int slot, double load) {
    return terrain.excess(sites[slot], filled[slot] + load) == 0;
  }
}
