package io.forager.lotsizing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Gathers the figures of rows, where a row that names more of product, place and period wins. */
final class Figures {
  private final int periods;
  private final Map<Owner, Cells> rows = new LinkedHashMap<>();
  private final List<Runnable> gaps = new ArrayList<>();

  private record Owner(Term term, int product, int place) {}

  /** A rank of 0 means that no row has given that period. */
  private record Cells(double[] values, int[] ranks) {}

  /** The products, places and periods that a row speaks of, and how narrowly it names them. */
  record Scope(int[] products, int[] places, int[] periods, int rank) {
    private static final int DEFAULT_RANK = 1;

    /** A period is narrower than a year, that than a product, and that than a place. */
    static int rankOf(boolean... namedFromNarrowest) {
      int rank = 1;
      for (boolean named : namedFromNarrowest) {
        rank = 2 * rank + (named ? 1 : 0);
      }
      return rank;
    }

    /** The same cases in every period, for a figure that cannot change. */
    Scope always(int count) {
      return new Scope(products, places, IntStream.range(0, count).toArray(), rank);
    }

    /** The same cases, for a figure that any row overrides. */
    Scope asDefault() {
      return new Scope(products, places, periods, DEFAULT_RANK);
    }
  }

  Figures(int periods) {
    this.periods = periods;
  }

  /** Notes a cell's figure. Two rows of one rank may not disagree. */
  void note(Term term, double value, Scope scope, Row row, Column column) {
    merge(
        term,
        value,
        scope,
        (earlier, later) -> {
          if (earlier != later) {
            row.fault(column, "differs from an earlier row for the same case; keep one");
          }
          return earlier;
        });
  }

  /** Notes a figure that is combined with any of the same rank. */
  void merge(Term term, double value, Scope scope, DoubleBinaryOperator combination) {
    for (int product : scope.products()) {
      for (int place : scope.places()) {
        Cells cells =
            rows.computeIfAbsent(
                new Owner(term, product, place),
                key -> new Cells(new double[periods], new int[periods]));
        for (int period : scope.periods()) {
          if (cells.ranks()[period] == scope.rank()) {
            cells.values()[period] = combination.applyAsDouble(cells.values()[period], value);
          } else if (cells.ranks()[period] < scope.rank()) {
            cells.ranks()[period] = scope.rank();
            cells.values()[period] = value;
          }
        }
      }
    }
  }

  /** Notes an empty cell, which draws a warning unless another row fills it. */
  void noteGap(Term term, Scope scope, Sheet sheet, Row row, Column column) {
    gaps.add(
        () -> {
          if (!isGiven(term, scope)
              && rows.keySet().stream().anyMatch(owner -> owner.term() == term)) {
            sheet
                .receipt()
                .doubt(
                    row.place(),
                    "column " + sheet.title(column),
                    "the empty cell is taken as " + Words.number(term.absent()),
                    "fill it in");
          }
        });
  }

  void addTo(InstanceBuilder builder) {
    gaps.forEach(Runnable::run);
    rows.forEach(
        (owner, cells) ->
            builder.set(owner.term(), owner.product(), owner.place(), values(owner, cells)));
  }

  /** Sets figures that were noted for no product in particular. */
  void addTo(InstanceBuilder builder, SharedTerm term) {
    rows.forEach((owner, cells) -> builder.set(term, owner.place(), values(owner, cells)));
  }

  private double[] values(Owner owner, Cells cells) {
    return IntStream.range(0, periods)
        .mapToDouble(
            period -> cells.ranks()[period] > 0 ? cells.values()[period] : owner.term().absent())
        .toArray();
  }

  private boolean isGiven(Term term, Scope scope) {
    for (int product : scope.products()) {
      for (int place : scope.places()) {
        Cells cells = rows.get(new Owner(term, product, place));
        if (cells == null
            || Arrays.stream(scope.periods()).anyMatch(period -> cells.ranks()[period] == 0)) {
          return false;
        }
      }
    }
    return true;
  }
}
