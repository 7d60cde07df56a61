package io.forager.routing.internal.model;

import io.forager.core.Sense;

/** What a plan in continuous time is judged by. */
public enum Aim {
  COST,
  FLEET,
  RATIO,
  PAPER_FITNESS;

  /** Whether the objective is minimised or maximised. */
  public Sense sense() {
    return this == COST || this == FLEET ? Sense.MIN : Sense.MAX;
  }
}
