package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Distances or travel times as far as they were given. A leg given one way serves both. */
public final class LegMatrix {
  private final List<double[]> rows = new ArrayList<>();

  /** Whether no leg was given. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Whether this very direction was given. */
  public boolean has(int from, int to) {
    return !Double.isNaN(get(from, to));
  }

  void set(int from, int to, double value) {
    while (rows.size() <= from) {
      rows.add(new double[0]);
    }
    int known = rows.get(from).length;
    if (known <= to) {
      rows.set(from, Arrays.copyOf(rows.get(from), Math.max(to + 1, known * 3 / 2)));
      Arrays.fill(rows.get(from), known, rows.get(from).length, Double.NaN);
    }
    rows.get(from)[to] = value;
  }

  void addAll(LegMatrix other) {
    other.rows.forEach(row -> rows.add(row.clone()));
  }

  /** The whole matrix, or an error that names the first leg that is missing. */
  double[][] complete(String what, Ids ids) {
    double[][] matrix = new double[ids.size()][ids.size()];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; to < matrix.length; to++) {
        matrix[from][to] = from == to ? 0 : has(from, to) ? get(from, to) : get(to, from);
        if (Double.isNaN(matrix[from][to])) {
          throw new InputException(
              "the "
                  + what
                  + " between "
                  + Words.quote(ids.get(from))
                  + " and "
                  + Words.quote(ids.get(to))
                  + " is missing from the matrix; give one for every pair of sites");
        }
      }
    }
    return matrix;
  }

  private double get(int from, int to) {
    return from < rows.size() && to < rows.get(from).length ? rows.get(from)[to] : Double.NaN;
  }
}
