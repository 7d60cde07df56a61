package io.forager.core;

/** Whether an objective is minimised or maximised. */
public enum Sense {
  /** Lower is better. */
  MIN,
  /** Higher is better. */
  MAX;

  /** Turns an objective into a cost, where lower is always better; applied twice, turns it back. */
  public double cost(double objective) {
    return this == MIN ? objective : 0 - objective;
  }
}
