package io.forager.networkdesign.internal.model;

/** The time that decides routes on one link, for each flow of 0 or more. It never falls. */
public interface LinkCurve {
  /** The time at a flow. */
  double time(double flow);

  /** The derivative of the time by the flow. */
  double slope(double flow);
}
