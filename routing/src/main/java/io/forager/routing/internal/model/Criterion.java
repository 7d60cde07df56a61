package io.forager.routing.internal.model;

import io.forager.core.Sense;

/** What a plan in continuous time is judged by. */
public enum Criterion {
  COST,
  FLEET,
  RATIO,
  PAPER_FITNESS,
  COST_PER_UNIT;

  /** Whether the objective is minimised or maximised. */
  public Sense sense() {
    return countsOnlyDistance() ? Sense.MAX : Sense.MIN;
  }

  /** Whether the distance is the only cost that matters. */
  public boolean countsOnlyDistance() {
    return this == RATIO || this == PAPER_FITNESS;
  }

  /** Whether a plan gains by delivering more than the tanks need. */
  public boolean rewardsQuantity() {
    return this != COST && this != FLEET;
  }
}
