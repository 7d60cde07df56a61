package io.forager.pmedian.internal.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Folds "least unserved weight, then least distance" into one number, by giving an unserved client
 * a distance so long that nothing else can make up for it.
 */
public final class Pricing {
  private static final int MOST_WEIGHT_DECIMALS = 4;

  /** What counts as no better, relative to the cost, where costs are not whole numbers. */
  private static final double PROOF_TOLERANCE = 1e-9;

  /** Rounding in a sum of many costs, relative to the sum. */
  private static final double ROUNDING = 1e-13;

  private final double unservedDistance;
  private final boolean integral;
  private final boolean exact;

  /** Works out the penalty for a problem. */
  public Pricing(Instance instance) {
    Distances distances = instance.distances();
    double[] weights = instance.clients().weights();
    OptionalDouble unit =
        IntStream.rangeClosed(0, MOST_WEIGHT_DECIMALS)
            .mapToDouble(decimals -> Math.pow(10, -decimals))
            .filter(step -> Arrays.stream(weights).allMatch(weight -> isMultiple(weight, step)))
            .findFirst();
    double lightest = Arrays.stream(weights).filter(weight -> weight > 0).min().orElse(1);
    double beyondAll = distances.longest() > 0 ? 2 * distances.longest() : 1;
    double penalty =
        distances.hasGaps()
            ? beyondAll * Math.max(1, Arrays.stream(weights).sum() / unit.orElse(lightest / 1000))
            : beyondAll;
    integral =
        distances.isIntegral()
            && Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight));
    unservedDistance = integral ? Math.ceil(penalty) : penalty;
    exact = unit.isPresent();
  }

  /** The distance charged to an unserved client; longer than any real one. */
  public double unservedDistance() {
    return unservedDistance;
  }

  /**
   * Whether the least penalised cost is certain to be the best plan, given that it has this
   * shortfall.
   */
  public boolean ranksExactly(double shortfall) {
    return shortfall == 0 || exact;
  }

  /** A lower bound above this shows that nothing beats the plan with these figures. */
  public double cutoff(double cost, double shortfall) {
    double total = cost + shortfall * unservedDistance;
    double margin = integral ? Math.max(1 - 1e-6, PROOF_TOLERANCE * cost) : PROOF_TOLERANCE * cost;
    return total - margin + ROUNDING * total;
  }

  /** A computed bound made safe against rounding, and raised to a whole number where costs are. */
  public double safeBound(double bound) {
    double safe = Math.max(0, bound - 10 * ROUNDING * Math.abs(bound));
    return integral ? Math.max(0, Math.ceil(safe - 1e-6)) : safe;
  }

  private static boolean isMultiple(double weight, double step) {
    double steps = weight / step;
    return Math.abs(steps - Math.rint(steps)) <= 1e-12 * steps;
  }
}
