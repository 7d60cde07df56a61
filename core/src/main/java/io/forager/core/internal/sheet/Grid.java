package io.forager.core.internal.sheet;

import java.util.List;

/**
 * The cells of one CSV file or worksheet, without its blank rows.
 *
 * @param name what messages call it
 */
record Grid(String name, Origin origin, List<Line> lines) {
  static final int MOST_COLUMNS = 100_000;

  /** Where the cells came from, which says something about their numbers. */
  enum Origin {
    COMMAS_OR_TABS,
    /** Usual where the comma is the decimal mark. */
    SEMICOLONS,
    WORKBOOK
  }

  /** One row, with the number that an editor shows for it. */
  record Line(int number, String[] cells) {
    String cell(int index) {
      return index >= 0 && index < cells.length ? cells[index] : "";
    }

    /** The number of cells up to the last filled one. */
    int width() {
      int width = cells.length;
      while (width > 0 && cells[width - 1].isEmpty()) {
        width--;
      }
      return width;
    }
  }
}
