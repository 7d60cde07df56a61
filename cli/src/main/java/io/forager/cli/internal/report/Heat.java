package io.forager.cli.internal.report;

import java.util.Arrays;
import java.util.List;

/** A value over a grid, shown by colour. */
public final class Heat extends Chart {
  private final long cells;

  /** Shows {@code values[column][row]}; NaN leaves a cell blank. */
  public Heat(
      String title,
      String horizontal,
      String vertical,
      List<String> columns,
      List<String> rows,
      double[][] values) {
    super("heat", title, horizontal, vertical);
    set("columns", columns);
    set("rows", rows);
    set("values", values);
    cells = Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite).count();
  }

  @Override
  boolean isWorthDrawing() {
    return cells > 1;
  }
}
