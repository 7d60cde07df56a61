package io.forager.knapsack.internal.exact;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Packing;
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

  private final Board board;
  private final Search<?> search;
  private final Packing packing;
  private final Pieces pieces;
  private final Standing standing;

  /** An order in which to decide the pieces, and the states that its last sweep visited. */
  private record Order(Supplier<int[]> pieces, long work) {}

  private ExactKnapsack(Board board, Packing packing) {
    this.board = board;
    this.packing = packing;
    search = board.search();
    pieces = new Pieces(packing.profits(), packing.weights()[0], packing.capacities()[0]);
    standing = new Standing(pieces);
  }

  /** Solves a packing with one budget within so many bytes, and if asked settles ties by cost. */
  public static void solve(Board board, Packing packing, long memory, boolean settlesTies) {
    ExactKnapsack knapsack = new ExactKnapsack(board, packing);
    knapsack.widen(memory);
    if (settlesTies && knapsack.standing.isProven()) {
      knapsack.preferCheaper();
    }
  }

  private void widen(long memory) {
    report();
    long affordable = Math.max(2, Math.min(WIDEST, memory / BYTES_PER_WIDTH));
    long widest =
        search.isLimited()
            ? affordable
            : Math.min(affordable, OWN_EFFORT / Math.max(1, pieces.size()));
    List<Order> orders =
        new ArrayList<>(
            List.of(
                new Order(() -> outwardFromBreak(pieces), 0), new Order(this::heaviestFirst, 0)));
    long width = 0;
    while (!standing.isProven() && !search.shouldStop() && width < widest) {
      width = Math.min(widest, width == 0 ? FIRST_WIDTH : Math.max(RACING_WIDTH, width * GROWTH));
      int tried = width <= RACING_WIDTH ? orders.size() : 1;
      for (int at = 0; at < tried && !standing.isProven(); at++) {
        orders.set(at, sweep(orders.get(at), (int) width));
      }
      if (tried > 1) {
        orders.sort(Comparator.comparingLong(Order::work));
      }
    }
    if (!standing.isProven() && !search.shouldStop() && widest == affordable) {
      search.stop(StopReason.MEMORY_LIMIT);
    }
  }

  private Order sweep(Order order, int width) {
    Sweep sweep = new Sweep(standing, width, search::timeIsUp);
    sweep.run(order.pieces.get(), () -> search.nextIteration() && search.spend(1) == 1);
    report();
    return new Order(order.pieces, sweep.work());
  }

  private void report() {
    boolean[] items = pieces.itemsOf(standing.chosen);
    board.offer(packing.expand(item -> items[item]));
    board.offerBound(packing.baseProfit() + standing.bound * pieces.profitUnit);
  }

  /**
   * Seeks the cheapest of the best sets, in one narrow sweep. That is a knapsack too: leave out the
   * most weight while giving up no more profit.
   */
  private void preferCheaper() {
    long spareProfit = Arrays.stream(packing.profits()).sum() - standing.profit * pieces.profitUnit;
    Pieces leftOut = new Pieces(packing.weights()[0], packing.profits(), spareProfit);
    Standing saving = new Standing(leftOut);
    boolean[] best = pieces.itemsOf(standing.chosen);
    long saved =
        IntStream.range(0, best.length)
                .filter(item -> !best[item])
                .mapToLong(item -> packing.weights()[0][item])
                .sum()
            / leftOut.profitUnit;
    saving.profit = Math.max(saving.profit, saved);
    if (!saving.isProven()) {
      new Sweep(saving, FIRST_WIDTH, search::timeIsUp)
          .run(outwardFromBreak(leftOut), () -> !search.timeIsUp());
    }
    if (saving.profit > saved) {
      boolean[] dropped = leftOut.itemsOf(saving.chosen);
      board.offer(packing.expand(item -> !dropped[item]));
    }
  }

  /** The expanding core: the pieces most in doubt come first, and most others never come up. */
  private static int[] outwardFromBreak(Pieces pieces) {
    int[] order = new int[pieces.size()];
    int inside = pieces.breakPiece - 1;
    int outside = pieces.breakPiece;
    for (int at = 0; at < order.length; at++) {
      order[at] = inside < 0 || (at % 2 == 0 && outside < order.length) ? outside++ : inside--;
    }
    return order;
  }

  /** Where a few heavy pieces make the relaxation loose, deciding them first tightens it. */
  private int[] heaviestFirst() {
    int[] order = IntStream.range(0, pieces.size()).toArray();
    KeyedSort.sort(
        Arrays.stream(pieces.weights).mapToDouble(weight -> -weight).toArray(),
        order,
        0,
        order.length);
    return order;
  }
}
