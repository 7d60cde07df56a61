package io.forager.lotsizing.internal.format;

import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Row;
import io.forager.lotsizing.internal.model.Draft;
import io.forager.lotsizing.internal.model.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gathers the figures of table rows, where a row that names more of product, place and period wins.
 */
final class Figures {
  private final int periods;
  private final Map<List<Object>, Cells> rows = new LinkedHashMap<>();

  /** A rank of 0 means that no row has given that period. */
  private record Cells(Term term, int product, int place, double[] values, int[] ranks) {}

  /** The products, places and periods that a row speaks of, and how narrowly it names them. */
  record Scope(int[] products, int[] places, int[] periods, int rank) {}

  Figures(int periods) {
    this.periods = periods;
  }

  /** Notes a cell's figure, if it is filled. Two rows of one rank may not disagree. */
  void note(Term term, Row row, Column column, Scope scope) {
    if (row.has(column)) {
      note(
          term,
          term == Term.LANE_FIXED_COST ? row.number(column) : row.nonNegative(column),
          scope,
          () -> row.fault(column, "differs from an earlier row for the same case; keep one"));
    }
  }

  void note(Term term, double value, Scope scope, Runnable onClash) {
    for (int product : scope.products()) {
      for (int place : scope.places()) {
        Cells cells =
            rows.computeIfAbsent(
                List.of(term, product, place),
                key -> new Cells(term, product, place, new double[periods], new int[periods]));
        for (int period : scope.periods()) {
          if (cells.ranks()[period] == scope.rank() && cells.values()[period] != value) {
            onClash.run();
          } else if (cells.ranks()[period] < scope.rank()) {
            cells.ranks()[period] = scope.rank();
            cells.values()[period] = value;
          }
        }
      }
    }
  }

  void addTo(Draft draft) {
    for (Cells cells : rows.values()) {
      double[] values =
          IntStream.range(0, periods)
              .mapToDouble(
                  period ->
                      cells.ranks()[period] > 0 ? cells.values()[period] : cells.term().absent())
              .toArray();
      draft.set(cells.term(), cells.product(), cells.place(), values);
    }
  }
}
