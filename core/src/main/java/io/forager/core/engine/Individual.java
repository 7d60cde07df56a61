package io.forager.core.engine;

import io.forager.core.genome.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** A genome with its cost, which is the objective turned so that lower is better. */
final class Individual<G> {
  private static final double[] NONE = {};

  G genome;

  /** NaN until evaluated. */
  double cost = Double.NaN;

  /** The sum over the constraints. Above 0, the cost is infinite. */
  double violation;

  /**
   * Each objective as a cost, then each violation. Empty where the cost says all. Never changed.
   */
  double[] figures = NONE;

  boolean dueForLocalSearch;

  Individual(G genome) {
    this.genome = genome;
  }

  boolean isEvaluated() {
    return !Double.isNaN(cost);
  }

  void markChanged() {
    cost = Double.NaN;
  }

  void become(Individual<G> other, Encoding<G> encoding) {
    genome = encoding.copyInto(other.genome, genome);
    takeScore(other);
  }

  Individual<G> copy(UnaryOperator<G> copier) {
    Individual<G> copy = new Individual<>(copier.apply(genome));
    copy.takeScore(this);
    return copy;
  }

  private void takeScore(Individual<G> other) {
    cost = other.cost;
    violation = other.violation;
    figures = other.figures;
  }

  /** Ranks it behind every genome that has a finite score. */
  void ruleOut() {
    cost = Double.POSITIVE_INFINITY;
    violation = Double.POSITIVE_INFINITY;
  }

  /** The first objective as a cost, even where constraints are broken. */
  double uncheckedCost() {
    return figures.length == 0 || violation == Double.POSITIVE_INFINITY ? cost : figures[0];
  }

  /** Deb's rules: the lesser violation wins, and between feasible genomes the lower cost. */
  boolean beats(Individual<G> other) {
    return violation == other.violation ? cost < other.cost : violation < other.violation;
  }

  /** The genomes that the caller gave, then random ones up to the count. */
  static <G> List<Individual<G>> founders(
      int count, List<G> starts, Encoding<G> encoding, RandomGenerator random) {
    starts.forEach(encoding::validate);
    List<Individual<G>> founders = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      G genome = index < starts.size() ? encoding.copy(starts.get(index)) : encoding.random(random);
      founders.add(new Individual<>(genome));
    }
    return founders;
  }

  /** Individuals whose genomes wait to be overwritten. */
  static <G> List<Individual<G>> spares(int count, G model, Encoding<G> encoding) {
    List<Individual<G>> spares = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      spares.add(new Individual<>(encoding.copy(model)));
    }
    return spares;
  }
}
