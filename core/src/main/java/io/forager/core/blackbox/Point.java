package io.forager.core.blackbox;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value for every variable of a {@link BlackBoxProblem} and, once evaluated, its figures. Points
 * are immutable, and equal if their values are. The serial form serves only to cross a cluster.
 */
public final class Point implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double[] UNEVALUATED = {};

  final Declaration declared;
  final double[] genes;

  /** In the order of declaration. All are NaN after a failed evaluation. */
  final double[] figures;

  private final long seed;

  Point(Declaration declared, double[] genes, long seed) {
    this(declared, genes, seed, UNEVALUATED);
  }

  Point(Declaration declared, double[] genes, long seed, double[] figures) {
    this.declared = declared;
    this.genes = genes;
    this.seed = seed;
    this.figures = figures;
  }

  /** The value of a real variable. */
  public double real(String name) {
    return genes[declared.variable(name, Variable.Type.REAL).first()];
  }

  /** The value of a whole variable. */
  public int integer(String name) {
    return (int) genes[declared.variable(name, Variable.Type.INTEGER).first()];
  }

  /** The option chosen. */
  public String choice(String name) {
    Variable variable = declared.variable(name, Variable.Type.CHOICE);
    return variable.options().get((int) genes[variable.first()]);
  }

  /** The values of an array of real variables, as a new array. */
  public double[] reals(String name) {
    return slice(declared.variable(name, Variable.Type.REALS));
  }

  /** The values of an array of whole variables, as a new array. */
  public int[] integers(String name) {
    return Arrays.stream(slice(declared.variable(name, Variable.Type.INTEGERS)))
        .mapToInt(gene -> (int) gene)
        .toArray();
  }

  /** Every variable by name, as a number, an option or a list of numbers. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Variable variable : declared.variables) {
      List<Object> cells = variable.cells(genes).toList();
      values.put(variable.name(), variable.isArray() ? cells : cells.get(0));
    }
    return Collections.unmodifiableMap(values);
  }

  /** The seed for any random numbers that this evaluation needs. */
  public long seed() {
    return seed;
  }

  /** An objective or a constrained figure, as the solver's evaluation of this point gave it. */
  public double figure(String name) {
    int place = declared.figureNames().indexOf(name);
    if (place < 0) {
      throw Misuse.of(
          "figure "
              + Words.quote(name)
              + " is unknown; "
              + Words.suggest(name, declared.figureNames()));
    }
    requireEvaluated();
    return figures[place];
  }

  /** A sentence for each constraint that this point broke when the solver evaluated it. */
  public List<String> violations() {
    requireEvaluated();
    if (hasFailed()) {
      return List.of("the evaluation failed");
    }
    return IntStream.range(0, figures.length)
        .filter(place -> declared.figures.get(place).violation(figures[place]) > 0)
        .mapToObj(place -> declared.figures.get(place).describeBreach(figures[place]))
        .toList();
  }

  Point with(double[] itsFigures) {
    return new Point(declared, genes, seed, itsFigures);
  }

  boolean hasFailed() {
    return Double.isNaN(figures[0]);
  }

  Stream<Object> cells() {
    return declared.variables.stream().flatMap(variable -> variable.cells(genes));
  }

  double[] objectives() {
    return Arrays.copyOf(scores(), declared.senses.size());
  }

  /** The figures as an engine wants them: the objectives, then the violations. */
  double[] scores() {
    double[] scores = new double[figures.length];
    for (int slot = 0; slot < scores.length; slot++) {
      int place = declared.enginePlaces[slot];
      if (slot < declared.senses.size()) {
        scores[slot] =
            hasFailed() ? declared.senses.get(slot).cost(Double.POSITIVE_INFINITY) : figures[place];
      } else {
        scores[slot] = declared.figures.get(place).violation(figures[place]);
      }
    }
    return scores;
  }

  Verdict verdict() {
    return Verdict.of(scores()[0], 0, violations());
  }

  private double[] slice(Variable variable) {
    return Arrays.copyOfRange(genes, variable.first(), variable.first() + variable.count());
  }

  private void requireEvaluated() {
    if (figures.length == 0) {
      throw Misuse.of(
          "this point has no figures yet; take them from a solver's result, or from"
              + " problem.figures(point)");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && Arrays.equals(genes, point.genes)
        && declared.variables.equals(point.declared.variables);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(genes);
  }

  @Override
  public String toString() {
    Map<String, Object> all = new LinkedHashMap<>(values());
    for (int place = 0; place < figures.length; place++) {
      all.put(declared.figures.get(place).name(), figures[place]);
    }
    return all.toString();
  }
}
