package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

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

  /** Says that this direction has no route of its own, so that it goes by way of other sites. */
  public void close(int from, int to) {
    set(from, to, Double.POSITIVE_INFINITY);
  }

  /** Whether some leg among so many sites is given one way only. */
  public boolean borrowsALeg(int sites) {
    return anyPair(sites, (from, to) -> has(from, to) != has(to, from));
  }

  /** Whether some leg is given both ways. */
  public boolean hasALegBothWays() {
    return anyPair(rows.size(), (from, to) -> has(from, to) && has(to, from));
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
    double[][] detours = matrix.clone();
    Arrays.setAll(detours, from -> withDetours(matrix, from, ids));
    return detours;
  }

  /** A row with each closed leg replaced by the shortest way round, by Dijkstra's method. */
  private static double[] withDetours(double[][] matrix, int from, Ids ids) {
    double[] direct = matrix[from];
    if (Arrays.stream(direct).allMatch(Double::isFinite)) {
      return direct;
    }
    double[] shortest = direct.clone();
    boolean[] settled = new boolean[direct.length];
    for (int round = 0; round < direct.length; round++) {
      int nearest = -1;
      for (int site = 0; site < direct.length; site++) {
        nearest =
            !settled[site] && (nearest < 0 || shortest[site] < shortest[nearest]) ? site : nearest;
      }
      if (shortest[nearest] == Double.POSITIVE_INFINITY) {
        throw new InputException(
            "there is no route from %s to %s, even by way of other sites; give one, or take the site out"
                .formatted(Words.quote(ids.get(from)), Words.quote(ids.get(nearest))));
      }
      settled[nearest] = true;
      for (int site = 0; site < direct.length; site++) {
        shortest[site] = Math.min(shortest[site], shortest[nearest] + matrix[nearest][site]);
      }
    }
    Arrays.setAll(shortest, site -> Double.isFinite(direct[site]) ? direct[site] : shortest[site]);
    return shortest;
  }

  private static boolean anyPair(int sites, BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, sites)
        .anyMatch(from -> IntStream.range(0, from).anyMatch(to -> test.test(from, to)));
  }

  private double get(int from, int to) {
    return from < rows.size() && to < rows.get(from).length ? rows.get(from)[to] : Double.NaN;
  }
}
