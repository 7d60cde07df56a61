package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import java.util.Optional;

/**
 * The clients that branching has sent to a site, or to nobody, once the sites are decided.
 *
 * @param siteOf a candidate's number, {@link Candidates#nobody} or {@link #UNDECIDED}
 * @param loads what they fill of each candidate
 * @param shortfall the stakes of those sent to nobody
 * @param cost what they add to the bound
 */
record Commitments(int[] siteOf, double[] loads, long shortfall, double cost) {
  static final int UNDECIDED = -1;

  /** No client is committed. */
  static final Commitments NONE = new Commitments(new int[0], new double[0], 0, 0);

  static Commitments empty(Candidates candidates) {
    int[] siteOf = new int[candidates.clients()];
    Arrays.fill(siteOf, UNDECIDED);
    return new Commitments(siteOf, new double[candidates.size()], 0, 0);
  }

  boolean areBeingMade() {
    return siteOf.length > 0;
  }

  /** What is left of a site's room. Rounding in the sum of loads must never shut a client out. */
  double room(Candidates candidates, int site) {
    double room = candidates.instance().room(candidates.original(site));
    double filled = areBeingMade() ? loads[site] : 0;
    return room + Tolerances.ofSum(candidates.clients(), room) - filled;
  }

  /** These commitments and one more, unless it cannot be kept or would leave out too much. */
  Optional<Commitments> and(int client, int site, Candidates candidates, Claim claim) {
    int[] extended = siteOf.clone();
    extended[client] = site;
    if (site == candidates.nobody()) {
      long leftOut = shortfall + candidates.stake(client);
      double penalty = claim.spendsAllowance() ? 0 : claim.penalties[client];
      return leftOut > claim.allowed
          ? Optional.empty()
          : Optional.of(new Commitments(extended, loads, leftOut, cost + penalty));
    }
    double load = candidates.instance().clients().loads()[client];
    double itsCost = candidates.cost(client, site);
    if (itsCost == Double.POSITIVE_INFINITY || load > room(candidates, site)) {
      return Optional.empty();
    }
    double[] filled = loads.clone();
    filled[site] += load;
    return Optional.of(
        new Commitments(
            extended, filled, shortfall, cost + (claim.countsDistance() ? itsCost : 0)));
  }
}
