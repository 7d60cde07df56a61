package io.forager.core.internal.operator;

import java.util.random.RandomGenerator;

/** The shrinking steps of the diploid mutation (Dinu and Bordea, equations 24 to 27). */
public record PolarSteps(double shape, double progress) {
  /** Equation 24 as printed: both branches raise the modulus while it is below the width. */
  public double modulus(double modulus, double width, RandomGenerator random) {
    double share = modulusShare(random);
    return modulus + share * (random.nextBoolean() ? width - modulus : modulus);
  }

  /** The share of its room that a modulus moves. */
  public double modulusShare(RandomGenerator random) {
    return Math.pow(random.nextDouble() * (1 - progress), shape);
  }

  /** Turns an angle by Michalewicz's shrinking share of a half circle. */
  public double angle(double angle, RandomGenerator random) {
    return turn(angle, 1 - Math.pow(random.nextDouble(), Math.pow(1 - progress, shape)), random);
  }

  /** Turns an angle either way by a share of a half circle, within one full circle. */
  public static double turn(double angle, double share, RandomGenerator random) {
    return random.nextBoolean()
        ? Math.max(angle - Math.PI * share, 0)
        : Math.min(angle + Math.PI * share, 2 * Math.PI);
  }
}
