package io.forager.knapsack.internal.exact;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Knapsack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Solves one budget by ever wider sweeps. A narrow one is quick and finds a set that lets the next
 * prune more; the first that thins nothing of promise is a proof.
 */
public final class ExactKnapsack {
  private static final int FIRST_WIDTH = 1 << 7;

  /** Up to this width both orders are tried; then the one that took less work goes on alone. */
  private static final int RACING_WIDTH = 1 << 13;

  private static final int GROWTH = 8;
  private static final int WIDEST = 1 << 27;

  /** Without a limit from the caller, the width is held to this many states over all steps. */
  private static final long OWN_EFFORT = 1L << 32;

  /** A merge can double the states, and the archive holds several trails for each. */
  private static final int BYTES_PER_WIDTH = 2 * States.BYTES_EACH + 6 * Trails.BYTES_EACH;

  private final Attempt attempt;
  private final Search<?> search;
  private final Knapsack knapsack;
  private final Bundles bundles;
  private final BestKnown best;
  private long reportedProfit = -1;

  /** An order in which to decide the bundles, and the states that its last sweep visited. */
  private record Order(Supplier<int[]> bundles, long work) {}

  private ExactKnapsack(Attempt attempt, Knapsack knapsack) {
    this.attempt = attempt;
    this.knapsack = knapsack;
    search = attempt.search();
    bundles = new Bundles(knapsack.profits(), knapsack.weights(), knapsack.capacity());
    best = new BestKnown(bundles);
  }

  /** Solves a knapsack within so many bytes, and if asked settles ties by cost. */
  public static void solve(Attempt attempt, Knapsack knapsack, long memory, boolean settlesTies) {
    ExactKnapsack exact = new ExactKnapsack(attempt, knapsack);
    exact.widen(memory);
    if (settlesTies && exact.best.isProven()) {
      exact.preferCheaper();
    }
  }

  private void widen(long memory) {
    report();
    long affordable = Math.max(2, Math.min(WIDEST, memory / BYTES_PER_WIDTH));
    long widest =
        search.isLimited()
            ? affordable
            : Math.min(affordable, OWN_EFFORT / Math.max(1, bundles.size()));
    List<Order> orders =
        new ArrayList<>(
            List.of(
                new Order(() -> outwardFromBreak(bundles), 0), new Order(this::heaviestFirst, 0)));
    long width = 0;
    while (!best.isProven() && !search.shouldStop() && width < widest) {
      width = Math.min(widest, width == 0 ? FIRST_WIDTH : Math.max(RACING_WIDTH, width * GROWTH));
      int tried = width <= RACING_WIDTH ? orders.size() : 1;
      for (int at = 0; at < tried && !best.isProven(); at++) {
        orders.set(at, sweep(orders.get(at), (int) width));
      }
      if (tried > 1) {
        orders.sort(Comparator.comparingLong(Order::work));
      }
    }
    if (!best.isProven() && !search.shouldStop() && widest == affordable) {
      search.stop(StopReason.MEMORY_LIMIT);
    }
  }

  private Order sweep(Order order, int width) {
    Sweep sweep = new Sweep(best, width, search::timeIsUp);
    sweep.run(order.bundles.get(), () -> search.nextIteration() && search.spend(1) == 1);
    report();
    return new Order(order.bundles, sweep.work());
  }

  private void report() {
    if (best.profit > reportedProfit) {
      reportedProfit = best.profit;
      boolean[] items = bundles.itemsOf(best.chosen);
      attempt.offer(knapsack.expand(item -> items[item]));
    }
    attempt.offerBound(knapsack.baseProfit() + best.bound * bundles.profitUnit);
  }

  /**
   * Seeks the cheapest of the best sets, in one narrow sweep. That is a knapsack too: leave out the
   * most weight while giving up no more profit.
   */
  private void preferCheaper() {
    boolean[] chosen = bundles.itemsOf(best.chosen);
    int[] open = itemsInDoubt();
    long[] profits = Arrays.stream(open).mapToLong(item -> knapsack.profits()[item]).toArray();
    long[] weights = Arrays.stream(open).mapToLong(item -> knapsack.weights()[item]).toArray();
    long forgone = 0;
    long saved = 0;
    for (int at = 0; at < open.length; at++) {
      forgone += chosen[open[at]] ? 0 : profits[at];
      saved += chosen[open[at]] ? 0 : weights[at];
    }
    Bundles leftOut = new Bundles(weights, profits, forgone);
    BestKnown saving = new BestKnown(leftOut);
    saving.profit = Math.max(saving.profit, saved / leftOut.profitUnit);
    if (!saving.isProven()) {
      new Sweep(saving, FIRST_WIDTH, search::timeIsUp)
          .run(outwardFromBreak(leftOut), () -> !search.timeIsUp());
    }
    if (saving.profit * leftOut.profitUnit > saved) {
      boolean[] dropped = leftOut.itemsOf(saving.chosen);
      IntStream.range(0, open.length).forEach(at -> chosen[open[at]] = !dropped[at]);
      attempt.offer(knapsack.expand(item -> chosen[item]));
    }
  }

  /** The items on which best sets may differ: to turn any other over loses more than the gap. */
  private int[] itemsInDoubt() {
    if (bundles.breakBundle == bundles.size()) {
      return new int[0];
    }
    double rate =
        (double) bundles.profits[bundles.breakBundle] / bundles.weights[bundles.breakBundle];
    double bound = bundles.breakProfit + rate * (bundles.capacity - bundles.breakWeight);
    double gap = (bound * Undecided.SAFETY - best.profit) * bundles.profitUnit;
    double ownRate = rate * bundles.profitUnit / bundles.weightUnit;
    return IntStream.range(0, knapsack.profits().length)
        .filter(
            item -> Math.abs(knapsack.profits()[item] - ownRate * knapsack.weights()[item]) <= gap)
        .toArray();
  }

  /** The expanding core: the bundles most in doubt come first, and most others never come up. */
  private static int[] outwardFromBreak(Bundles bundles) {
    int[] order = new int[bundles.size()];
    int inside = bundles.breakBundle - 1;
    int outside = bundles.breakBundle;
    for (int at = 0; at < order.length; at++) {
      order[at] = inside < 0 || (at % 2 == 0 && outside < order.length) ? outside++ : inside--;
    }
    return order;
  }

  /** Where a few heavy bundles make the relaxation loose, deciding them first tightens it. */
  private int[] heaviestFirst() {
    int[] order = IntStream.range(0, bundles.size()).toArray();
    KeyedSort.sort(
        Arrays.stream(bundles.weights).mapToDouble(weight -> -weight).toArray(),
        order,
        0,
        order.length);
    return order;
  }
}
