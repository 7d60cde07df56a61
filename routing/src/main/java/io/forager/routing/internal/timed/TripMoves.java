package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Changes to whole trips and to loadings that pay no heed to the quantities: the {@link Allocation}
 * re-fits those afterwards.
 */
final class TripMoves {
  /** A partner is most often among so many slots on either side, for each truck. */
  private static final int NEAR_SLOTS = 3;

  private static final double FAR_SHARE = 0.2;

  /** The share of exchanges that take whole duties, and not single trips. */
  private static final double WHOLE_SHARE = 0.5;

  /** The shares of changes to loadings that take one out, and that put one in. */
  private static final double UNLOAD_SHARE = 0.8;

  private static final double LOAD_SHARE = 0.8;

  /** In typical legs: how much the choice of a loading's place is blurred. */
  private static final double NOISE = 3;

  private final TimedPlan plan;
  private final TimedInstance instance;
  private final Scales scales;
  private final Gaps gaps;
  private final Allocation allocation;
  private final RandomGenerator random;
  private final Revisit revisit;

  TripMoves(
      TimedPlan plan, Scales scales, Gaps gaps, Allocation allocation, RandomGenerator random) {
    this.plan = plan;
    this.scales = scales;
    this.gaps = gaps;
    this.allocation = allocation;
    this.random = random;
    instance = plan.instance;
    revisit = new Revisit(plan, scales);
  }

  /** Exchanges a duty, or some of its trips, with those of another slot, which may be empty. */
  void exchange(Duty duty) {
    int reach =
        random.nextDouble() < FAR_SHARE ? plan.duties.length : NEAR_SLOTS * plan.retired.length;
    Duty partner =
        plan.duties[
            random.nextInt(
                Math.max(0, duty.index - reach),
                Math.min(plan.duties.length, duty.index + reach + 1))];
    boolean whole = random.nextDouble() < WHOLE_SHARE;
    Segment own = whole ? new Segment(duty, 1, duty.end()) : trips(duty);
    Segment other = whole ? new Segment(partner, 1, partner.end()) : trips(partner);
    if (partner == duty || plan.retired[partner.truck] || own.hasPin() || other.hasPin()) {
      plan.refuse();
      return;
    }
    own.swapWith(other, plan);
    reopen(
        List.of(
            new Segment(duty, own.from(), own.from() + other.size()),
            new Segment(partner, other.from(), other.from() + own.size())));
  }

  /** Drives a part of a duty the other way round. */
  void reverse(Duty duty, int place) {
    int other = random.nextInt(1, duty.end());
    Segment part = new Segment(duty, Math.min(place, other), Math.max(place, other) + 1);
    if (part.hasPin()) {
      plan.refuse();
      return;
    }
    Collections.reverse(plan.edit(duty).subList(part.from(), part.to()));
    reopen(List.of(part));
  }

  /** Takes a loading out of a duty, puts one in or, most often, does both. */
  void shiftLoading(Duty duty) {
    int first = random.nextInt(duty.end());
    boolean unloads = random.nextDouble() < UNLOAD_SHARE;
    for (int turn = 0; unloads && turn < duty.end(); turn++) {
      int place = (first + turn) % duty.end();
      if (duty.calls.get(place).isLoading()) {
        plan.edit(duty).remove(place);
        unloads = false;
      }
    }
    allocation.hurry(duty);
    if (random.nextDouble() < LOAD_SHARE) {
      Duty beside =
          plan.links.carriesLoads && random.nextBoolean()
              ? plan.links.neighbour(duty, random.nextBoolean())
              : null;
      addLoading(beside == null ? duty : beside);
    }
  }

  private void addLoading(Duty duty) {
    double[][] distances = instance.geography().distances();
    double cheapest = Double.POSITIVE_INFINITY;
    int bestPlace = 0;
    int bestSource = 0;
    for (int place = 0; place < duty.lastPlace; place++) {
      for (int source : gaps.sourcesOf(duty.truck)) {
        double longer =
            distances[duty.sites[place]][source]
                + distances[source][duty.sites[place + 1]]
                - duty.legs[place];
        double cost = duty.perDistance * longer + NOISE * scales.typicalLeg() * random.nextDouble();
        if (cost < cheapest && !duty.loads.isFull(place) && !duty.isFilledAt(place + 1)) {
          cheapest = cost;
          bestPlace = place;
          bestSource = source;
        }
      }
    }
    if (cheapest < Double.POSITIVE_INFINITY) {
      plan.edit(duty).add(bestPlace + 1, Call.loading(instance, bestSource));
      duty.dropEmptyTrips();
      allocation.hurry(duty);
    }
  }

  /** The calls between two places that are each an end of the duty or beside a loading. */
  private Segment trips(Duty duty) {
    int first = boundary(duty);
    int second = boundary(duty);
    return new Segment(duty, Math.min(first, second), Math.max(first, second));
  }

  private int boundary(Duty duty) {
    int chosen = 1;
    int seen = 1;
    for (int place = 2; place <= duty.end(); place++) {
      boolean isBoundary =
          place == duty.end()
              || duty.calls.get(place).isLoading()
              || duty.calls.get(place - 1).isLoading();
      if (isBoundary && random.nextInt(++seen) == 0) {
        chosen = place;
      }
    }
    return chosen;
  }

  /** Gives calls that have moved the opening hours and deadlines of their new times. */
  private void reopen(List<Segment> moved) {
    moved.forEach(this::findOpeningHours);
    moved.forEach(segment -> allocation.hurry(segment.duty()));
    for (Segment segment : moved) {
      Duty duty = segment.duty();
      for (int place = segment.from(); place < segment.to() && plan.isDrivable(); place++) {
        Call call = duty.calls.get(place);
        if (call.isFree()) {
          revisit.survey(call.site());
          double deadline = revisit.lastTimeAfter(duty.breaks.lastTimeAt(duty.earliest[place]));
          duty.calls.set(place, call.between(call.opens(), Math.min(call.closes(), deadline)));
        }
      }
    }
    for (Segment segment : moved) {
      segment.duty().dropEmptyTrips();
      plan.retime(segment.duty());
    }
  }

  private void findOpeningHours(Segment segment) {
    Duty duty = segment.duty();
    double free = duty.breaks.firstTimeAt(duty.soonest()[segment.from() - 1]);
    for (int place = segment.from(); place < segment.to(); place++) {
      Call call = duty.calls.get(place);
      Tank tank = instance.tanks().get(call.site());
      double leg = instance.times()[duty.calls.get(place - 1).site()][call.site()];
      double time = tank.hours().firstFrom(duty.breaks.after(free, leg));
      if (call.isFree()) {
        duty.calls.set(
            place, Call.delivery(call.site(), tank, call.quantity(), time, instance.lastMoment()));
      }
      free = duty.breaks.after(time, call.service());
    }
  }
}
