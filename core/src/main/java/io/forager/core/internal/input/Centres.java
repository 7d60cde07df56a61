package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.shape.Shape;
import io.forager.core.internal.shape.Wkt;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a column of well-known text into two of coordinates: those of each shape's centre. */
final class Centres {
  /** The header and the first geometry lie within so many rows. */
  private static final int ROWS_SEARCHED = 60;

  /** Never three, which could pass for thousands. */
  private static final int LEAST_DECIMALS = 4;

  private static final MathContext DIGITS = new MathContext(13);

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
          int header = row - 1;
          while (header > 0 && grid.isEmpty(header, column)) {
            header--;
          }
          List<Title> titles = grid.cells(header).stream().map(Title::of).toList();
          boolean isPlaced =
              grid.origin() != Grid.Origin.FEATURES
                  && new Header(grid, header, titles, schema, Coordinates.ALL, requests).matches()
                      > 1;
          return isPlaced || requests.ignoring(schema, titles.get(column)).isPresent()
              ? Optional.empty()
              : Optional.of(new Centres(grid, header, column));
        }
      }
    }
    return Optional.empty();
  }

  /** The grid with the two columns in place of the one. */
  Grid replace(boolean decimalComma) {
    List<Optional<Shape>> shapes =
        IntStream.range(header + 1, grid.rows()).mapToObj(this::shape).toList();
    boolean isGeographic = areDegrees(shapes);
    Grid.Builder cells = new Grid.Builder(grid.text().length());
    for (int row = 0; row < grid.rows(); row++) {
      List<String> pair = row == header ? titles(isGeographic) : List.of("", "");
      if (row > header && shapes.get(row - header - 1).isPresent()) {
        pair =
            Arrays.stream(shapes.get(row - header - 1).orElseThrow().centre(isGeographic))
                .mapToObj(coordinate -> numeral(coordinate, decimalComma))
                .toList();
      }
      for (int at = 0; at < grid.length(row); at++) {
        if (at == column) {
          pair.forEach(cells::add);
        } else if (row != header || !isCoordinate(at)) {
          cells.add(grid.cell(row, at));
        } else {
          cells.add("property " + grid.cell(row, at));
        }
      }
      cells.endRow(grid.lineNumber(row));
    }
    return cells.build(grid.name(), grid.origin());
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
    Degrees degrees = new Degrees();
    shapes.stream()
        .flatMap(Optional::stream)
        .flatMap(shape -> shape.positions().stream())
        .forEach(position -> degrees.add(position[0], position[1]));
    return degrees.areLikely()
        || IntStream.range(header, grid.rows())
            .anyMatch(row -> grid.cell(row, column).startsWith(Wkt.IN_DEGREES));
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
