package io.forager.pmedian.internal.model;

import java.util.stream.IntStream;

/**
 * Scores as single numbers in the same order, for the engines. At one shortfall, the reference, the
 * number is the cost itself. Away from it the cost may be lost in rounding, so these numbers only
 * steer a population, and no plan is kept or proven by them.
 */
public final class Ranking {
  private final long reference;
  private final double perStake;
  private final long allStakes;

  /** Ranks with full precision at this shortfall. */
  public Ranking(Instance instance, long reference) {
    this.reference = reference;
    long[] stakes = instance.reach().stakes();
    double weight =
        IntStream.range(0, stakes.length)
            .filter(client -> stakes[client] > 0)
            .mapToDouble(client -> instance.clients().weights()[client])
            .sum();
    double dearest = weight * instance.distances().longest();
    perStake = dearest > 0 ? 2 * dearest : 1;
    allStakes = IntStream.range(0, stakes.length).mapToLong(client -> stakes[client]).sum();
  }

  /** The number for a score; lower is better. */
  public double of(Score score) {
    return score.cost() + (score.shortfall() - reference) * perStake;
  }

  /** A positive number above that of every score. */
  public double beyondAll() {
    return (allStakes + 1) * perStake;
  }

  /** Whether plans with this score's shortfall are no longer told apart by their cost. */
  public boolean blurs(Score score) {
    return score.shortfall() != reference && Math.ulp(of(score)) > Tolerances.SAVING * score.cost();
  }
}
