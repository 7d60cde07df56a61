package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Bounds the cost of the plans that have no more shortfall than the best. */
final class CostClaim extends Claim {
  /**
   * The best plan's shortfall is priced at this many times its cost: enough that more shortfall
   * rarely pays, and too little to drown the distances.
   */
  private static final double SHORTFALL_PRICE = 10;

  /** The penalty of a client that must be served, as a multiple of all that the best plan pays. */
  private static final double FORBIDDING = 16;

  /** A multiplier starts this far from a client's nearest open site towards its second. */
  private static final double TOWARDS_SECOND = 0.25;

  /** Every multiplier may move by this share of the typical one, even if it starts at 0. */
  private static final double COMMON_SCALE = 0.2;

  private final double credit;

  CostClaim(Incumbent incumbent) {
    super(incumbent, incumbent.rivalShortfall());
    long[] stakes = instance.reach().stakes();
    double unservedRate = incumbent.best().unserved().mapToDouble(this::rate).sum();
    credit =
        allowed == 0 || spendsAllowance()
            ? 0
            : Math.max(
                SHORTFALL_PRICE * original.cost(), unservedRate * instance.distances().longest());
    double forbidding = FORBIDDING * (original.cost() + credit);
    for (int client = 0; client < stakes.length; client++) {
      double priced = Math.min(forbidding, credit * stakes[client] / Math.max(1, allowed));
      boolean tooHeavy = stakes[client] > allowed && (allowed == 0 || !instance.question().split());
      boolean forbidden = tooHeavy || (spendsAllowance() && stakes[client] > 0);
      penalties[client] = forbidden ? forbidding : priced;
    }
  }

  @Override
  boolean countsCost() {
    return true;
  }

  @Override
  double credit() {
    return credit;
  }

  @Override
  double toBeat() {
    return incumbent.costToBeat();
  }

  @Override
  double cutoff() {
    return incumbent.costCutoff();
  }

  @Override
  void offer(double bound) {
    incumbent.offerCostBound(Math.min(bound, toBeat()));
  }

  /** Multipliers that were sized for a much dearer plan would hide the cost in their rounding. */
  @Override
  boolean isOutdated() {
    Score now = incumbent.score();
    return now.shortfall() != original.shortfall() || now.cost() < original.cost() / 2;
  }

  @Override
  boolean bequeathsMultipliers() {
    return false;
  }

  /** Each client pays for its own distance, and a part of the way on or of its site's cost. */
  @Override
  double[] firstMultipliers(Candidates candidates) {
    boolean[] open = candidates.marks(candidates.own(incumbent.best().sites()));
    int[] places = new int[penalties.length];
    int[] clientsAt = new int[open.length];
    for (int client = 0; client < places.length; client++) {
      places[client] = candidates.nextOpen(client, 0, open);
      clientsAt[candidates.list(client, places[client] + 1).sites()[places[client]]]++;
    }
    double[] start = new double[places.length];
    for (int client = 0; client < start.length; client++) {
      Candidates.Neighbours list = candidates.list(client, places[client] + 1);
      int site = list.sites()[places[client]];
      if (places[client] >= list.serving()) {
        start[client] = spendsAllowance() ? original.cost() / start.length : penalties[client];
      } else {
        double first = list.costs()[places[client]];
        double onwards =
            TOWARDS_SECOND * (secondCost(candidates, client, places[client], open) - first);
        double extra = Math.max(onwards, candidates.fixedCost(site) / clientsAt[site]);
        start[client] = first + Math.min(extra, original.cost());
      }
      start[client] = Math.min(start[client], penalties[client]);
    }
    return start;
  }

  /** A multiplier may grow with the client's weight, its load, or its mere need of a site. */
  @Override
  double[] scales(double[] start) {
    double common = COMMON_SCALE * Arrays.stream(start).sum();
    double[] scales = start.clone();
    spread(scales, common, this::rate);
    if (instance.isCapacitated()) {
      spread(scales, common, client -> instance.clients().loads()[client]);
    }
    double openingCost = instance.openingCost(incumbent.best().sites());
    spread(scales, COMMON_SCALE * openingCost, client -> penalties[client] > 0 ? 1 : 0);
    return scales;
  }

  private static void spread(double[] scales, double amount, IntToDoubleFunction key) {
    double total = IntStream.range(0, scales.length).mapToDouble(key).sum();
    for (int client = 0; client < scales.length && total > 0; client++) {
      scales[client] += amount * (key.applyAsDouble(client) / total);
    }
  }

  private double secondCost(Candidates candidates, int client, int place, boolean[] open) {
    int second = candidates.nextOpen(client, place + 1, open);
    Candidates.Neighbours list = candidates.list(client, second + 1);
    return list.sites()[second] == candidates.nobody()
        ? rate(client) * instance.distances().longest()
        : list.costs()[second];
  }

  /** A client that no plan can serve counts for nothing. */
  private double rate(int client) {
    return instance.reach().stakes()[client] == 0 ? 0 : instance.rate(client);
  }
}
