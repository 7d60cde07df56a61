package io.forager.networkdesign.internal.format;

import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;

/** The optional cells of a row. GMNS may write an empty one as NaN. */
record Cells(Row row, boolean isGmns) {
  boolean has(Column column) {
    return !text(column).isEmpty();
  }

  /** Empty if the cell is. */
  String text(Column column) {
    String text = row.text(column, "");
    return isGmns && text.equalsIgnoreCase("NaN") ? "" : text;
  }

  /** NaN if the cell is empty. */
  double number(Column column) {
    return has(column) ? row.number(column) : Double.NaN;
  }

  /** NaN if the cell is empty. */
  double nonNegative(Column column) {
    return has(column) ? row.nonNegative(column) : Double.NaN;
  }

  boolean flag(Column column, boolean fallback) {
    return has(column) ? row.flag(column, fallback) : fallback;
  }

  boolean isInfinite(Column column) {
    String text = text(column);
    return text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity");
  }
}
