package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;

/**
 * A genome: the site in each slot, and each client's slot. The slot after the last means unserved.
 */
final class Allocation {
  final int[] sites;
  final int[] slotOf;

  /** The slot to anneal around, or {@link #EVERYWHERE}. */
  int focus;

  static final int EVERYWHERE = -1;

  Allocation(int[] sites, int[] slotOf, int focus) {
    this.sites = sites;
    this.slotOf = slotOf;
    this.focus = focus;
  }

  static Allocation of(Plan plan) {
    int[] sites = plan.sites().clone();
    int[] slotOf =
        Arrays.stream(plan.assignment())
            .map(site -> Arrays.binarySearch(sites, site))
            .map(slot -> slot < 0 ? sites.length : slot)
            .toArray();
    return new Allocation(sites, slotOf, EVERYWHERE);
  }

  Plan toPlan(Instance instance) {
    return new Plan(
        instance,
        sites,
        Arrays.stream(slotOf)
            .map(slot -> slot == sites.length ? Instance.UNSERVED : sites[slot])
            .toArray());
  }

  boolean opens(int site) {
    for (int open : sites) {
      if (open == site) {
        return true;
      }
    }
    return false;
  }
}
