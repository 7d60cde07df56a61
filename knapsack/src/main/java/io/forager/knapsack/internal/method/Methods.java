package io.forager.knapsack.internal.method;

import io.forager.core.InputException;
import io.forager.knapsack.internal.exact.ExactKnapsack;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.sat.Conflict;
import io.forager.knapsack.internal.sat.SatSearch;
import io.forager.knapsack.internal.several.CoreSearch;
import io.forager.knapsack.internal.several.Evolution;

/** What each solver does with a board. */
public final class Methods {
  /** With more rows than this, they are mostly sparse rules, which suit CP-SAT. */
  private static final int MOST_DENSE_ROWS = 150;

  private Methods() {}

  /** The memory that the exact solver may take unless told otherwise: most of the heap. */
  public static long usualMemory() {
    return Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  /**
   * The default: exact for one ceiling, else the core search and then CP-SAT. It settles ties by
   * cost only if asked, since that is wasted on one of many solves.
   */
  public static void standard(Board board, long memory, boolean settlesTies) {
    Presolve presolve = new Presolve(board.profits(), board.rows());
    if (presolve.isPacking() && presolve.bindingRows().size() == 1) {
      ExactKnapsack.solve(board, presolve.packing(), memory, settlesTies);
      return;
    }
    if (!begin(board, presolve)) {
      return;
    }
    boolean dense = presolve.bindingRows().size() <= MOST_DENSE_ROWS;
    if (dense && CoreSearch.solve(board, presolve.packing()) == CoreSearch.Next.NOTHING) {
      return;
    }
    SatSearch.solve(board);
    if (settlesTies) {
      SatSearch.preferCheaper(board);
    }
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

  /** The plain model, from the greedy set or the forced items. */
  public static void cpSat(Board board) {
    Presolve presolve = new Presolve(board.profits(), board.rows());
    if (presolve.isInfeasible()) {
      Conflict.report(board);
    } else {
      offerFirstSet(board, presolve);
      SatSearch.solve(board);
    }
  }

  /** Offers a first set and bound, and says whether anything is left to search. */
  private static boolean begin(Board board, Presolve presolve) {
    if (presolve.isInfeasible()) {
      Conflict.report(board);
      return false;
    }
    offerFirstSet(board, presolve);
    board.offerBound(presolve.allGains());
    return !presolve.isPacking()
        || (board.best().isPresent() && !board.isProven() && !board.search().shouldStop());
  }

  private static void offerFirstSet(Board board, Presolve presolve) {
    if (presolve.isPacking()) {
      board.offer(Greedy.fill(board.profits(), presolve));
    } else if (board.instance().check(presolve.forced()).isFeasible()) {
      board.offer(presolve.forced());
    }
  }
}
