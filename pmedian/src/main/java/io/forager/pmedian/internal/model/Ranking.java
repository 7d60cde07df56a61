package io.forager.pmedian.internal.model;

/**
 * Scores as single numbers in the same order, for the engines. At one shortfall, the reference, the
 * number is the cost itself. Away from it the cost may be lost in rounding, so these numbers only
 * steer a population, and no plan is kept or proven by them.
 */
public final class Ranking {
  private final Reach reach;
  private final long reference;
  private final double perStake;

  /** Ranks with full precision at this shortfall beyond the allowance. */
  public Ranking(Instance instance, long reference) {
    this.reference = reference;
    reach = instance.reach();
    double dearest = instance.dearest();
    perStake = dearest > 0 ? 2 * dearest : 1;
  }

  /** The number for a score; lower is better. */
  public double of(Score score) {
    return score.cost() + (reach.excess(score.shortfall()) - reference) * perStake;
  }

  /** Whether plans with this score's shortfall are no longer told apart by their cost. */
  public boolean blurs(Score score) {
    return score.shortfall() != reference && Math.ulp(of(score)) > Tolerances.SAVING * score.cost();
  }
}
