package io.forager.knapsack.internal.coresearch;

import io.forager.knapsack.internal.model.Attempt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound on the linear relaxation of a core. A node takes a group that the
 * relaxation splits, and either picks its leading choice or bans it.
 *
 * <p>Invariant: a plan is only ever cut off with a node or a choice whose bound cannot beat the
 * profit to beat.
 */
final class Branching {
  /** The most choices beside the held ones, and so the greatest depth, that a search may have. */
  static final int MOST_CHOICES = 600;

  /** Cuts nodes only this far below a better set, to allow for rounding in the tableau. */
  private static final double ROUNDING = 1e-9;

  private static final double FRACTIONAL = 1e-7;
  private static final int MOST_PIVOTS = 1000;
  private static final int NODES_PER_EVALUATION = 8;

  /** Beyond these, a tableau cannot tell sets one unit apart, or see a choice in a budget. */
  private static final long LARGEST_TOTAL = 10_000_000_000_000L;

  private static final double SMALLEST_SHARE = 1e-6;

  /** How a search ended; a doubtful one saw every node, but rounding may have hidden a set. */
  enum Outcome {
    PROVEN,
    DOUBTFUL,
    CUT_SHORT
  }

  private final Attempt attempt;
  private final Core core;
  private final List<Tableau> stack = new ArrayList<>();

  /** No plan's profit is larger in size. */
  private final long total;

  /** It rises with each plan found; the least long while there is none. */
  private long toBeat;

  private int @Nullable [] best;
  private long nodesLeft;
  private boolean isComplete = true;

  /** A search for plans with more than this profit. It offers each to the attempt. */
  Branching(Attempt attempt, Core core, long toBeat) {
    this.attempt = attempt;
    this.core = core;
    total =
        IntStream.range(0, core.groups())
            .mapToLong(
                group ->
                    Math.max(
                        Math.abs(core.profits[core.firsts[group]]),
                        Math.abs(core.profits[core.firsts[group + 1] - 1])))
            .sum();
    this.toBeat = toBeat;
  }

  /** Searches up to so many nodes. */
  Outcome search(long nodes) {
    if (core.rows() > Prices.MOST_ROWS) {
      // Setting the core up was work too, and a limit on evaluations must be reached.
      attempt.search().spend(1);
      return Outcome.CUT_SHORT;
    }
    nodesLeft = nodes;
    stack.add(LongSteps.solve(core, attempt.search()::timeIsUp));
    explore(0);
    if (nodesLeft < 0 || attempt.search().timeIsUp()) {
      return Outcome.CUT_SHORT;
    }
    return isComplete && stack.stream().noneMatch(node -> node.hasDoubt) && suitsDoubles()
        ? Outcome.PROVEN
        : Outcome.DOUBTFUL;
  }

  /** The picks of the best plan found, for every group of the whole. */
  Optional<int[]> best() {
    return Optional.ofNullable(best);
  }

  private boolean suitsDoubles() {
    for (int row = 0; row < core.rows(); row++) {
      double smallest = SMALLEST_SHARE * core.magnitude(row);
      long[] weights = core.weights[row];
      // The tableau holds each weight less that of its group's key.
      for (int group = 0; group < core.groups(); group++) {
        long[] sorted =
            LongStream.concat(
                    LongStream.of(0),
                    Arrays.stream(weights, core.firsts[group], core.firsts[group + 1]))
                .sorted()
                .distinct()
                .toArray();
        if (IntStream.range(1, sorted.length)
            .anyMatch(at -> sorted[at] - sorted[at - 1] < smallest)) {
          return false;
        }
      }
    }
    return total <= LARGEST_TOTAL;
  }

  /** Searches every plan of the node at this depth, which it uses up. */
  private void explore(int depth) {
    Tableau node = stack.get(depth);
    while (mayVisit() && node.optimise(cutOff(), MOST_PIVOTS)) {
      banByLoss(node);
      int row = branchingRow(node);
      if (row < 0) {
        close(node);
        return;
      }
      int group = node.groupOf[node.basic[row]];
      if (node.levels[row] > node.keyLevel(group)) {
        node.swapWithKey(row);
      }
      // The key now leads its group. A copy picks it, and this node goes on without it.
      if (copy(node, depth + 1).banAllButKey(group)) {
        explore(depth + 1);
      }
      node.swapWithKey(row);
      if (!node.banBasic(row)) {
        return;
      }
    }
  }

  private Tableau copy(Tableau node, int depth) {
    if (stack.size() == depth) {
      stack.add(node.blank());
    }
    stack.get(depth).copyFrom(node);
    return stack.get(depth);
  }

  private boolean mayVisit() {
    if (nodesLeft-- > 0
        && (nodesLeft + 1) % NODES_PER_EVALUATION == 0
        && (attempt.search().shouldStop() || attempt.search().spend(1) == 0)) {
      nodesLeft = -1;
    }
    return nodesLeft >= 0;
  }

  private double cutOff() {
    return lacking() + 1 - ROUNDING * total;
  }

  /** What the open groups must add to equal the profit to beat. */
  private double lacking() {
    return toBeat == Long.MIN_VALUE
        ? Double.NEGATIVE_INFINITY
        : (double) (toBeat - core.baseProfit);
  }

  private void banByLoss(Tableau node) {
    double margin = node.objective - cutOff();
    for (int column = node.columns - 1; column >= 0; column--) {
      if (-node.gains[column] > margin && node.groupOf[node.nonbasic[column]] != Tableau.NO_GROUP) {
        node.banNonbasic(column);
      }
    }
  }

  /** The row of the choice whose profit is most at stake, or -1 if none is fractional. */
  private int branchingRow(Tableau node) {
    int chosen = -1;
    double highest = 0;
    for (int row = 0; row < node.basic.length; row++) {
      int choice = node.basic[row];
      double fraction = Math.min(node.levels[row], 1 - node.levels[row]);
      if (choice < core.size() && fraction > FRACTIONAL) {
        double stake =
            fraction
                * (1.0
                    + Math.abs(
                        core.profits[choice] - core.profits[node.keys[core.groupOf[choice]]]));
        if (stake > highest) {
          highest = stake;
          chosen = row;
        }
      }
    }
    return chosen;
  }

  /** A whole solution closes its node, unless rounding made it look whole or feasible. */
  private void close(Tableau node) {
    int[] picks = node.keys.clone();
    for (int row = 0; row < node.basic.length; row++) {
      if (node.basic[row] < core.size() && node.levels[row] > 0.5) {
        picks[core.groupOf[node.basic[row]]] = node.basic[row];
      }
    }
    long profit =
        core.baseProfit + Arrays.stream(picks).mapToLong(pick -> core.profits[pick]).sum();
    if (profit >= toBeat && core.fits(picks)) {
      keep(core.complete(picks), profit);
    }
    isComplete &= node.objective < lacking() + 0.5;
  }

  private void keep(int[] picks, long profit) {
    if (profit >= attempt.bestProfit()) {
      attempt.offer(core.whole.expand(picks));
    }
    // The attempt refuses a set that fits the rows only by digits which they have lost.
    if (profit <= attempt.bestProfit()) {
      best = picks;
      toBeat = profit;
    }
  }
}
