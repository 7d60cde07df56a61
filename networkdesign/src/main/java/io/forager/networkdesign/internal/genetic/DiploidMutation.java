package io.forager.networkdesign.internal.genetic;

import io.forager.core.genome.Mutation;
import io.forager.core.internal.operator.PolarSteps;
import java.util.random.RandomGenerator;

/**
 * The other readings of the paper's mutation, for comparing them with the core's.
 *
 * @param textbookModulus the modulus moves either way within half the range, unlike equation 24
 * @param printedAngle the angle's step grows, as equation 27 is printed
 * @param perPair the rate picks one gene for each pair of offspring: half of it for each child
 */
public record DiploidMutation(boolean textbookModulus, boolean printedAngle, boolean perPair) {
  /** The mutation of one generation, for genes with these bounds. */
  public Mutation<double[][]> at(PolarSteps steps, double[] lower, double[] upper) {
    return (genome, rate, random) -> {
      int only = perPair ? random.nextInt(lower.length) : 0;
      boolean changed = false;
      for (int gene = only; gene < (perPair ? only + 1 : lower.length); gene++) {
        if (random.nextDouble() < (perPair ? rate / 2 : rate)) {
          genome[0][gene] = modulus(steps, genome[0][gene], upper[gene] - lower[gene], random);
          genome[1][gene] = angle(steps, genome[1][gene], random);
          changed = true;
        }
      }
      return changed;
    };
  }

  private double modulus(PolarSteps steps, double modulus, double width, RandomGenerator random) {
    if (!textbookModulus) {
      return steps.modulus(modulus, width, random);
    }
    return modulus
        + steps.modulusShare(random) * (random.nextBoolean() ? width / 2 - modulus : -modulus);
  }

  private double angle(PolarSteps steps, double angle, RandomGenerator random) {
    if (!printedAngle) {
      return steps.angle(angle, random);
    }
    return PolarSteps.turn(
        angle, 1 - random.nextDouble() * Math.pow(1 - steps.progress(), steps.shape()), random);
  }
}
