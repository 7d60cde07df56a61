package io.forager.knapsack.internal.model;

import io.forager.core.Search;
import io.forager.core.StopReason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a method's sets and bounds in whole units, and passes them on in the user's terms. */
public final class Board {
  /** A search takes a bound this near its plan as a proof, which only whole units may give. */
  private static final double NEAREST_OPEN_BOUND = 1e-11;

  private final Instance instance;
  private final Search<?> search;
  private final ObjDoubleConsumer<boolean[]> taker;
  private List<Inequality> rows;
  private boolean @Nullable [] best;
  private long bestProfit = Long.MIN_VALUE;
  private long bound = Long.MAX_VALUE;
  private boolean hasRefused;
  private boolean isStrict;
  private boolean settlesTies = true;

  /** The taker hands a set and its objective to the search. */
  public Board(Instance instance, Search<?> search, ObjDoubleConsumer<boolean[]> taker) {
    this.instance = instance;
    this.search = search;
    this.taker = taker;
    rows = instance.rows();
  }

  /** A board for one of many solves, where it is not worth settling ties by cost. */
  public static Board forTotalsOnly(Instance instance, Search<boolean[]> search) {
    Board board = new Board(instance, search, search::offer);
    board.settlesTies = false;
    return board;
  }

  /** Whether to seek the cheapest of the best sets. */
  public boolean settlesTies() {
    return settlesTies;
  }

  /** The problem. */
  public Instance instance() {
    return instance;
  }

  /** The clock, limits and threads. */
  public Search<?> search() {
    return search;
  }

  /** The limits that a method is to keep. */
  public List<Inequality> rows() {
    return rows;
  }

  /** Each item's value in whole units. */
  public long[] profits() {
    return instance.profits().units();
  }

  /** The best set so far. */
  public Optional<boolean[]> best() {
    return Optional.ofNullable(best);
  }

  /** Its profit, or the least long. */
  public long bestProfit() {
    return bestProfit;
  }

  /** What further items must add to a profit to equal the best set; minus infinity without one. */
  public double lacking(long profit) {
    return best == null ? Double.NEGATIVE_INFINITY : (double) (bestProfit - profit);
  }

  /** Whether no set is worth more than the best. */
  public boolean isProven() {
    return best != null && bestProfit >= bound;
  }

  /** Keeps a set that fits the rows, if it is worth more than the best or as much for less. */
  public void offer(boolean[] chosen) {
    long profit = instance.profits().sum(chosen);
    if (profit < bestProfit || (profit == bestProfit && !isCheaper(chosen))) {
      return;
    }
    for (int row = 0; row < rows.size(); row++) {
      if (!rows.get(row).isExact() && !instance.limits().get(row).isKeptBy(chosen)) {
        hasRefused = true;
        return;
      }
    }
    best = chosen;
    bestProfit = profit;
    // A double may not tell the two sets apart; the checker sets the final figure.
    taker.accept(
        chosen, Math.max(instance.profits().toDouble(profit), Math.nextUp(search.bestObjective())));
    stopIfProven();
  }

  /** Offers a profit that no set within the rows passes. */
  public void offerBound(long profit) {
    if (isStrict || profit >= bound) {
      return;
    }
    bound = profit;
    stopIfProven();
    double value = instance.profits().toDouble(Math.max(profit, bestProfit));
    double reached = search.bestObjective();
    boolean open = best != null && !isProven();
    search.offerBound(
        open ? Math.max(value, reached + NEAREST_OPEN_BOUND * Math.abs(reached)) : value);
  }

  /** Whether a proof that no set fits the rows holds for the user's limits too. */
  public boolean provesInfeasibility() {
    return !isStrict && best == null;
  }

  /** If lenient rounding let a bad set through, turns to strict rounding and says so. */
  public boolean turnStrict() {
    if (!hasRefused || isProven()) {
      return false;
    }
    isStrict = true;
    rows = instance.limits().stream().map(Inequality::strict).toList();
    search.warn(
        "the costs have too many digits for 64 bits, and the best set hangs on the last of them;"
            + " round the costs to get a proof");
    return true;
  }

  private boolean isCheaper(boolean[] chosen) {
    return best == null
        || (!Arrays.equals(chosen, best)
            && Instance.total(instance.costs(), chosen)
                    .compareTo(Instance.total(instance.costs(), best))
                < 0);
  }

  private void stopIfProven() {
    if (isProven()) {
      search.stop(StopReason.PROVEN);
    }
  }
}
