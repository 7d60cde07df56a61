package io.forager.routing;

/** What a plan in continuous time is judged by, after its shortfall. */
public enum Goal {
  /** Least distance plus the fixed costs of the trucks used. */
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
  PAPER_FITNESS
}
