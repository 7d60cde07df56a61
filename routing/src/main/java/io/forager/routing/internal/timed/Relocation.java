package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Breaks;
import io.forager.routing.internal.model.Tank;

/**
 * A visit that goes back with its quantity and window unchanged, so that its tank is unaffected.
 */
record Relocation(Call call, Tank tank) implements Gaps.Wanted {
  /** The gap that a visit came from has room for it but for rounding. */
  private static final double NEARLY_ALL = 1 - 1e-12;

  @Override
  public int customer() {
    return call.site();
  }

  @Override
  public double from() {
    return call.opens();
  }

  @Override
  public double to() {
    return call.closes();
  }

  @Override
  public double leastLoad() {
    return NEARLY_ALL * call.quantity();
  }

  @Override
  public double ampleLoad() {
    return leastLoad();
  }

  @Override
  public double leastExtra() {
    return 0;
  }

  @Override
  public double rate(Gap gap) {
    Breaks breaks = gap.duty.breaks;
    double first = breaks.firstFreeFrom(Duty.later(call.opens(), breaks.lastTimeAt(gap.arrival)));
    double slack = gap.duty.slack;
    if (first > call.closes() + slack || gap.timeLeft(first) + slack < call.service()) {
      return Double.POSITIVE_INFINITY;
    }
    double cheap = gap.lastCheapStart(call.site(), first, call.service());
    double time =
        cheap == Double.POSITIVE_INFINITY && gap.duty.perHour == 0
            ? first
            : Duty.later(first, gap.lastStart(Math.min(cheap, to()), call.service(), tank.hours()));
    return gap.cost(call.site(), time, call.service());
  }
}
