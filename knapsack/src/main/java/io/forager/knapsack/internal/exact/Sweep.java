package io.forager.knapsack.internal.exact;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * One pass of the dynamic programme. It decides the bundles one by one, and keeps the states that
 * are undominated and may still beat the best set. Past its width it thins them out, and then gives
 * a bound in place of a proof.
 */
final class Sweep {
  private static final int POLL_MASK = (1 << 16) - 1;

  private final BestKnown best;
  private final Bundles bundles;
  private final Undecided undecided;
  private final int width;
  private final BooleanSupplier timeIsUp;
  private final Trails trails = new Trails();
  private final int[] bundleOfStep;
  private States states = new States();
  private States spare = new States();
  private int step = -1;

  /** The capacity left, and the profit made, by bundles that every better set holds. */
  private long capacity;

  private long banked;
  private long droppedBound;
  private long work;
  private long bestTrail;
  private int bestCursor;

  Sweep(BestKnown best, int width, BooleanSupplier timeIsUp) {
    this.best = best;
    this.width = width;
    this.timeIsUp = timeIsUp;
    bundles = best.bundles;
    undecided = new Undecided(bundles);
    bundleOfStep = new int[bundles.size()];
    capacity = bundles.capacity;
    states.add(0, 0, 0);
  }

  /** The number of states visited. */
  long work() {
    return work;
  }

  /** Decides the bundles in this order, asking before each. */
  void run(int[] order, BooleanSupplier mayStep) {
    long settledAt = -1;
    long nextPairing = bundles.size();
    for (int at = 0; at < order.length && states.size > 0 && !best.isProven(); at++) {
      if (work >= nextPairing || settledAt < 0) {
        if (settledAt >= 0) {
          pairWithUndecided();
          best.tightenByCardinality();
          nextPairing = 2 * work;
        }
        if (settledAt < best.profit) {
          settledAt = best.profit;
          Arrays.stream(order, at, order.length).forEach(this::settleIfClear);
        }
      }
      settleIfClear(order[at]);
      if (undecided.contains(order[at])
          && !best.isProven()
          && !(mayStep.getAsBoolean() && decide(order[at]))) {
        return;
      }
    }
    if (capacity >= 0 && states.countWithin(capacity) > 0 && !best.isProven()) {
      takeHeaviest(capacity - undecided.breakWeight, undecided.breakProfit, -1);
    }
    best.bound = Math.min(best.bound, Math.max(best.profit, droppedBound));
  }

  /**
   * Dembo and Hammer's test: a bundle stays as the break solution has it if changing cannot pay.
   */
  private void settleIfClear(int bundle) {
    if (!undecided.contains(bundle)) {
      return;
    }
    long sign = bundle < bundles.breakBundle ? -1 : 1;
    double rate =
        (double) bundles.profits[bundles.breakBundle] / bundles.weights[bundles.breakBundle];
    double filling =
        rate * (bundles.capacity - bundles.breakWeight - sign * bundles.weights[bundle]);
    double lacking =
        (double) (best.profit + 1 - bundles.breakProfit - sign * bundles.profits[bundle]);
    if (filling + Math.abs(filling) * (Undecided.SAFETY - 1) < lacking) {
      undecided.remove(bundle);
      capacity -= sign < 0 ? bundles.weights[bundle] : 0;
      banked += sign < 0 ? bundles.profits[bundle] : 0;
    }
  }

  private boolean decide(int bundle) {
    bundleOfStep[++step] = bundle;
    undecided.remove(bundle);
    work += states.size;
    long before = best.profit;
    boolean finished = merge(bundle);
    if (best.profit > before) {
      recover(bestTrail, bestCursor);
    }
    if (!finished) {
      return false;
    }
    States merged = spare;
    spare = states;
    states = merged;
    if (states.size > width || trails.size() > 4L * width + (1 << 20)) {
      thin();
    }
    if (Trails.endsBlock(step)) {
      trails.closeBlock(states, step);
    }
    return true;
  }

