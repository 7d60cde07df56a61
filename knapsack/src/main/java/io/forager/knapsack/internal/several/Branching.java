package io.forager.knapsack.internal.several;

import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Depth-first branch and bound on the linear relaxation, fixing items by their reduced profit. */
final class Branching {
  /** Cuts nodes only this far below a better set, to allow for rounding in the tableau. */
  private static final double ROUNDING = 1e-9;

  private static final double FRACTIONAL = 1e-7;
  private static final int MOST_PIVOTS = 1000;
  private static final int NODES_PER_EVALUATION = 8;

  /** The most items, and so the greatest depth, that a search may have. */
  static final int MOST_ITEMS = 600;

  /** Beyond these, a tableau cannot tell sets one unit apart, or see an item in a budget. */
  private static final long LARGEST_TOTAL = 10_000_000_000_000L;

  private static final double SMALLEST_SHARE = 1e-6;

  /** How a search ended; a doubtful one saw every node, but rounding may have hidden a set. */
  enum Outcome {
    PROVEN,
    DOUBTFUL,
    CUT_SHORT
  }

  private final Board board;
  private final Packing packing;
  private final List<Tableau> stack = new ArrayList<>();
  private final long total;
  private long nodesLeft;
  private boolean isComplete = true;

  private Branching(Board board, Packing packing, long nodes) {
    this.board = board;
    this.packing = packing;
    total = Arrays.stream(packing.profits()).map(Math::abs).sum();
    nodesLeft = nodes;
  }

  /** Seeks sets that beat the board's best, in so many nodes. */
  static Outcome search(Board board, Packing whole, long nodes) {
    Packing packing = whole.withoutIdleRows();
    Branching branching = new Branching(board, packing, nodes);
    branching.stack.add(new Prices(packing, board.search()::timeIsUp).tableau);
    branching.explore(0);
    if (branching.nodesLeft < 0) {
      return Outcome.CUT_SHORT;
    }
    return branching.isComplete && branching.suitsDoubles() ? Outcome.PROVEN : Outcome.DOUBTFUL;
  }

  private boolean suitsDoubles() {
    for (int row = 0; row < packing.budgets(); row++) {
      double smallest = SMALLEST_SHARE * packing.magnitude(row);
      if (Arrays.stream(packing.weights()[row])
          .anyMatch(weight -> weight != 0 && Math.abs(weight) < smallest)) {
        return false;
      }
    }
    return total <= LARGEST_TOTAL;
  }

  /** The second branch of each node goes on in the same tableau. */
  private void explore(int depth) {
    Tableau node = stack.get(depth);
    if (stack.size() == depth + 1) {
      stack.add(new Tableau(packing.size(), packing.budgets()));
    }
    Tableau child = stack.get(depth + 1);
    while (mayVisit() && node.optimise(cutOff(), MOST_PIVOTS)) {
      fixByReducedProfit(node);
      int row = branchingRow(node);
      if (row >= 0) {
        boolean one = node.levels[row] > 0.5;
        child.copyFrom(node);
        if (child.fixBasic(row, one)) {
          explore(depth + 1);
        }
        if (!node.fixBasic(row, !one)) {
          return;
        }
      } else {
        // A whole solution closes its node, unless rounding made it look whole or feasible.
        offer(node);
        isComplete &= node.objective < board.lacking(packing.baseProfit()) + 0.5;
        return;
      }
    }
  }

  private boolean mayVisit() {
    if (--nodesLeft >= 0
        && nodesLeft % NODES_PER_EVALUATION == 0
        && (board.search().shouldStop() || board.search().spend(1) == 0)) {
      nodesLeft = -1;
    }
    return nodesLeft >= 0;
  }

  private double cutOff() {
    return board.lacking(packing.baseProfit()) + 1 - ROUNDING * total;
  }

  private void fixByReducedProfit(Tableau node) {
    double margin = node.objective - cutOff();
    for (int column = node.columns - 1; column >= 0; column--) {
      if (Math.abs(node.gains[column]) > margin && node.nonbasic[column] < node.items) {
        node.fixNonbasic(column);
      }
    }
  }

  /** The row of the item whose profit is most at stake, or -1 if none is fractional. */
  private int branchingRow(Tableau node) {
    int chosen = -1;
    double highest = 0;
    for (int row = 0; row < node.basic.length; row++) {
      double fraction = Math.min(node.levels[row], 1 - node.levels[row]);
      if (node.basic[row] < node.items
          && fraction > FRACTIONAL
          && fraction * packing.profits()[node.basic[row]] > highest) {
        highest = fraction * packing.profits()[node.basic[row]];
        chosen = row;
      }
    }
    return chosen;
  }

  private void offer(Tableau node) {
    boolean[] taken = node.atOne.clone();
    for (int row = 0; row < node.basic.length; row++) {
      taken[node.basic[row]] = node.levels[row] > 0.5;
    }
    Packing settled = packing.restrict(new int[0], item -> taken[item]);
    if (settled.isFeasible()) {
      board.offer(settled.base());
    }
  }
}
