package io.forager.knapsack.internal.exact;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * One pass of the dynamic programme. It decides the pieces one by one, and keeps the states that
 * are undominated and may still beat the best set. Past its width it thins them out, and then gives
 * a bound in place of a proof.
 */
final class Sweep {
  private static final int POLL_MASK = (1 << 16) - 1;

  private final Standing standing;
  private final Pieces pieces;
  private final Undecided undecided;
  private final int width;
  private final BooleanSupplier timeIsUp;
  private final Trails trails = new Trails();
  private final int[] pieceOfStep;
  private States states = new States();
  private States spare = new States();
  private int step = -1;

  /** The capacity left, and the profit made, by pieces that every better set holds. */
  private long capacity;

  private long banked;
  private long droppedBound;
  private long work;
  private long bestTrail;
  private int bestCursor;

  Sweep(Standing standing, int width, BooleanSupplier timeIsUp) {
    this.standing = standing;
    this.width = width;
    this.timeIsUp = timeIsUp;
    pieces = standing.pieces;
    undecided = new Undecided(pieces);
    pieceOfStep = new int[pieces.size()];
    capacity = pieces.capacity;
    states.add(0, 0, 0);
  }

  /** The number of states visited. */
  long work() {
    return work;
  }

  /** Decides the pieces in this order, asking before each. */
  void run(int[] order, BooleanSupplier mayStep) {
    long settledAt = -1;
    long nextPairing = pieces.size();
    for (int at = 0; at < order.length && states.size > 0 && !standing.isProven(); at++) {
      if (work >= nextPairing || settledAt < 0) {
        if (settledAt >= 0) {
          pairWithUndecided();
          standing.tightenByCardinality();
          nextPairing = 2 * work;
        }
        if (settledAt < standing.profit) {
          settledAt = standing.profit;
          Arrays.stream(order, at, order.length).forEach(this::settleIfClear);
        }
      }
      settleIfClear(order[at]);
      if (undecided.contains(order[at])
          && !standing.isProven()
          && !(mayStep.getAsBoolean() && decide(order[at]))) {
        return;
      }
    }
    if (capacity >= 0 && states.countWithin(capacity) > 0 && !standing.isProven()) {
      takeHeaviest(capacity - undecided.breakWeight, undecided.breakProfit, -1);
    }
    standing.bound = Math.min(standing.bound, Math.max(standing.profit, droppedBound));
  }

  /** Dembo and Hammer's test: a piece stays as the break solution has it if changing cannot pay. */
  private void settleIfClear(int piece) {
    if (!undecided.contains(piece)) {
      return;
    }
    long sign = piece < pieces.breakPiece ? -1 : 1;
    double rate = (double) pieces.profits[pieces.breakPiece] / pieces.weights[pieces.breakPiece];
    double filling = rate * (pieces.capacity - pieces.breakWeight - sign * pieces.weights[piece]);
    double lacking =
        (double) (standing.profit + 1 - pieces.breakProfit - sign * pieces.profits[piece]);
    if (filling + Math.abs(filling) * (Undecided.SAFETY - 1) < lacking) {
      undecided.remove(piece);
      capacity -= sign < 0 ? pieces.weights[piece] : 0;
      banked += sign < 0 ? pieces.profits[piece] : 0;
    }
  }

  private boolean decide(int piece) {
    pieceOfStep[++step] = piece;
    undecided.remove(piece);
    work += states.size;
    long before = standing.profit;
    boolean finished = merge(piece);
    if (standing.profit > before) {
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

  /** Merges the states without the piece and those with it, by weight, into the spare list. */
  private boolean merge(int piece) {
    long[] weights = states.weights;
    long[] profits = states.profits;
    long pieceWeight = pieces.weights[piece];
    long pieceProfit = pieces.profits[piece];
    long bitWithout = piece < pieces.breakPiece ? Trails.bit(step) : 0;
    long bitWith = bitWithout ^ Trails.bit(step);
    int endWithout = states.countWithin(capacity);
    int endWith = states.countWithin(capacity - pieceWeight);
    spare.reset(endWithout + endWith, 2 * width);
    undecided.seek(Math.max(0, capacity - weights[0]));
    int without = 0;
    int with = 0;
    long highest = -1;
    for (int left = endWithout + endWith; left > 0; left--) {
      if ((left & POLL_MASK) == 0 && timeIsUp.getAsBoolean()) {
        return false;
      }
      long weight = with < endWith ? weights[with] + pieceWeight : Long.MAX_VALUE;
      long profit;
      long trail;
      if (without < endWithout && weights[without] <= weight) {
        weight = weights[without];
        profit = profits[without];
        trail = states.trails[without++] | bitWithout;
      } else {
        profit = profits[with] + pieceProfit;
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
    long lacking = standing.profit + 1 - (banked + profit + undecided.wholeProfit);
    if (lacking <= 0) {
      standing.profit += 1 - lacking;
      bestTrail = trail;
      bestCursor = undecided.cursor;
      lacking = 1;
    }
    if (undecided.slope * (room - undecided.wholeWeight) >= lacking) {
      if (spare.size > 0 && spare.weights[spare.size - 1] == weight) {
        spare.size--;
      }
      spare.add(weight, profit, trail);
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

  /** Tries each undecided piece as the one further change to the state that suits it best. */
  private void pairWithUndecided() {
    for (int piece = 0; piece < pieces.size(); piece++) {
      if (undecided.contains(piece)) {
        long sign = piece < pieces.breakPiece ? -1 : 1;
        takeHeaviest(
            capacity - undecided.breakWeight - sign * pieces.weights[piece],
            undecided.breakProfit + sign * pieces.profits[piece],
            piece);
      }
    }
  }

  /** Completes the best state within a weight as the break solution does, but for one piece. */
  private void takeHeaviest(long weight, long addedProfit, int changedPiece) {
    int state = states.countWithin(weight) - 1;
    if (state >= 0 && banked + states.profits[state] + addedProfit > standing.profit) {
      standing.profit = banked + states.profits[state] + addedProfit;
      recover(states.trails[state], pieces.breakPiece);
      if (changedPiece >= 0) {
        standing.chosen[changedPiece] ^= true;
      }
    }
  }

  /** Writes out the set of a state that also takes the undecided pieces before the cursor. */
  private void recover(long trail, int cursor) {
    boolean[] chosen = standing.chosen;
    Arrays.fill(chosen, 0, pieces.breakPiece, true);
    Arrays.fill(chosen, pieces.breakPiece, chosen.length, false);
    for (int piece = Math.min(cursor, pieces.breakPiece);
        piece < Math.max(cursor, pieces.breakPiece);
        piece++) {
      chosen[piece] ^= undecided.contains(piece);
    }
    trails.replay(trail, step, departure -> chosen[pieceOfStep[departure]] ^= true);
  }
}
