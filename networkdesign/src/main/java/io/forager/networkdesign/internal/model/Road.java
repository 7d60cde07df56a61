package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Require;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A link as it was given. Its load is its flow plus its preload. Immutable: each step gives a
 * changed copy.
 */
public final class Road implements LinkCurve {
  private String id = "";
  private final String from;
  private final String to;
  private DelayFunction delay;
  private double capacity;
  private double lanes = 1;
  private double preload;
  private double length;
  private double toll;
  private Set<String> uses = Set.of();

  private Road(String from, String to, DelayFunction delay, double capacity) {
    this.from = from;
    this.to = to;
    this.delay = delay;
    this.capacity = capacity;
  }

  /** A link without an id, a length or a toll, which every class may use. */
  public static Road of(String from, String to, DelayFunction delay, double capacity) {
    return new Road(from, to, delay, capacity).requireSound();
  }

  /** Empty where the link is known by its position. */
  public String id() {
    return id;
  }

  /** The node where it starts. */
  public String from() {
    return from;
  }

  /** The node where it ends. */
  public String to() {
    return to;
  }

  /** How its time grows with its load. */
  public DelayFunction delay() {
    return delay;
  }

  /** The capacity of all its lanes together. */
  public double capacity() {
    return capacity;
  }

  /** The lanes that share its capacity; 1 unless that was given per lane. */
  public double lanes() {
    return lanes;
  }

  /** Car equivalents that are always on it, and belong to no trip. */
  public double preload() {
    return preload;
  }

  /** Its length; 0 unless given. */
  public double length() {
    return length;
  }

  /** Its toll; 0 unless given. */
  public double toll() {
    return toll;
  }

  /** The {@link Uses} that it is kept for; empty if it is open to all. */
  public Set<String> uses() {
    return uses;
  }

  /** Whether no trip may use it. */
  public boolean isClosed() {
    return delay instanceof PowerDelay power && Double.isInfinite(power.freeTime());
  }

  /** Whether its curve is a user's own, of whose shape nothing is known. */
  public boolean isCustom() {
    return delay instanceof CustomDelay;
  }

  @Override
  public double time(double flow) {
    return delay.time(preload + flow, capacity);
  }

  @Override
  public double slope(double flow) {
    return delay.slope(preload + flow, capacity);
  }

  /** The derivative of the time by the capacity. */
  public double timePerCapacity(double flow) {
    return delay.timePerCapacity(preload + flow, capacity);
  }

  /** The integral of the time from no flow to this one. */
  public double integral(double flow) {
    return delay.integral(preload, flow, capacity);
  }

  /** What one more vehicle adds to the time of all trips together. */
  public double marginalTime(double flow) {
    return time(flow) + flow * slope(flow);
  }

  /** The derivative of the {@link #marginalTime}. */
  public double marginalSlope(double flow) {
    return preload == 0 && delay instanceof PowerDelay power
        ? (power.power() + 1) * slope(flow)
        : Calculus.slope(this::marginalTime, flow);
  }

  /** The same road under another id. */
  public Road named(String newId) {
    return with(copy -> copy.id = newId);
  }

  /** The same road with another curve and capacity. */
  public Road withDelay(DelayFunction newDelay, double newCapacity) {
    return with(copy -> copy.delay = newDelay)
        .with(copy -> copy.capacity = newCapacity)
        .requireSound();
  }

  /** The same road, with its capacity known to be that of so many lanes. */
  public Road withLanes(double count) {
    return with(copy -> copy.lanes = count);
  }

  /** The same road with this preload. */
  public Road withPreload(double cars) {
    return with(copy -> copy.preload = Require.nonNegative("the preload" + ofLink(), cars));
  }

  /** The same road with this length. */
  public Road withLength(double newLength) {
    return with(copy -> copy.length = Require.nonNegative("the length" + ofLink(), newLength));
  }

  /** The same road with this toll. */
  public Road withToll(double newToll) {
    return with(copy -> copy.toll = Require.nonNegative("the toll" + ofLink(), newToll));
  }

  /** The same road, kept for these uses. */
  public Road withUses(Set<String> newUses) {
    return with(copy -> copy.uses = newUses);
  }

  /** The same road with more capacity. */
  public Road widened(double expansion) {
    return expansion == 0 ? this : with(copy -> copy.capacity += expansion);
  }

  /** The same road, closed to every trip. */
  public Road closed() {
    return with(copy -> copy.delay = PowerDelay.CLOSED);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Road road && fields().equals(road.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  private List<Object> fields() {
    return List.of(id, from, to, delay, capacity, lanes, preload, length, toll, uses);
  }

  private String ofLink() {
    return " of link " + from + "-" + to;
  }

  private Road requireSound() {
    delay.check(ofLink());
    if (delay.usesCapacity()) {
      Require.positive("the capacity" + ofLink(), capacity);
    } else {
      Require.finite("the capacity" + ofLink(), capacity);
    }
    return this;
  }

  private Road with(Consumer<Road> change) {
    Road copy = new Road(from, to, delay, capacity);
    copy.id = id;
    copy.lanes = lanes;
    copy.preload = preload;
    copy.length = length;
    copy.toll = toll;
    copy.uses = uses;
    change.accept(copy);
    return copy;
  }
}
