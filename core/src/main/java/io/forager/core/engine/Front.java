package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.front.Hypervolume;
import io.forager.core.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Feasible solutions of which none beats another in every objective, best in the first objective
 * first. It is empty if nothing feasible was found, and its {@link #result} then says why.
 *
 * @param <S> the solution
 */
public final class Front<S> {
  private final Result<S> result;
  private final List<String> names;
  private final List<Sense> senses;
  private final List<S> solutions;
  private final double[][] values;
  private final Table table;

  private Front(
      Result<S> result,
      Map<String, Sense> goals,
      List<S> solutions,
      double[][] values,
      Table table) {
    this.result = result;
    names = List.copyOf(goals.keySet());
    senses = List.copyOf(goals.values());
    this.solutions = List.copyOf(solutions);
    this.values = values;
    this.table = table;
  }

  /**
   * Makes a front, for a solver of your own: each solution has its objectives and a row of the
   * table.
   *
   * @param goals the name and sense of each objective, in the order of the map
   */
  public static <S> Front<S> of(
      Result<S> result,
      Map<String, Sense> goals,
      List<S> solutions,
      List<double[]> objectives,
      Table table) {
    Require.between(
        "number of objective vectors", objectives.size(), solutions.size(), solutions.size());
    Front<S> front =
        new Front<>(
            result,
            goals,
            solutions,
            objectives.stream().map(double[]::clone).toArray(double[][]::new),
            table);
    objectives.forEach(vector -> front.requireVector("a solution", vector));
    return front;
  }

  /** The solutions. */
  public List<S> solutions() {
    return solutions;
  }

  /** The objectives of the solution at an index, in the order in which they were declared. */
  public double[] objectives(int index) {
    return values[index].clone();
  }

  /** The story of the search, with the solution that was best in the first objective. */
  public Result<S> result() {
    return result;
  }

  /**
   * The table {@code front}, with a row for each solution, and {@code ranges}, with one for each
   * objective.
   */
  public List<Table> tables() {
    Table.Builder ranges = Table.builder("ranges", "objective", "sense", "best", "worst");
    for (int goal = 0; goal < senses.size() && values.length > 0; goal++) {
      int column = goal;
      Sense sense = senses.get(goal);
      double[] costs =
          Arrays.stream(values)
              .mapToDouble(vector -> sense.cost(vector[column]))
              .sorted()
              .toArray();
      ranges.row(
          names.get(goal), sense.name(), sense.cost(costs[0]), sense.cost(costs[costs.length - 1]));
    }
    return List.of(table, ranges.build());
  }

  /**
   * The volume that the front dominates, in the objectives' own units; more is better. It is exact,
   * and takes long from about eight objectives.
   *
   * @param reference the worst value of each objective that is still of interest
   */
  public double hypervolume(double... reference) {
    requireVector("the reference point", reference);
    return Hypervolume.of(
        Arrays.stream(values).map(this::costs).toArray(double[][]::new), costs(reference));
  }

  /**
   * The inverted generational distance: the mean distance from each point of a known front to the
   * nearest solution, in the objectives' own units. Less is better, and an empty front's is
   * infinite.
   */
  public double igd(List<double[]> known) {
    Require.atLeast("number of reference points", known.size(), 1);
    double sum = 0;
    for (double[] target : known) {
      requireVector("a reference point", target);
      sum +=
          Arrays.stream(values)
              .mapToDouble(vector -> MathArrays.distance(vector, target))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
    }
    return sum / known.size();
  }

  private double[] costs(double[] vector) {
    return IntStream.range(0, vector.length)
        .mapToDouble(goal -> senses.get(goal).cost(vector[goal]))
        .toArray();
  }

  private void requireVector(String name, double[] vector) {
    if (vector.length != senses.size() || !Arrays.stream(vector).allMatch(Double::isFinite)) {
      throw new InputException(
          name
              + " is "
              + Arrays.toString(vector)
              + "; give "
              + senses.size()
              + " finite numbers, one for each objective");
    }
  }

  @Override
  public String toString() {
    return "a front of "
        + Words.count(solutions.size(), "solution")
        + " ("
        + result.stopReason()
        + " after "
        + result.evaluations()
        + " evaluations)";
  }
}
