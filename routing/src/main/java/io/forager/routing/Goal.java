package io.forager.routing;

import io.forager.core.Sense;
import io.forager.routing.internal.model.Criterion;

/** What a plan in continuous time is judged by, after its shortfall. */
public enum Goal {
  /** Least cost: of the distance, the drivers' time, the stops and the trucks used. */
  COST,
  /**
   * Fewest trucks, then least cost: the objective is the trucks used plus a fraction that grows
   * with the cost.
   */
  FLEET,
  /** Most quantity delivered per unit of distance. */
  RATIO,
  /**
   * That ratio less a weight times the loss, as in the paper. Shortage is then priced, and no
   * shortfall.
   */
  PAPER_FITNESS,
  /**
   * Least cost per unit delivered, which is 0 if nothing is. It fills the tanks that it visits, and
   * so suits planning week after week.
   */
  COST_PER_UNIT;

  /** Whether its objective is minimised or maximised. */
  public Sense sense() {
    return Criterion.valueOf(name()).sense();
  }
}
