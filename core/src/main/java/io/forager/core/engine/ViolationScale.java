package io.forager.core.engine;

import java.util.Arrays;
import java.util.List;

/**
 * Puts the constraints of one objective on one footing, so that a stress in pascals does not drown
 * a gap in metres. Each is measured against its median violation when it was first seen broken.
 */
final class ViolationScale {
  private final double[] typical;

  ViolationScale(int constraints) {
    typical = new double[constraints];
  }

  void learnFrom(List<Individual<double[]>> generation) {
    for (int constraint = 0; constraint < typical.length; constraint++) {
      if (typical[constraint] == 0) {
        typical[constraint] = medianViolation(generation, constraint);
      }
    }
  }

  double weigh(Individual<double[]> individual) {
    if (individual.violation == 0 || individual.violation == Double.POSITIVE_INFINITY) {
      return individual.violation;
    }
    double sum = 0;
    for (int constraint = 0; constraint < typical.length; constraint++) {
      sum +=
          typical[constraint] == 0 ? 0 : individual.figures[1 + constraint] / typical[constraint];
    }
    return sum;
  }

  private static double medianViolation(List<Individual<double[]>> generation, int constraint) {
    double[] broken = new double[generation.size()];
    int count = 0;
    for (Individual<double[]> individual : generation) {
      if (Double.isFinite(individual.violation) && individual.figures[1 + constraint] > 0) {
        broken[count++] = individual.figures[1 + constraint];
      }
    }
    Arrays.sort(broken, 0, count);
    return count == 0 ? 0 : broken[count / 2];
  }
}
