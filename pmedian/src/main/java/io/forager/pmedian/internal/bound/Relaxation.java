package io.forager.pmedian.internal.bound;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prices "every client is served once" with a multiplier u per client. A site is then worth the sum
 * of min(0, cost - u) over the clients or, with a capacity, over the best that fit it. The bound is
 * the sum of u and of the p best worths, less what the {@link Goal} takes off.
 */
final class Relaxation implements VolumeAscent.Dual {
  private static final int PARTS = 16;

  private final Kernel kernel;
  private final Goal goal;
  private final SiteChoice choice;
  private final Search<?> search;
  private final ParallelLoop loop;
  private final Columns columns;
  private final @Nullable ScratchPool<SiteKnapsack> knapsacks;
  private long work;

  Relaxation(Kernel kernel, Goal goal, SiteChoice choice, ParallelLoop loop) {
    this.kernel = kernel;
    this.choice = choice;
    this.goal = goal;
    search = goal.board.search();
    this.loop = loop;
    columns = new Columns(kernel, goal, choice.states, search::timeIsUp);
    knapsacks =
        kernel.instance().isCapacitated()
            ? new ScratchPool<>(() -> new SiteKnapsack(kernel.instance().clients().loads()))
            : null;
  }

  /** Entries, clients and sites visited so far: a measure of effort that reads no clock. */
  long work() {
    return work + columns.work();
  }

  @Override
  public double evaluate(double[] multipliers, double[] subgradient) {
    columns.admit(multipliers);
    loop.run(PARTS, part -> price(part, multipliers));
    double worths = choice.choose();
    double prices = 0;
    Arrays.fill(subgradient, 1);
    for (int site : choice.chosenSites()) {
      serve(site, multipliers, subgradient);
    }
    for (int client = 0; client < multipliers.length; client++) {
      prices += multipliers[client];
      // At its penalty a client is content to stay unserved.
      if (multipliers[client] >= goal.penalties[client] && subgradient[client] > 0) {
        subgradient[client] = 0;
      }
    }
    work += columns.starts[kernel.size()] + 16L * multipliers.length + 8L * kernel.size();
    return goal.bound(prices, worths);
  }

  @Override
  public void blend(double share) {
    choice.blend(share);
  }

  @Override
  public void improved() {
    choice.rememberAsBest();
  }

  private void price(int part, double[] multipliers) {
    int end = (int) ((part + 1L) * kernel.size() / PARTS);
    for (int site = (int) ((long) part * kernel.size() / PARTS); site < end; site++) {
      // Leaving the capacity out is quicker, and still gives a bound.
      boolean plain = knapsacks == null || search.timeIsUp();
      choice.worth[site] =
          choice.states[site] == SiteChoice.CLOSED
              ? 0
              : plain ? worth(site, multipliers) : -pack(site, multipliers, null);
    }
  }

  private double worth(int site, double[] multipliers) {
    int[] clients = columns.clients;
    double[] costs = columns.costs;
    double twice = 0;
    for (int entry = columns.starts[site], end = columns.starts[site + 1]; entry < end; entry++) {
      double reduced = costs[entry] - multipliers[clients[entry]];
      twice += reduced - Math.abs(reduced);
    }
    return twice / 2;
  }

  private void serve(int site, double[] multipliers, double[] unserved) {
    if (knapsacks != null) {
      pack(site, multipliers, unserved);
      return;
    }
    for (int entry = columns.starts[site]; entry < columns.starts[site + 1]; entry++) {
      int client = columns.clients[entry];
      unserved[client] -= columns.costs[entry] < multipliers[client] ? 1 : 0;
    }
  }

  private double pack(int site, double[] multipliers, double @Nullable [] unserved) {
    ScratchPool<SiteKnapsack> pool = Objects.requireNonNull(knapsacks);
    SiteKnapsack knapsack = pool.borrow();
    knapsack.clear();
    for (int entry = columns.starts[site]; entry < columns.starts[site + 1]; entry++) {
      double profit = multipliers[columns.clients[entry]] - columns.costs[entry];
      if (profit > 0) {
        knapsack.add(columns.clients[entry], profit);
      }
    }
    // The knapsack takes loads off one by one, and its rounding must never shut a client out.
    double room = kernel.instance().room(kernel.original(site));
    double profit = knapsack.solve(room + Tolerances.ofSum(kernel.clients(), room), unserved);
    pool.giveBack(knapsack);
    return profit;
  }
}
