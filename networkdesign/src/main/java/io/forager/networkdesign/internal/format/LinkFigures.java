package io.forager.networkdesign.internal.format;

import io.forager.networkdesign.internal.model.AkcelikDelay;
import io.forager.networkdesign.internal.model.ConicalDelay;
import io.forager.networkdesign.internal.model.DelayFunction;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import java.util.Set;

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
