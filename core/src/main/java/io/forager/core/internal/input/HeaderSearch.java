package io.forager.core.internal.input;

import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header among the first rows of a grid, and with it the table's layout. */
final class HeaderSearch {
  /** How many filled rows of titles and notes may stand above the header. */
  private static final int MOST_TITLE_ROWS = 30;

  final Grid grid;
  private final int candidates;
  private final Map<Integer, List<Title>> titlesByRow = new HashMap<>();

  /** A header, and whether the values of one column run across it. */
  record Found(Header header, boolean isCrosstab) {}

  HeaderSearch(Grid grid) {
    this.grid = grid;
    candidates = Math.min(grid.rows(), MOST_TITLE_ROWS + 1);
  }

  Found find(TableSchema schema, Requests requests) {
    Header longHeader = likeliest(schema, schema.columns(), requests);
    if (schema.layout() == TableSchema.Layout.WIDE
        && !longHeader.has(schema.across())
        && !longHeader.has(schema.value())) {
      return new Found(likeliest(schema, besideTheCells(schema), requests), true);
    }
    if (schema.layout() == TableSchema.Layout.MATRIX_ONLY
        || (schema.layout() == TableSchema.Layout.MATRIX && axesIn(longHeader, schema) < 2)) {
      return new Found(matrixHeader(schema, requests), true);
    }
    return new Found(longHeader, false);
  }

  /** The complete header with the most columns, or failing that the nearest miss. */
  private Header likeliest(TableSchema schema, List<Column> wanted, Requests requests) {
    Header likeliest = header(firstFullRow(), schema, wanted, requests);
    for (int row = 0; row < candidates && !wanted.isEmpty(); row++) {
      Header header = header(row, schema, wanted, requests);
      boolean better =
          header.isComplete() == likeliest.isComplete()
              ? header.matches() > likeliest.matches()
              : header.isComplete();
      likeliest = better ? header : likeliest;
    }
    return likeliest;
  }

  /** The labels of a matrix stand in its first column with anything in it, titled or not. */
  private Header matrixHeader(TableSchema schema, Requests requests) {
    int row = firstFullRow();
    List<Column> wanted =
        besideTheCells(schema).stream()
            .filter(column -> !column.name().equals(schema.down().name()))
            .map(Column::optional)
            .toList();
    Header header = header(row, schema, wanted, requests);
    int labels =
        IntStream.range(0, header.width())
            .filter(at -> !header.isIgnored(at))
            .filter(
                at ->
                    IntStream.range(row + 1, grid.rows())
                        .anyMatch(below -> !grid.isEmpty(below, at)))
            .findFirst()
            .orElse(0);
    // A data frame puts its row numbers before the labels.
    boolean numbered =
        labels + 1 < header.width()
            && header.isSpare(labels + 1)
            && !isCalled(header.titles.get(labels), schema.down())
            && header.titles.get(labels + 1).isCalled(schema.down().name());
    header.place(schema.down(), numbered ? labels + 1 : labels);
    return header;
  }

  private int firstFullRow() {
    int usualWidth = grid.width(candidates - 1);
    return IntStream.range(0, candidates)
        .filter(row -> grid.width(row) >= usualWidth)
        .findFirst()
        .orElse(0);
  }

  private Header header(int row, TableSchema schema, List<Column> wanted, Requests requests) {
    List<Title> titles =
        titlesByRow.computeIfAbsent(row, key -> grid.cells(row).stream().map(Title::of).toList());
    return new Header(grid, row, titles, schema, wanted, requests);
  }

  private static List<Column> besideTheCells(TableSchema schema) {
    List<String> left = List.of(schema.across().name(), schema.value().name());
    return schema.columns().stream().filter(column -> !left.contains(column.name())).toList();
  }

  private static long axesIn(Header header, TableSchema schema) {
    return Stream.of(schema.down(), schema.across(), schema.value()).filter(header::has).count();
  }

  private static boolean isCalled(Title title, Column column) {
    return column.names().stream().anyMatch(title::isCalled);
  }
}
