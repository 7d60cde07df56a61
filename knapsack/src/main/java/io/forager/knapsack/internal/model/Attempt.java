package io.forager.knapsack.internal.model;

import io.forager.core.Search;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a problem in whole units. It takes a method's sets and bounds, believes neither
 * unchecked, and passes them on to the {@link Incumbent}.
 */
public final class Attempt {
  private static final long NO_BOUND = Long.MAX_VALUE;

  private final Incumbent incumbent;
  private final Instance instance;
  private final List<Inequality> rows;

  /** Whether every set that keeps the limits fits the rows, so that their bounds are the user's. */
  private final boolean losesNoSet;

  private boolean @Nullable [] best;
  private long bestProfit = Long.MIN_VALUE;
  private long bound;
  private boolean hasRefused;

  private Attempt(
      Incumbent incumbent,
      Instance instance,
      List<Inequality> rows,
      boolean losesNoSet,
      long bound) {
    this.incumbent = incumbent;
    this.instance = instance;
    this.rows = rows;
    this.losesNoSet = losesNoSet;
    this.bound = bound;
    incumbent.best().ifPresent(this::offer);
  }

  /** An attempt on the incumbent' problem, or on one that has the same best sets. */
  public static Attempt lenient(Incumbent incumbent, Instance instance) {
    return new Attempt(incumbent, instance, instance.rows(), true, NO_BOUND);
  }

  /**
   * The next attempt, on rows that every set keeps the limits by fitting. It proves nothing new.
   */
  public Attempt strict() {
    return new Attempt(
        incumbent,
        instance,
        instance.limits().stream().map(Inequality::strict).toList(),
        false,
        bound);
  }

  /** The problem. */
  public Instance instance() {
    return instance;
  }

  /** The clock, limits and threads. */
  public Search<?> search() {
    return incumbent.search();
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

  /** Whether no set has more profit than the best. */
  public boolean isProven() {
    return best != null && bestProfit == bound;
  }

  /** Whether a set fitted the rows and broke a limit, by digits that the rows had lost. */
  public boolean hasRefused() {
    return hasRefused;
  }

  /** Keeps a set that keeps the limits, if it is worth more than the best or as much for less. */
  public void offer(boolean[] chosen) {
    long profit = instance.profits().sum(chosen);
    if (profit < bestProfit || !keepsLimits(chosen)) {
      return;
    }
    if (incumbent.offer(chosen) || profit > bestProfit) {
      best = chosen;
      bestProfit = profit;
      if (profit > bound) {
        bound = NO_BOUND;
        incumbent.dropBound();
      } else if (isProven()) {
        incumbent.meetBound(bound, instance.profits());
      }
    }
  }

  /** Offers a profit that no set within the rows passes. */
  public void offerBound(long profit) {
    if (!losesNoSet || profit >= bound) {
      return;
    }
    if (profit < bestProfit) {
      incumbent.dropBound();
      return;
    }
    bound = profit;
    if (isProven()) {
      incumbent.meetBound(bound, instance.profits());
    } else {
      incumbent.showBound(bound, instance.profits());
    }
  }

  /** Takes the claim that no set fits the rows, and says whether it holds for the user's limits. */
  public boolean acceptInfeasibility() {
    if (losesNoSet && best != null) {
      incumbent.dropBound();
    }
    return losesNoSet && best == null;
  }

  private boolean keepsLimits(boolean[] chosen) {
    for (int index = 0; index < rows.size(); index++) {
      Inequality row = rows.get(index);
      if (row.isExact() ? !row.holds(chosen) : !instance.limits().get(index).isKeptBy(chosen)) {
        hasRefused |= !row.isExact();
        return false;
      }
    }
    return true;
  }
}
