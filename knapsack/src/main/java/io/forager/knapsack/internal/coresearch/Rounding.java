package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Uses;
import java.util.Arrays;

/**
 * Turns the relaxation's favourites into a plan. It changes single picks: first those that lessen
 * the overdraft at least loss, and then those that gain most and still fit.
 */
final class Rounding {
  /** Counted in choices looked at; a few seconds. */
  private static final long MOST_WORK = 200_000_000;

  /**
   * A pass makes one change for so many overdrawn rows, since each may spoil the others' merits.
   */
  private static final int ROWS_PER_CHANGE = 8;

  private static final double NO_USE = Double.NEGATIVE_INFINITY;

  private final Choices choices;
  private final int[] picks;
  private final long[] room;

  /** By row, what a unit of overdraft counts: 1 over the row's largest weight. */
  private final double[] urgencies;

  private record Change(int choice, double merit) {
    static final Change NONE = new Change(-1, NO_USE);
  }

  private Rounding(Choices choices, int[] favourites) {
    this.choices = choices;
    picks = favourites.clone();
    room = choices.capacities.clone();
    Arrays.stream(picks).forEach(pick -> choices.uses.draw(pick, 1, room));
    urgencies = new double[room.length];
    Arrays.fill(urgencies, 1);
    for (int choice = 0; choice < choices.size(); choice++) {
      int[] rows = choices.uses.rows()[choice];
      for (int at = 0; at < rows.length; at++) {
        urgencies[rows[at]] =
            Math.min(
                urgencies[rows[at]],
                1.0 / Math.max(1, Math.abs(choices.uses.weights()[choice][at])));
      }
    }
  }

  /** Offers the rounded plan, if one is reached. */
  static void offer(Attempt attempt, Choices choices, int[] favourites) {
    Rounding rounding = new Rounding(choices, favourites);
    long work = 0;
    while (work < MOST_WORK && !attempt.search().timeIsUp() && rounding.makeBestChanges()) {
      work += choices.size();
    }
    if (!Uses.isOverdrawn(rounding.room)) {
      attempt.offer(choices.expand(rounding.picks));
    }
  }

  private boolean makeBestChanges() {
    int overdrawn = (int) Arrays.stream(room).filter(left -> left < 0).count();
    double[] demerits = new double[picks.length];
    for (int group = 0; group < picks.length; group++) {
      demerits[group] = -bestChange(group, overdrawn > 0).merit;
    }
    boolean changed = false;
    for (int group :
        KeyedSort.lowest(
            demerits,
            Math.min(
                picks.length, overdrawn == 0 ? picks.length : 1 + overdrawn / ROWS_PER_CHANGE))) {
      Change change = demerits[group] == -NO_USE ? Change.NONE : bestChange(group, overdrawn > 0);
      if (change.merit > NO_USE) {
        choices.uses.draw(picks[group], -1, room);
        choices.uses.draw(change.choice, 1, room);
        picks[group] = change.choice;
        changed = true;
      }
    }
    return changed;
  }

  private Change bestChange(int group, boolean isOverdrawn) {
    Change best = Change.NONE;
    choices.uses.draw(picks[group], -1, room);
    double before = addedOverdraft(picks[group]);
    for (int choice = choices.firsts[group]; choice < choices.firsts[group + 1]; choice++) {
      double relief = before - addedOverdraft(choice);
      double gain = (double) (choices.profits[choice] - choices.profits[picks[group]]);
      double merit = isOverdrawn && gain < 0 ? gain / relief : gain;
      if ((isOverdrawn ? relief > Tableau.TOLERANCE : relief >= 0 && gain > 0)
          && merit > best.merit) {
        best = new Change(choice, merit);
      }
    }
    choices.uses.draw(picks[group], 1, room);
    return best;
  }

  private double addedOverdraft(int choice) {
    int[] rows = choices.uses.rows()[choice];
    long[] weights = choices.uses.weights()[choice];
    double added = 0;
    for (int at = 0; at < rows.length; at++) {
      long left = room[rows[at]];
      added += urgencies[rows[at]] * (Math.max(0, weights[at] - left) - Math.max(0, -left));
    }
    return added;
  }
}
