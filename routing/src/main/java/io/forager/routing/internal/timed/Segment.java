package io.forager.routing.internal.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The calls of a duty from one place up to, and without, another. */
record Segment(Duty duty, int from, int to) {
  /** A string of up to so many calls around a place. */
  static Segment around(Duty duty, int place, int longest, RandomGenerator random) {
    int length = 1 + random.nextInt(longest);
    int first = Math.max(1, place - random.nextInt(length));
    return new Segment(duty, first, Math.min(duty.end(), first + length));
  }

  int size() {
    return to - from;
  }

  boolean hasPin() {
    for (int place = from; place < to; place++) {
      if (duty.calls.get(place).isPinned()) {
        return true;
      }
    }
    return false;
  }

  /** Exchanges its calls with those of a segment of another duty. Both must then be retimed. */
  void swapWith(Segment other, TimedPlan plan) {
    List<Call> own = plan.edit(duty).subList(from, to);
    List<Call> others = plan.edit(other.duty).subList(other.from, other.to);
    List<Call> moved = new ArrayList<>(own);
    own.clear();
    own.addAll(others);
    others.clear();
    others.addAll(moved);
  }
}
