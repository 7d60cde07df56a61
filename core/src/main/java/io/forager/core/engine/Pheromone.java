package io.forager.core.engine;

import io.forager.core.internal.check.Require;
import java.util.Arrays;

/** The table that a colony's ants share, with the choice weights worked out once per iteration. */
final class Pheromone implements Trail.Marker {
  private final Rule rule;
  private final double[] levels;
  private final double[] attractions;
  private final double[] weights;
  private double deposit;
  private double floor;

  /** How the table starts, fades and steers. */
  record Rule(
      double initial, double evaporation, double least, double most, double alpha, double beta) {}

  Pheromone(Trail<?> trail, Rule rule) {
    this.rule = rule;
    levels = new double[trail.components()];
    attractions = new double[levels.length];
    weights = new double[levels.length];
    floor = rule.least();
    reset();
    Arrays.setAll(
        attractions,
        component ->
            Math.pow(
                Require.nonNegative("a component's visibility", trail.visibility(component)),
                rule.beta()));
    settle();
  }

  double level(int component) {
    return levels[component];
  }

  double weight(int component) {
    return weights[component];
  }

  void setFloor(double least) {
    floor = least;
  }

  void reset() {
    Arrays.fill(levels, rule.initial());
  }

  void evaporate() {
    for (int component = 0; component < levels.length; component++) {
      levels[component] *= 1 - rule.evaporation();
    }
  }

  <G> void deposit(Trail<G> trail, G solution, double amount) {
    deposit = Require.nonNegative("pheromone deposit", amount);
    trail.mark(solution, this);
  }

  @Override
  public void lay(int component, double share) {
    levels[component] += deposit * share;
  }

  /** Applies the bounds and refreshes the weights. */
  void settle() {
    double alpha = rule.alpha();
    double most = rule.most();
    // Arithmetic on subnormal numbers is many times slower, and unused trails fade into them.
    double faded = Math.max(floor, 1e-100);
    for (int component = 0; component < levels.length; component++) {
      double level = levels[component] > most ? most : levels[component];
      levels[component] = level < faded ? floor : level;
      double steer = alpha == 1 ? levels[component] : Math.pow(levels[component], alpha);
      weights[component] = steer * attractions[component];
    }
  }
}
