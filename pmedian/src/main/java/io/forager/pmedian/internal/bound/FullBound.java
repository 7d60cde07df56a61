package io.forager.pmedian.internal.bound;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One exact evaluation of the Lagrangian bound over all sites, without lists and without
 * capacities. It makes a pool's multipliers a bound for the whole problem, and shows which sites
 * the pool lacks (the core method of Avella, Boccia, Salerno and Vasilyev 2012).
 */
public final class FullBound {
  private static final int PARTS = 8;

  private final Claim claim;
  private final int[] sites;
  private final SiteChoice choice;
  private final double bound;

  /** If time runs out first, the bound is minus infinity. */
  FullBound(RootBound pool, Distances.Finder amongAllowed) {
    claim = pool.claim;
    Instance instance = claim.instance;
    sites = instance.allowedSites();
    double[] multipliers = pool.multipliers();
    double[][] gains = new double[PARTS][sites.length];
    claim
        .incumbent
        .search()
        .parallelLoop()
        .run(PARTS, part -> addGains(part, amongAllowed, multipliers, gains[part]));
    choice = new SiteChoice(SiteChoice.rootStates(instance, sites), instance.facilities());
    for (int site = 0; site < sites.length; site++) {
      double gain = 0;
      for (double[] ofPart : gains) {
        gain += ofPart[site];
      }
      choice.worth[site] = claim.worth(instance.sites().fixedCosts()[sites[site]], gain);
    }
    choice.choose();
    choice.rememberAsBest();
    double waived = new Waiver(claim, 0).of(multipliers, null);
    bound =
        claim.incumbent.timeIsUp()
            ? Double.NEGATIVE_INFINITY
            : claim.bound(Arrays.stream(multipliers).sum(), choice, waived);
  }

  /** The bound. */
  public double bound() {
    return bound;
  }

  /** What opening the allowed site at this place adds to the bound. */
  public double reducedCost(int place) {
    return choice.reducedCost(place);
  }

  /** The sites that a plan which refutes the claim could still open. */
  public int[] survivors() {
    double slack = Math.max(0, claim.cutoff() - bound);
    return IntStream.range(0, sites.length)
        .filter(place -> choice.states[place] == SiteChoice.OPEN || reducedCost(place) <= slack)
        .map(place -> sites[place])
        .toArray();
  }

  private void addGains(int part, Distances.Finder finder, double[] multipliers, double[] gains) {
    Shortlist shortlist = new Shortlist();
    double radius = claim.instance.question().radius();
    for (int client = part;
        client < multipliers.length && !claim.incumbent.timeIsUp();
        client += PARTS) {
      double price = multipliers[client];
      double rate = claim.countsDistance() ? claim.instance.rate(client) : 0;
      int found =
          price == 0 ? 0 : finder.findAll(client, Math.min(radius, price / rate), shortlist);
      for (int rank = 0; rank < found; rank++) {
        gains[shortlist.id(rank)] += Math.max(0, price - rate * finder.distance(shortlist, rank));
      }
    }
  }
}