  /** Merges the states without the bundle and those with it, by weight, into the spare list. */
  private boolean merge(int bundle) {
    long[] weights = states.weights;
    long[] profits = states.profits;
    long bundleWeight = bundles.weights[bundle];
    long bundleProfit = bundles.profits[bundle];
    long bitWithout = bundle < bundles.breakBundle ? Trails.bit(step) : 0;
    long bitWith = bitWithout ^ Trails.bit(step);
    int endWithout = states.countWithin(capacity);
    int endWith = states.countWithin(capacity - bundleWeight);
    spare.reset(endWithout + endWith, 2 * width);
    undecided.seek(Math.max(0, capacity - weights[0]));
    int without = 0;
    int with = 0;
    long highest = -1;
    for (int left = endWithout + endWith; left > 0; left--) {
      if ((left & POLL_MASK) == 0 && timeIsUp.getAsBoolean()) {
        return false;
      }
      long weight = with < endWith ? weights[with] + bundleWeight : Long.MAX_VALUE;
      long profit;
      long trail;
      if (without < endWithout && weights[without] <= weight) {
        weight = weights[without];
        profit = profits[without];
        trail = states.trails[without++] | bitWithout;
      } else {
        profit = profits[with] + bundleProfit;
        trail = states.trails[with++] | bitWith;
      }
      if (profit > highest) {
        highest = profit;
        keepIfPromising(weight, profit, trail);
      }
    }
    return true;
  }

  private void keepIfPromising(long weight, long profit, long trail) {
    long room = capacity - weight;
    if (room < undecided.wholeWeight) {
      undecided.seek(room);
    }
    long lacking = best.profit + 1 - (banked + profit + undecided.wholeProfit);
    if (lacking <= 0) {
      best.profit += 1 - lacking;
      bestTrail = trail;
      bestCursor = undecided.cursor;
      lacking = 1;
    }
    if (undecided.slope * (room - undecided.wholeWeight) >= lacking) {
      spare.addUnlessDominated(weight, profit, trail);
    }
  }

  /** Keeps the more promising of each two neighbours, and so states of all weights. */
  private void thin() {
    int count = states.size;
    states.size = 0;
    for (int state = 0; state < count; state += 2) {
      int kept = state;
      if (state + 1 < count) {
        long lighter = boundOf(state);
        long heavier = boundOf(state + 1);
        droppedBound = Math.max(droppedBound, Math.min(lighter, heavier));
        kept += heavier > lighter ? 1 : 0;
      }
      states.add(states.weights[kept], states.profits[kept], states.trails[kept]);
    }
  }

  private long boundOf(int state) {
    return banked + states.profits[state] + undecided.bound(capacity - states.weights[state]);
  }

  /** Tries each undecided bundle as the one further change to the state that suits it best. */
  private void pairWithUndecided() {
    for (int bundle = 0; bundle < bundles.size(); bundle++) {
      if (undecided.contains(bundle)) {
        long sign = bundle < bundles.breakBundle ? -1 : 1;
        takeHeaviest(
            capacity - undecided.breakWeight - sign * bundles.weights[bundle],
            undecided.breakProfit + sign * bundles.profits[bundle],
            bundle);
      }
    }
  }

  /** Completes the best state within a weight as the break solution does, but for one bundle. */
  private void takeHeaviest(long weight, long addedProfit, int changedBundle) {
    int state = states.countWithin(weight) - 1;
    if (state >= 0 && banked + states.profits[state] + addedProfit > best.profit) {
      best.profit = banked + states.profits[state] + addedProfit;
      recover(states.trails[state], bundles.breakBundle);
      if (changedBundle >= 0) {
        best.chosen[changedBundle] ^= true;
      }
    }
  }

  /** Writes out the set of a state that also takes the undecided bundles before the cursor. */
  private void recover(long trail, int cursor) {
    boolean[] chosen = best.chosen;
    Arrays.fill(chosen, 0, bundles.breakBundle, true);
    Arrays.fill(chosen, bundles.breakBundle, chosen.length, false);
    for (int bundle = Math.min(cursor, bundles.breakBundle);
        bundle < Math.max(cursor, bundles.breakBundle);
        bundle++) {
      chosen[bundle] ^= undecided.contains(bundle);
    }
    trails.replay(trail, step, departure -> chosen[bundleOfStep[departure]] ^= true);
  }
}
