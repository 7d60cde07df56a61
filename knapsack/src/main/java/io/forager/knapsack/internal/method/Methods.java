package io.forager.knapsack.internal.method;

import io.forager.core.InputException;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.exact.ExactKnapsack;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Packing;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.sat.Conflict;
import io.forager.knapsack.internal.sat.SatSearch;
import io.forager.knapsack.internal.several.CoreSearch;
import io.forager.knapsack.internal.several.Evolution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What each solver does with a board. */
public final class Methods {
  /** With more rows than this, they are mostly sparse rules, which suit CP-SAT. */
  private static final int MOST_DENSE_ROWS = 150;

  private Methods() {}

  /** Runs a method, and runs it again if the rounding of very long decimals misled it. */
  public static void run(Board board, Consumer<Board> method) {
    method.accept(board);
    if (board.turnStrict()) {
      method.accept(board);
    }
  }

  /** The memory that the exact solver may take unless told otherwise: most of the heap. */
  public static long usualMemory() {
    return Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  /** The default: exact for one ceiling, else the core search and then CP-SAT. */
  public static void standard(Board board, long memory) {
    Presolve presolve = new Presolve(board.profits(), board.rows());
    if (presolve.isPacking() && presolve.bindingRows() == 1) {
      ExactKnapsack.solve(board, presolve.packing(), memory);
      return;
    }
    if (!begin(board, presolve)) {
      return;
    }
    boolean dense = presolve.bindingRows() <= MOST_DENSE_ROWS;
    if (dense && !CoreSearch.leavesDoubt(board, presolve.packing())) {
      return;
    }
    SatSearch.solve(board);
    SatSearch.preferCheaper(board);
  }

  /** The genetic algorithm, which can only repair a set by dropping items. */
  public static void genetic(Board board, Evolution evolution) {
    Presolve presolve = new Presolve(board.profits(), board.rows());
    if (!presolve.isInfeasible() && !presolve.isPacking()) {
      throw new InputException(
          "the genetic solver knows no floors and no requires rules; use the standard solver, or"
              + " leave them out");
    }
    if (begin(board, presolve)) {
      evolution.solve(board, presolve.packing());
    }
  }

  /** The plain model, from nothing but the forced items. */
  public static void cpSat(Board board) {
    Presolve presolve = new Presolve(board.profits(), board.rows());
    if (presolve.isInfeasible()) {
      Conflict.report(board);
    } else {
      offerIfFeasible(board, presolve.forced());
      SatSearch.solve(board);
    }
  }

  /** Offers a first set and bound, and says whether anything is left to search. */
  private static boolean begin(Board board, Presolve presolve) {
    if (presolve.isInfeasible()) {
      Conflict.report(board);
      return false;
    }
    if (!presolve.isPacking()) {
      offerIfFeasible(board, presolve.forced());
      return true;
    }
    Packing packing = presolve.packing();
    board.offer(packing.expand(greedy(packing)::get));
    board.offerBound(packing.baseProfit() + Arrays.stream(packing.profits()).sum());
    return board.best().isPresent() && !board.search().shouldStop();
  }

  private static void offerIfFeasible(Board board, boolean[] chosen) {
    if (board.instance().check(chosen).isFeasible()) {
      board.offer(chosen);
    }
  }

  /** Takes items by profit per share of the budgets, while they fit. */
  private static BitSet greedy(Packing packing) {
    double[] keys = new double[packing.size()];
    long[][] weights = packing.weights();
    long[] room = packing.capacities().clone();
    for (int budget = 0; budget < room.length; budget++) {
      for (int item = 0; item < keys.length; item++) {
        keys[item] += weights[budget][item] / (room[budget] + 1.0) / packing.profits()[item];
      }
    }
    int[] order = IntStream.range(0, keys.length).toArray();
    KeyedSort.sort(keys, order, 0, order.length);
    BitSet taken = new BitSet();
    for (int item : order) {
      if (IntStream.range(0, room.length)
          .allMatch(budget -> weights[budget][item] <= room[budget])) {
        taken.set(item);
        Arrays.setAll(room, budget -> room[budget] - weights[budget][item]);
      }
    }
    return taken;
  }
}
