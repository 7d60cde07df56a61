package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The dearest clients that a plan may leave out for nothing: a knapsack filled with stakes. */
final class Waiver {
  private final Claim claim;
  private final long allowance;
  private final @Nullable SiteKnapsack knapsack;

  /** So much of the claim's allowance is spent already. */
  Waiver(Claim claim, long spent) {
    this.claim = claim;
    allowance = claim.allowed - spent;
    knapsack =
        claim.spendsAllowance()
            ? new SiteKnapsack(
                Arrays.stream(claim.instance.reach().stakes()).asDoubleStream().toArray(), true)
            : null;
  }

  /**
   * The sum of their multipliers. If an array is given, each one's share is taken off its entry.
   */
  double of(double[] multipliers, double @Nullable [] unserved) {
    if (knapsack == null) {
      return 0;
    }
    long[] stakes = claim.instance.reach().stakes();
    knapsack.clear();
    for (int client = 0; client < stakes.length; client++) {
      if (multipliers[client] > 0
          && (stakes[client] <= allowance || claim.instance.question().split())) {
        knapsack.add(client, multipliers[client]);
      }
    }
    return knapsack.solve(
        allowance + Tolerances.ofSum(stakes.length, (double) allowance), unserved);
  }
}
