package io.forager.networkdesign.internal.model;

/**
 * How a link's time grows with its load. Every function is continuous and never falls. A new kind
 * needs an implementation here and a way in from the files, and no change to a solver.
 */
public sealed interface DelayFunction permits PowerDelay, ConicalDelay, AkcelikDelay, CustomDelay {

  /** The time that the function is built on: that of an empty link. */
  double freeTime();

  /** Whether the time depends on load over capacity, which must then be above 0. */
  boolean usesCapacity();

  /** The time at a load of 0 or more. */
  double time(double load, double capacity);

  /** The derivative of the time by the load. */
  double slope(double load, double capacity);

  /** The integral of the time over the loads from {@code start} to {@code start + width}. */
  double integral(double start, double width, double capacity);

  /** The derivative of the time by the capacity. */
  default double timePerCapacity(double load, double capacity) {
    return usesCapacity() ? -slope(load, capacity) * load / capacity : 0;
  }

  /** Refuses unsound figures, naming each with an ending such as " of link 1-2". */
  void check(String ofLink);
}
