package io.forager.pmedian.internal.bound;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Instance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prices "every client is served once" with a multiplier u per client (Cornuéjols, Fisher and
 * Nemhauser 1977). A site is then worth its fixed cost plus the sum of min(0, cost - u) over the
 * clients or, with a capacity, over the best that fit it. The bound is the sum of u and of the
 * chosen sites' worths, less what the {@link Claim} takes off. It holds for any u.
 */
final class Relaxation implements VolumeAscent.Dual {
  private static final int PARTS = 16;

  /** A step costs as much as this many list entries for each client, and for each site. */
  private static final long WORK_PER_CLIENT = 16;

  private static final long WORK_PER_SITE = 8;

  /** An item or a node of a knapsack costs as much as this many list entries. */
  private static final long WORK_PER_ITEM = 30;

  /** With more sites than this, only those that may be chosen are packed. */
  private static final int FEW_SITES = 200;

  private final Candidates candidates;
  private final Claim claim;
  private final SiteChoice choice;
  private final Commitments commitments;
  private final ParallelLoop loop;
  private final Columns columns;
  private final Waiver waiver;
  private final boolean capacitated;
  private final boolean countsDistance;
  private final ScratchPool<SiteKnapsack> knapsacks;
  private final long[] packingWork = new long[PARTS];
  private long work;

  Relaxation(
      Candidates candidates,
      Claim claim,
      SiteChoice choice,
      Commitments commitments,
      ParallelLoop loop) {
    this.candidates = candidates;
    this.choice = choice;
    this.claim = claim;
    this.commitments = commitments;
    this.loop = loop;
    Instance instance = candidates.instance();
    columns = new Columns(candidates, claim, choice.states, claim.incumbent::timeIsUp);
    waiver = new Waiver(claim, commitments.shortfall());
    capacitated = instance.isCapacitated();
    countsDistance = claim.countsDistance();
    knapsacks =
        new ScratchPool<>(
            () -> new SiteKnapsack(instance.clients().loads(), instance.question().split()));
  }

  /** Entries, clients and sites visited so far: a measure of effort that reads no clock. */
  long work() {
    return work + columns.work() + WORK_PER_ITEM * Arrays.stream(packingWork).sum();
  }

  @Override
  public double evaluate(double[] multipliers, double[] subgradient) {
    clearCommitted(multipliers);
    columns.admit(multipliers);
    loop.run(PARTS, part -> price(part, multipliers));
    choice.choose();
    Arrays.fill(subgradient, 1);
    for (int rank = 0; rank < choice.chosenCount(); rank++) {
      serve(choice.chosen(rank), multipliers, subgradient);
    }
    double waived = waiver.of(multipliers, subgradient);
    double paid = commitments.cost();
    for (int client = 0; client < multipliers.length; client++) {
      paid += multipliers[client];
      // A multiplier that is pressed against one of its limits would only shorten the step.
      boolean atLimit =
          subgradient[client] > 0
              ? multipliers[client] >= claim.penalties[client]
              : multipliers[client] == 0;
      subgradient[client] = atLimit ? 0 : subgradient[client];
    }
    clearCommitted(subgradient);
    work +=
        columns.starts[candidates.size()]
            + WORK_PER_CLIENT * multipliers.length
            + WORK_PER_SITE * candidates.size();
    return claim.bound(paid, choice, waived);
  }

  @Override
  public void blend(double share) {
    choice.blend(share);
  }

  @Override
  public void improved() {
    choice.rememberAsBest();
  }

  /** Takes off each client's entry the share of it that this site would serve. */
  void serve(int site, double[] multipliers, double[] unserved) {
    if (capacitated) {
      pack(0, site, multipliers, unserved);
      return;
    }
    for (int entry = columns.starts[site]; entry < columns.starts[site + 1]; entry++) {
      int client = columns.clients[entry];
      unserved[client] -= columns.costs[entry] < multipliers[client] ? 1 : 0;
    }
  }

  private void clearCommitted(double[] byClient) {
    int[] siteOf = commitments.siteOf();
    for (int client = 0; client < siteOf.length; client++) {
      byClient[client] = siteOf[client] == Commitments.UNDECIDED ? byClient[client] : 0;
    }
  }

  private void price(int part, double[] multipliers) {
    double hopeless = candidates.size() > FEW_SITES ? choice.hopeless() : Double.POSITIVE_INFINITY;
    int end = (int) ((part + 1L) * candidates.size() / PARTS);
    for (int site = (int) ((long) part * candidates.size() / PARTS); site < end; site++) {
      if (choice.states[site] == SiteChoice.CLOSED) {
        continue;
      }
      double worth = claim.worth(candidates.fixedCost(site), gain(site, multipliers));
      // Leaving the capacity out is quicker, and still gives a bound.
      if (capacitated && (worth <= hopeless || choice.states[site] == SiteChoice.OPEN)) {
        worth = claim.worth(candidates.fixedCost(site), pack(part, site, multipliers, null));
      }
      choice.worth[site] = worth;
    }
  }

  private double gain(int site, double[] multipliers) {
    int[] clients = columns.clients;
    double[] costs = columns.costs;
    if (!countsDistance) {
      double sum = 0;
      for (int entry = columns.starts[site], end = columns.starts[site + 1]; entry < end; entry++) {
        sum += multipliers[clients[entry]];
      }
      return sum;
    }
    double twice = 0;
    for (int entry = columns.starts[site], end = columns.starts[site + 1]; entry < end; entry++) {
      double saved = multipliers[clients[entry]] - costs[entry];
      twice += saved + Math.abs(saved);
    }
    return twice / 2;
  }

  private double pack(int part, int site, double[] multipliers, double @Nullable [] unserved) {
    SiteKnapsack knapsack = knapsacks.borrow();
    knapsack.clear();
    for (int entry = columns.starts[site]; entry < columns.starts[site + 1]; entry++) {
      double profit = multipliers[columns.clients[entry]] - columns.costs[entry];
      if (profit > 0) {
        knapsack.add(columns.clients[entry], profit);
      }
    }
    double profit = knapsack.solve(commitments.room(candidates, site), unserved);
    packingWork[part] += knapsack.work();
    knapsacks.giveBack(knapsack);
    return profit;
  }
}
