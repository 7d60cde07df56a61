package io.forager.routing.internal.timed;

import java.util.random.RandomGenerator;

/** Puts a visit back with its quantity and window unchanged, so that its tank is unaffected. */
final class Relocation {
  /** The gap that a visit came from has room for it but for rounding. */
  private static final double NEARLY_ALL = 1 - 1e-12;

  private final Gaps gaps;

  Relocation(Roster roster, RandomGenerator random) {
    gaps = new Gaps(roster, random);
  }

  /** Inserts the call where it costs least; false if it fits nowhere. */
  boolean place(Call call) {
    Gaps.Wanted wanted =
        new Gaps.Wanted(
            call.site(), call.opens(), call.closes(), NEARLY_ALL * call.quantity(), 0, false);
    Gaps.Rating rating =
        (detour, arrival, leaveBy, spare) -> {
          double start = Duty.later(arrival, call.opens());
          return start <= call.closes() && start + call.service() <= leaveBy
              ? detour
              : Double.POSITIVE_INFINITY;
        };
    if (gaps.find(wanted, rating) == null) {
      return false;
    }
    gaps.insert(call);
    return true;
  }
}
