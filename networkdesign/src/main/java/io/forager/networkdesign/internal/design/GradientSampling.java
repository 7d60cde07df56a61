package io.forager.networkdesign.internal.design;

import java.util.ArrayList;
import java.util.List;

/**
 * Descends along kinks, where the set of used routes changes and no single gradient points
 * downhill. Each failed step adds the gradient beyond the kink to a bundle, and the shortest vector
 * in the bundle's hull gives the next direction.
 */
final class GradientSampling {
  private static final double FIRST_RADIUS = 1e-2;
  private static final double LAST_RADIUS = 1e-6;
  private static final int MOST_GRADIENTS = 12;
  private static final int HULL_ITERATIONS = 200;

  private GradientSampling() {}

  /** Descends until the radius has shrunk to nothing or so many steps were tried. */
  static Probe descend(Landscape landscape, Probe start, int mostSteps) {
    Probe here = start;
    List<double[]> bundle = new ArrayList<>(List.of(here.gradient));
    double radius = FIRST_RADIUS;
    int failures = 0;
    for (int step = 0; step < mostSteps && radius >= LAST_RADIUS; step++) {
      double[] shortest = shortestInHull(bundle.stream().map(here::inward).toList());
      double length = Math.sqrt(Vectors.dot(shortest, shortest));
      if (failures >= MOST_GRADIENTS / 2 || radius * length <= 1e-10 * Math.abs(here.value)) {
        radius /= 5;
        failures = 0;
        bundle = new ArrayList<>(List.of(here.gradient));
        continue;
      }
      Probe trial = landscape.at(here.stepped(-radius / length, shortest));
      if (trial == null) {
        break;
      }
      if (bundle.size() == MOST_GRADIENTS) {
        bundle.remove(0);
      }
      bundle.add(trial.gradient);
      if (trial.value < here.value - 0.01 * radius * length) {
        here = trial;
        radius *= failures == 0 ? 1.5 : 1;
        failures = 0;
      } else {
        failures++;
      }
    }
    return here;
  }

  /** Moves weight from the worst vector in use to the best, until the mix is shortest. */
  private static double[] shortestInHull(List<double[]> vectors) {
    double[] weights = new double[vectors.size()];
    weights[0] = 1;
    double[] mix = vectors.get(0).clone();
    for (int iteration = 0; iteration < HULL_ITERATIONS; iteration++) {
      double[] alignments =
          vectors.stream().mapToDouble(vector -> Vectors.dot(vector, mix)).toArray();
      int best = 0;
      int worst = -1;
      for (int at = 0; at < weights.length; at++) {
        best = alignments[at] < alignments[best] ? at : best;
        worst = weights[at] > 0 && (worst < 0 || alignments[at] > alignments[worst]) ? at : worst;
      }
      double advantage = alignments[worst] - alignments[best];
      if (advantage <= 1e-3 * Vectors.dot(mix, mix)) {
        break;
      }
      double[] edge = Vectors.minus(vectors.get(best), vectors.get(worst));
      double amount = Math.min(weights[worst], advantage / Vectors.dot(edge, edge));
      weights[worst] -= amount;
      weights[best] += amount;
      Vectors.add(mix, amount, edge);
    }
    return mix;
  }
}
