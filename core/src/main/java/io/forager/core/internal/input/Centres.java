package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.shape.Shape;
import io.forager.core.internal.shape.Wkt;
import io.forager.core.internal.text.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a column of well-known text into two of coordinates: those of each shape's centre. */
final class Centres {
  /** The header and the first geometry lie within so many rows. */
  private static final int ROWS_SEARCHED = 60;

  /** Never three, which could pass for thousands. */
  private static final int LEAST_DECIMALS = 4;

  private static final MathContext DIGITS = new MathContext(13);

  /** Five decimals of a degree are a metre. */
  private static final double SAME_WITHIN = 1e-5;

  private final Grid grid;
  private final int header;
  private final int column;

  private Centres(Grid grid, int header, int column) {
    this.grid = grid;
    this.header = header;
    this.column = column;
  }

  /** Finds such a column, unless a delimited table has coordinates of its own. */
  static Optional<Centres> in(Grid grid, Requests requests, TableSchema schema) {
    for (int row = 1; row < Math.min(grid.rows(), ROWS_SEARCHED); row++) {
      for (int column = 0; column < grid.length(row); column++) {
        if (Wkt.kindOf(grid.cell(row, column))
            .filter(kind -> kind != Shape.Kind.LINE)
            .isPresent()) {
          return above(grid, row, column, requests, schema)
              .filter(centres -> centres.areWanted(requests, schema));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The column under the likeliest header above its first geometry. That is not always the nearest,
   * since the first rows may be spoilt. A column without a title is not read.
   */
  private static Optional<Centres> above(
      Grid grid, int row, int column, Requests requests, TableSchema schema) {
    return IntStream.range(0, row)
        .filter(header -> !grid.isEmpty(header, column))
        .mapToObj(header -> new Centres(grid, header, column))
        .min(
            Comparator.comparingLong(
                    (Centres centres) -> -centres.matches(schema.columns(), requests, schema))
                .thenComparingInt(centres -> -grid.width(centres.header))
                .thenComparingInt(centres -> centres.header));
  }

  private boolean areWanted(Requests requests, TableSchema schema) {
    boolean isPlaced =
        grid.origin() != Grid.Origin.FEATURES && matches(Coordinates.ALL, requests, schema) > 1;
    return !isPlaced && requests.ignoring(schema, Title.of(grid.cell(header, column))).isEmpty();
  }

  private long matches(List<Column> columns, Requests requests, TableSchema schema) {
    List<Title> titles = grid.cells(header).stream().map(Title::of).toList();
    return new Header(grid, header, titles, schema, columns, requests).matches();
  }

  /** The grid with the two columns in place of the one. */
  Grid replace(boolean decimalComma) {
    List<Optional<Shape>> shapes =
        IntStream.range(header + 1, grid.rows()).mapToObj(this::shape).toList();
    boolean isGeographic = areDegrees(shapes);
    List<Optional<double[]>> centres =
        shapes.stream().map(shape -> shape.map(known -> known.centre(isGeographic))).toList();
    Set<Integer> copies =
        IntStream.range(0, grid.length(header))
            .filter(at -> at != column && isCoordinate(at) && repeats(at, centres))
            .boxed()
            .collect(Collectors.toSet());
    Grid.Builder cells = new Grid.Builder(grid.text().length());
    for (int row = 0; row < grid.rows(); row++) {
      List<String> pair = row == header ? titles(isGeographic) : List.of("", "");
      if (row > header && centres.get(row - header - 1).isPresent()) {
        pair =
            Arrays.stream(centres.get(row - header - 1).orElseThrow())
                .mapToObj(coordinate -> numeral(coordinate, decimalComma))
                .toList();
      }
      for (int at = 0; at < grid.length(row); at++) {
        if (at == column) {
          pair.forEach(cells::add);
        } else if (!copies.contains(at)) {
          cells.add((row == header && isCoordinate(at) ? "property " : "") + grid.cell(row, at));
        }
      }
      cells.endRow(grid.lineNumber(row));
    }
    return cells.build(grid.name(), grid.origin());
  }

  /** A GIS keeps the columns from which it made its points, and they say nothing new. */
  private boolean repeats(int position, List<Optional<double[]>> centres) {
    return IntStream.range(0, 2)
        .anyMatch(
            axis ->
                IntStream.range(0, centres.size())
                    .allMatch(at -> holds(header + 1 + at, position, centres.get(at), axis)));
  }

  private boolean holds(int row, int position, Optional<double[]> centre, int axis) {
    double figure = Numerals.plain(grid.cell(row, position));
    return centre.filter(known -> Math.abs(known[axis] - figure) <= SAME_WITHIN).isPresent();
  }

  private boolean isCoordinate(int position) {
    Title title = Title.of(grid.cell(header, position));
    return Coordinates.ALL.stream()
        .flatMap(known -> known.names().stream())
        .anyMatch(title::isCalled);
  }

  private Optional<Shape> shape(int row) {
    String text = grid.cell(row, column);
    Optional<Shape> shape = Wkt.parse(text).filter(parsed -> parsed.kind() != Shape.Kind.LINE);
    if (shape.isEmpty() && !text.isEmpty()) {
      throw new InputException(
          "%s, %s %s, column %s: %s is no whole point or polygon; give one such as POINT (1.52 42.51)"
              .formatted(
                  grid.name(),
                  grid.origin().rowNoun(),
                  grid.lineNumber(row),
                  grid.cell(header, column),
                  Words.quote(text)));
    }
    return shape;
  }

  /** Plain well-known text names no coordinate system, so its numbers must tell. */
  private boolean areDegrees(List<Optional<Shape>> shapes) {
    Optional<String> system =
        IntStream.range(header + 1, grid.rows())
            .mapToObj(row -> Wkt.systemOf(grid.cell(row, column)))
            .flatMap(Optional::stream)
            .findFirst();
    if (system.isPresent()) {
      return Degrees.areUnitOf(system.get());
    }
    Degrees degrees = new Degrees();
    shapes.stream()
        .flatMap(Optional::stream)
        .flatMap(shape -> shape.positions().stream())
        .forEach(position -> degrees.add(position[0], position[1]));
    return degrees.areLikely();
  }

  private static List<String> titles(boolean isGeographic) {
    return isGeographic ? List.of("lon", "lat") : List.of("x", "y");
  }

  private static String numeral(double coordinate, boolean decimalComma) {
    BigDecimal rounded = BigDecimal.valueOf(coordinate).round(DIGITS);
    String text = rounded.setScale(Math.max(LEAST_DECIMALS, rounded.scale())).toPlainString();
    return decimalComma ? text.replace('.', ',') : text;
  }
}
