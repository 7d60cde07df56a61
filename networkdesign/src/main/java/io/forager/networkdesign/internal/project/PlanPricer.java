package io.forager.networkdesign.internal.project;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.internal.work.ScratchPool;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prices plans on a search's threads, and remembers each. All start from the equilibrium of one
 * plan, the anchor, so that threads change nothing. Each equilibrium counts as an evaluation.
 */
final class PlanPricer {
  /** The travel cost of each plan so far, in the order they came. */
  final Map<BitSet, Double> travelCosts = new LinkedHashMap<>();

  final PlanEquilibrium anchor;
  final ScratchPool<PlanEquilibrium> workspaces;

  private final Search<?> search;
  private final ParallelLoop loop;
  private final double gap;
  private boolean started;

  /** A pricer whose equilibria have this gap. */
  PlanPricer(ProjectSpace space, Search<?> search, double gap) {
    this.search = search;
    this.gap = gap;
    loop = search.parallelLoop();
    anchor = new PlanEquilibrium(space, search::timeIsUp);
    workspaces = new ScratchPool<>(() -> new PlanEquilibrium(space, search::timeIsUp));
  }

  /** Makes a plan the anchor, and returns its travel cost at a gap; NaN if the search must stop. */
  double anchorAt(BitSet plan, double ownGap) {
    if (search.shouldStop() || !(started || anchor.start())) {
      return Double.NaN;
    }
    started = true;
    double travelCost = anchor.travelCost(plan, ownGap);
    if (!Double.isNaN(travelCost)) {
      search.spend(1);
      travelCosts.putIfAbsent(plan, travelCost);
    }
    return travelCost;
  }

  /** Prices those of these plans that are new, and says whether it got through them all. */
  boolean price(List<BitSet> plans) {
    List<BitSet> fresh =
        plans.stream().distinct().filter(plan -> !travelCosts.containsKey(plan)).toList();
    double[] found =
        new double
            [search.shouldStop() ? 0 : (int) Math.min(fresh.size(), search.evaluationsLeft())];
    loop.run(
        found.length,
        slot -> found[slot] = search.timeIsUp() ? Double.NaN : fromAnchor(fresh.get(slot)));
    for (int slot = 0; slot < found.length; slot++) {
      if (!Double.isNaN(found[slot])) {
        search.spend(1);
        travelCosts.put(fresh.get(slot), found[slot]);
      }
    }
    return fresh.stream().allMatch(travelCosts::containsKey);
  }

  /** NaN if the plan has not been priced. */
  double travelCost(BitSet plan) {
    return travelCosts.getOrDefault(plan, Double.NaN);
  }

  private double fromAnchor(BitSet plan) {
    PlanEquilibrium workspace = workspaces.borrow();
    workspace.startFrom(anchor);
    double travelCost = workspace.travelCost(plan, gap);
    workspaces.giveBack(workspace);
    return travelCost;
  }
}
