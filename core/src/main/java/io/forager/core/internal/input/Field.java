package io.forager.core.internal.input;

import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.output.CsvText;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One column of a file, and what has been done with it. */
final class Field {
  final int position;
  final Title title;

  /** The rows whose empty cell was filled with a default that is in doubt. */
  final BitSet gaps = new BitSet();

  double gapFiller;
  boolean used;

  /** What follows from its not being read, where a reader has said so. */
  String consequence = "";

  @Nullable Meter meter;
  private int lastRow = -1;
  private String lastText = "";

  Field(int position, Title title) {
    this.position = position;
    this.title = title;
  }

  /** What the receipt calls it. */
  String label() {
    return title.text().isEmpty() ? Integer.toString(position + 1) : title.text();
  }

  /** A cell's text. A matrix asks for its row's label once for every cell, so the last is kept. */
  String text(Grid grid, int row) {
    if (row != lastRow) {
      lastRow = row;
      lastText = CsvText.restore(grid.cell(row, position));
    }
    return lastText;
  }
}
