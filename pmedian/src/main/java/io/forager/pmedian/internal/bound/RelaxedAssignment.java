package io.forager.pmedian.internal.bound;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a relaxation does with whole clients at decided sites: nearly a plan, and where to branch.
 */
final class RelaxedAssignment {
  private final Candidates candidates;
  private final int[] sites;
  private final Commitments commitments;
  private final double[] loads;

  /** How many sites took each client, and the cheapest of them. */
  private final int[] takers;

  private final int[] siteOf;

  RelaxedAssignment(Candidates candidates, int[] sites, Commitments commitments) {
    this.candidates = candidates;
    this.sites = sites;
    this.commitments = commitments;
    loads = candidates.instance().clients().loads();
    takers = new int[loads.length];
    siteOf = commitments.siteOf().clone();
  }

  void read(Relaxation relaxation, double[] multipliers) {
    double[] unserved = new double[loads.length];
    for (int site : sites) {
      Arrays.fill(unserved, 1);
      relaxation.serve(site, multipliers, unserved);
      for (int client = 0; client < loads.length; client++) {
        if (unserved[client] == 0
            && (takers[client]++ == 0
                || candidates.cost(client, site) < candidates.cost(client, siteOf[client]))) {
          siteOf[client] = site;
        }
      }
    }
  }

  /** The plan in which those whom no site took go to the cheapest with room, the largest first. */
  Plan toPlan() {
    Instance instance = candidates.instance();
    double[] filled = new double[candidates.size() + 1];
    int[] chosen = siteOf.clone();
    for (int client = 0; client < loads.length; client++) {
      if (chosen[client] != Commitments.UNDECIDED) {
        filled[chosen[client]] += loads[client];
      }
    }
    List<Plan.Part> parts = new ArrayList<>();
    for (int client : largestFirst()) {
      if (chosen[client] == Commitments.UNDECIDED) {
        chosen[client] =
            Arrays.stream(cheapestFirst(client))
                .filter(
                    site ->
                        filled[site] + loads[client] <= instance.room(candidates.original(site)))
                .findFirst()
                .orElse(candidates.nobody());
        filled[chosen[client]] += loads[client];
      }
      boolean served = chosen[client] != candidates.nobody();
      parts.add(
          new Plan.Part(
              client, served ? candidates.original(chosen[client]) : Instance.UNSERVED, 1));
    }
    return new Plan(instance, candidates.original(sites), parts);
  }

  /**
   * One branch for each place of one client, the most promising last; none once all are committed.
   * The client is the largest that was not taken exactly once, if there is one.
   */
  List<Commitments> branches(Claim claim) {
    int[] undecided =
        Arrays.stream(largestFirst())
            .filter(client -> commitments.siteOf()[client] == Commitments.UNDECIDED)
            .toArray();
    List<Commitments> branches = new ArrayList<>();
    if (undecided.length > 0) {
      int client =
          Arrays.stream(undecided)
              .filter(each -> takers[each] != 1)
              .findFirst()
              .orElse(undecided[0]);
      IntStream.concat(Arrays.stream(cheapestFirst(client)), IntStream.of(candidates.nobody()))
          .forEach(
              site -> commitments.and(client, site, candidates, claim).ifPresent(branches::add));
    }
    Collections.reverse(branches);
    return branches;
  }

  private int[] largestFirst() {
    return KeyedSort.lowest(Arrays.stream(loads).map(load -> -load).toArray(), loads.length);
  }

  private int[] cheapestFirst(int client) {
    double[] costs =
        Arrays.stream(sites).mapToDouble(site -> candidates.cost(client, site)).toArray();
    return Arrays.stream(KeyedSort.lowest(costs, costs.length))
        .filter(place -> costs[place] < Double.POSITIVE_INFINITY)
        .map(place -> sites[place])
        .toArray();
  }
}
