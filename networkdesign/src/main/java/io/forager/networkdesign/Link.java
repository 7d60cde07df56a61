package io.forager.networkdesign;

import io.forager.core.internal.check.Require;
import io.forager.networkdesign.internal.model.AkcelikDelay;
import io.forager.networkdesign.internal.model.ConicalDelay;
import io.forager.networkdesign.internal.model.CustomDelay;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A one-way road and how its travel time grows with its flow. Immutable. */
public final class Link {
  final Road road;

  Link(Road road) {
    this.road = road;
  }

  /** A link whose time is {@code freeFlowTime * (1 + 0.15 * (flow / capacity)^4)}. */
  public static Link bpr(String from, String to, double freeFlowTime, double capacity) {
    return bpr(from, to, freeFlowTime, capacity, PowerDelay.USUAL_FACTOR, PowerDelay.USUAL_POWER);
  }

  /** A link whose time is {@code freeFlowTime * (1 + factor * (flow / capacity)^power)}. */
  public static Link bpr(
      String from, String to, double freeFlowTime, double capacity, double factor, double power) {
    return new Link(Road.of(from, to, PowerDelay.bpr(freeFlowTime, factor, power), capacity));
  }

  /** A link whose time is {@code freeFlowTime + delay * (flow / capacity)^power}. */
  public static Link additive(
      String from, String to, double freeFlowTime, double capacity, double delay, double power) {
    return new Link(Road.of(from, to, PowerDelay.additive(freeFlowTime, delay, power), capacity));
  }

  /**
   * A link with Spiess's conical curve, which doubles the time at capacity. Its alpha is above 1,
   * often 4, and says how steep it is there.
   */
  public static Link conical(
      String from, String to, double freeFlowTime, double capacity, double alpha) {
    return new Link(
        Road.of(
            from,
            to,
            new ConicalDelay(freeFlowTime, alpha, ConicalDelay.betaFor(alpha)),
            capacity));
  }

  /**
   * A link whose time is Akcelik's {@code freeFlowTime + period / 4 * (x - 1 + sqrt((x - 1)^2 + 8 *
   * J * x / capacity))}, where x is flow over capacity.
   *
   * @param delayParameter J, for the whole link
   * @param period the time to which trips and capacity refer, such as 60 minutes
   */
  public static Link akcelik(
      String from,
      String to,
      double freeFlowTime,
      double capacity,
      double delayParameter,
      double period) {
    return new Link(
        Road.of(from, to, new AkcelikDelay(freeFlowTime, delayParameter, period), capacity));
  }

  /**
   * A link with your own time for each flow of 0 or more. The time must be finite, not negative and
   * never fall, and may be asked for on several threads. The capacity serves only to report volume
   * over capacity, so the link cannot be widened.
   */
  public static Link custom(
      String from, String to, double capacity, DoubleUnaryOperator timeOfFlow) {
    return new Link(Road.of(from, to, new CustomDelay(timeOfFlow, from + "-" + to), capacity));
  }

  /** A link that keeps its place in the tables, but that no trip may use. Its time is infinite. */
  public static Link closed(String from, String to) {
    return new Link(Road.of(from, to, PowerDelay.CLOSED, 0));
  }

  /** This link under an id. Without one, its id in a problem is its position, from "1". */
  public Link withId(String id) {
    return new Link(road.named(id));
  }

  /** This link with a length, which the distance weight prices. */
  public Link withLength(double length) {
    return new Link(road.withLength(length));
  }

  /** This link with a toll, which the toll weight prices. */
  public Link withToll(double toll) {
    return new Link(road.withToll(toll));
  }

  /**
   * This link with car equivalents that are always on it. They slow it, and count in no flow or
   * cost.
   */
  public Link withPreload(double cars) {
    return new Link(road.withPreload(cars));
  }

  /** The id; empty if it has none and is in no problem yet. */
  public String id() {
    return road.id();
  }

  /** The node where it starts. */
  public String from() {
    return road.from();
  }

  /** The node where it ends. */
  public String to() {
    return road.to();
  }

  /** The capacity, in car equivalents. */
  public double capacity() {
    return road.capacity();
  }

  /** The length; 0 unless given. */
  public double length() {
    return road.length();
  }

  /** The toll; 0 unless given. */
  public double toll() {
    return road.toll();
  }

  /** The car equivalents that are always on it; 0 unless given. */
  public double preload() {
    return road.preload();
  }

  /** The travel time at a flow beside its preload, leaving interactions aside. */
  public double time(double flow) {
    return road.time(Require.nonNegative("the flow", flow));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link && road.equals(link.road);
  }

  @Override
  public int hashCode() {
    return road.hashCode();
  }

  @Override
  public String toString() {
    return from() + "-" + to();
  }
}
