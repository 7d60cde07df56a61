package io.forager.core.internal.tour;

import io.forager.core.internal.random.Draws;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * 2-opt and Or-opt with candidate lists and a queue of stops to look at (Bentley 1992). Every move
 * shortens the trip, and puts the ends of the links that it changed back into the queue. Reusable;
 * not thread-safe.
 */
public final class TourSearch {
  private static final int LONGEST_SEGMENT = 3;

  /**
   * A gain below this share of the links removed may be rounding, on which the search could cycle.
   */
  private static final double ROUNDING = 1e-12;

  private static final int LOOKS_PER_POLL = 1024;

  private final Links links;
  private final int size;
  private final int[] tour;
  private final int[] places;
  private final int[] queue;
  private final boolean[] queued;
  private final int[] segment = new int[LONGEST_SEGMENT];
  private int head;
  private int waiting;

  /** A search over these links. */
  public TourSearch(Links links) {
    this.links = links;
    size = links.stops;
    tour = new int[size];
    places = new int[size];
    queue = new int[size];
    queued = new boolean[size];
  }

  /** Shortens an order in place, until no stop in the queue has a move or time is up. */
  public void improve(int[] order, RandomGenerator random, BooleanSupplier timeIsUp) {
    for (int place = 0; place < size; place++) {
      put(place < order.length ? order[place] : place, place);
      queue[place] = place;
    }
    Draws.shuffle(queue, random);
    Arrays.fill(queued, true);
    head = 0;
    waiting = size < 3 ? 0 : size;
    for (int looks = 1;
        waiting > 0 && (looks % LOOKS_PER_POLL != 0 || !timeIsUp.getAsBoolean());
        looks++) {
      int stop = queue[head];
      head = wrap(head + 1);
      waiting--;
      queued[stop] = false;
      if (links.isSymmetric()) {
        if (!twoOpt(stop, 1) && !twoOpt(stop, -1) && !orOpt(stop, 1)) {
          orOpt(stop, -1);
        }
      } else {
        orOpt(stop, 1);
      }
    }
    int first = links.isOpen() ? places[size - 1] + 1 : 0;
    for (int place = 0; place < order.length; place++) {
      order[place] = tour[wrap(first + place)];
    }
  }

  /** Tries to replace the link from a stop, in a direction of travel, by a shorter one. */
  private boolean twoOpt(int stop, int direction) {
    int next = beside(stop, direction);
    double present = links.cost(stop, next);
    for (int near : links.tried[stop]) {
      double shorter = links.cost(stop, near);
      if (shorter >= present) {
        return false;
      }
      int beyond = beside(near, direction);
      if (gains(present + links.cost(near, beyond), shorter + links.cost(next, beyond))) {
        reverse(places[direction > 0 ? next : near], places[direction > 0 ? near : next]);
        wake(stop, next, near, beyond);
        return true;
      }
    }
    return false;
  }

  /**
   * Tries to move a segment that ends at a stop, in a direction of travel, in front of a nearer
   * stop.
   */
  private boolean orOpt(int last, int direction) {
    int after = beside(last, direction);
    double present = links.cost(last, after);
    for (int near : links.tried[last]) {
      double joined = links.cost(last, near);
      // Without 2-opt, moves that lengthen this link are worth trying too.
      if (joined >= present && links.isSymmetric()) {
        return false;
      }
      if (near != after && insertBefore(near, last, direction)) {
        return true;
      }
    }
    return false;
  }

  private boolean insertBefore(int near, int last, int direction) {
    int after = beside(last, direction);
    double exchanged = links.cost(last, near);
    int first = last;
    for (int length = 1;
        length <= LONGEST_SEGMENT && length <= size - 2 && first != near;
        length++) {
      int before = beside(first, -direction);
      double cut = links.cost(before, first) + links.cost(last, after);
      double closed = exchanged + links.cost(before, after);
      for (int side = -1; side <= (links.isSymmetric() ? 1 : -1); side += 2) {
        int other = beside(near, side * direction);
        if (other != first
            && gains(cut + links.cost(other, near), closed + links.cost(other, first))) {
          move(direction > 0 ? first : last, length, side * direction < 0 ? other : near, side > 0);
          wake(before, after, near, other);
          wake(first, last, first, last);
          return true;
        }
      }
      first = before;
    }
    return false;
  }

  /**
   * Moves the segment that starts at a stop to behind another stop, shifting the shorter way round.
   */
  private void move(int start, int length, int behind, boolean reversed) {
    int from = places[start];
    for (int step = 0; step < length; step++) {
      segment[reversed ? length - 1 - step : step] = tour[wrap(from + step)];
    }
    int ahead = wrap(places[behind] - wrap(from + length - 1));
    int back = size - length - ahead;
    if (ahead <= back) {
      for (int step = 0; step < ahead; step++, from = wrap(from + 1)) {
        put(tour[wrap(from + length)], from);
      }
    } else {
      for (int step = 0; step < back; step++) {
        from = wrap(from - 1);
        put(tour[from], wrap(from + length));
      }
    }
    for (int step = 0; step < length; step++) {
      put(segment[step], wrap(from + step));
    }
  }

  /**
   * Reverses the stretch between two places or, which gives the same trip, the rest if that is
   * shorter.
   */
  private void reverse(int from, int to) {
    int length = wrap(to - from) + 1;
    boolean inside = 2 * length <= size;
    int low = inside ? from : wrap(to + 1);
    int high = inside ? to : wrap(from - 1);
    for (int swaps = (inside ? length : size - length) / 2; swaps > 0; swaps--) {
      int stop = tour[low];
      put(tour[high], low);
      put(stop, high);
      low = wrap(low + 1);
      high = wrap(high - 1);
    }
  }

  private static boolean gains(double removed, double added) {
    return added < removed * (1 - ROUNDING);
  }

  private void wake(int first, int second, int third, int fourth) {
    wake(first);
    wake(second);
    wake(third);
    wake(fourth);
  }

  private void wake(int stop) {
    if (!queued[stop]) {
      queued[stop] = true;
      queue[wrap(head + waiting++)] = stop;
    }
  }

  private int beside(int stop, int direction) {
    return tour[wrap(places[stop] + direction)];
  }

  private void put(int stop, int place) {
    tour[place] = stop;
    places[stop] = place;
  }

  private int wrap(int place) {
    return place < 0 ? place + size : place >= size ? place - size : place;
  }
}
