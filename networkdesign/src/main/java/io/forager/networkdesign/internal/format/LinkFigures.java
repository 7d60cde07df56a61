package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.networkdesign.internal.model.AkcelikDelay;
import io.forager.networkdesign.internal.model.ConicalDelay;
import io.forager.networkdesign.internal.model.DelayFunction;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What one row says of one direction of a link. A figure that it leaves out is NaN. */
final class LinkFigures {
  static final String CONICAL = "conical";
  static final String AKCELIK = "akcelik";

  /** The curve of a link that says nothing but its free-flow time. */
  static final DelayFunction USUAL_CURVE =
      PowerDelay.bpr(0, PowerDelay.USUAL_FACTOR, PowerDelay.USUAL_POWER);

  /** The kind of curve; empty if the row names none. */
  String curve = "";

  /** Infinite for a closed link. */
  double freeTime = Double.NaN;

  /** Whether the free-flow time was given as the A of an additive curve. */
  boolean isAdditive;

  /** The time for each unit of length. */
  double pace = Double.NaN;

  double factor = Double.NaN;
  double power = Double.NaN;
  double delayParameter = Double.NaN;
  double period = Double.NaN;
  double laneCapacity = Double.NaN;
  double capacity = Double.NaN;
  double lanes = Double.NaN;
  double preload = Double.NaN;
  double length = Double.NaN;
  double toll = Double.NaN;
  Set<String> uses = Set.of();

  static boolean isGiven(double figure) {
    return !Double.isNaN(figure);
  }

  /** The free-flow time that these figures give a link of some length; NaN if they give none. */
  double freeTimeFor(double otherLength) {
    return or(freeTime, pace * or(length, otherLength));
  }

  /** The curve with this free-flow time. What the row leaves out stays as in an earlier curve. */
  DelayFunction delay(double time, DelayFunction earlier, double hour) {
    if (curve.equals(CONICAL) || (curve.isEmpty() && earlier instanceof ConicalDelay)) {
      if (earlier instanceof ConicalDelay old && !isGiven(factor)) {
        return new ConicalDelay(time, old.alpha(), or(power, old.beta()));
      }
      double alpha = or(factor, ConicalDelay.USUAL_ALPHA);
      return new ConicalDelay(time, alpha, or(power, ConicalDelay.betaFor(alpha)));
    }
    if (curve.equals(AKCELIK) || (curve.isEmpty() && earlier instanceof AkcelikDelay)) {
      AkcelikDelay old =
          earlier instanceof AkcelikDelay same ? same : new AkcelikDelay(0, Double.NaN, hour);
      return new AkcelikDelay(
          time, or(delayParameter, old.delayParameter()), or(period, old.period()));
    }
    PowerDelay old = (PowerDelay) (earlier instanceof PowerDelay ? earlier : USUAL_CURVE);
    boolean additive = isAdditive || (old.isAdditive() && curve.isEmpty());
    double oldFactor =
        additive == old.isAdditive()
            ? old.factor()
            : additive ? old.delay() : PowerDelay.USUAL_FACTOR;
    return new PowerDelay(time, or(factor, oldFactor), or(power, old.power()), additive);
  }

  /** The capacity of all lanes, beside that of a road so far. */
  double capacity(double oldCapacity, double oldLanes) {
    if (!isGiven(laneCapacity) && !isGiven(lanes)) {
      return or(capacity, oldCapacity);
    }
    return or(capacity, or(laneCapacity, oldCapacity / oldLanes) * or(lanes, oldLanes));
  }

  /** Whether the row says nothing of its link. */
  boolean isEmpty() {
    return curve.isEmpty()
        && uses.isEmpty()
        && DoubleStream.of(
                freeTime,
                pace,
                factor,
                power,
                delayParameter,
                period,
                laneCapacity,
                capacity,
                lanes,
                preload,
                length,
                toll)
            .noneMatch(LinkFigures::isGiven);
  }

  /**
   * A road with these figures in place of its own.
   *
   * @param keepsSpeed whether a new length alone also changes the time
   */
  Road changing(Road road, double hour, boolean keepsSpeed) {
    double stretch =
        keepsSpeed && isGiven(length) && road.length() > 0 ? length / road.length() : 1;
    double time =
        or(
            freeTimeFor(road.length() > 0 ? road.length() : Double.NaN),
            road.delay().freeTime() * stretch);
    if (isGiven(pace) && !isGiven(length) && road.length() == 0) {
      throw new InputException(
          "link " + road.id() + " has no length, so a speed gives it no time; give one of them");
    }
    if (time == Double.POSITIVE_INFINITY || lanes == 0) {
      return completing(road.closed());
    }
    DelayFunction delay = delay(time, road.isClosed() ? USUAL_CURVE : road.delay(), hour);
    return completing(road.withDelay(delay, capacity(road.capacity(), road.lanes())));
  }

  /** A road with all that these figures say beside its curve and its capacity. */
  Road completing(Road road) {
    return road.withLanes(or(lanes, road.lanes()))
        .withPreload(or(preload, road.preload()))
        .withLength(or(length, road.length()))
        .withToll(or(toll, road.toll()))
        .withUses(uses.isEmpty() ? road.uses() : uses);
  }

  static double or(double figure, double fallback) {
    return isGiven(figure) ? figure : fallback;
  }
}
