package io.forager.pmedian.internal.capacity;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.pmedian.internal.flow.NearSlots;
import io.forager.pmedian.internal.model.CompensatedSum;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds room for whole clients beside those that have some, and leaves out whom it must. */
final class Rounding {
  /** A client looks for room at so many sites. */
  private static final int MOST_TRIED = 64;

  private final ServiceCosts costs;
  private final int[] sites;
  private final CompensatedSum[] filled;

  Rounding(ServiceCosts costs, int[] sites) {
    this.costs = costs;
    this.sites = sites.clone();
    Arrays.sort(this.sites);
    filled = new CompensatedSum[sites.length];
    Arrays.setAll(filled, slot -> new CompensatedSum());
  }

  /** The settled parts, and a part for each loose client: the nearest site that still has room. */
  List<Plan.Part> place(List<Plan.Part> settled, int[] loose) {
    List<Plan.Part> parts = new ArrayList<>(settled);
    settled.forEach(
        part -> filled[Arrays.binarySearch(sites, part.site())].add(costs.load(part.client())));
    NearSlots near = NearSlots.find(costs.instance, loose, sites, MOST_TRIED);
    long[] stakes = costs.instance.reach().stakes();
    double[] order = Arrays.stream(loose).mapToDouble(client -> -stakes[client]).toArray();
    for (int item : KeyedSort.lowest(order, order.length)) {
      parts.add(new Plan.Part(loose[item], house(costs.load(loose[item]), near, item), 1));
    }
    return parts;
  }

  private int house(double load, NearSlots near, int item) {
    for (int rank = 0; rank < near.counts()[item]; rank++) {
      int slot = near.slot(item, rank);
      if (filled[slot].value() + load <= costs.instance.room(sites[slot])) {
        filled[slot].add(load);
        return sites[slot];
      }
    }
    return Instance.UNSERVED;
  }
}
