package io.forager.core.internal.grid;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cells of one CSV file or worksheet, without its blank rows. All cells lie end to end in one
 * text, so that a million rows are four arrays and no objects.
 */
public final class Grid {
  static final int MOST_COLUMNS = 100_000;
  private static final int HASH_FACTOR = 31;

  private final String name;
  private final Origin origin;
  private final StringBuilder text;
  private final int rows;

  /** Cell c runs from bounds[c] to bounds[c + 1]; row r from firstCells[r] to the next row's. */
  private final int[] bounds;

  private final int[] firstCells;
  private final int[] lineNumbers;
  private final Map<Integer, List<Waypoint>> waypoints;

  /** Where the cells came from, which says something about their numbers. */
  public enum Origin {
    COMMAS_OR_TABS,
    /** Usual where the comma is the decimal mark. */
    SEMICOLONS,
    WORKBOOK,
    /** A row for each feature of a GeoJSON file. */
    FEATURES,
    /** A router's matrix, which numbers its places from 1 and knows no ids. */
    ROUTER;

    /** What messages call a row. */
    public String rowNoun() {
      return this == FEATURES ? "feature" : "row";
    }

    /** Whether a program wrote the numbers, always with a decimal point. */
    public boolean hasTypedNumbers() {
      return this != COMMAS_OR_TABS && this != SEMICOLONS;
    }
  }

  private Grid(String name, Origin origin, Builder builder) {
    this.name = name;
    this.origin = origin;
    text = builder.text;
    rows = builder.rows;
    bounds = builder.bounds;
    firstCells = builder.firstCells;
    lineNumbers = builder.lineNumbers;
    waypoints = builder.waypoints;
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** Where the cells came from. */
  public Origin origin() {
    return origin;
  }

  /** Where the places lie that a router numbers in this column; none if it does not say. */
  public List<Waypoint> waypoints(int column) {
    return waypoints.getOrDefault(column, List.of());
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number that an editor shows for a row. */
  public int lineNumber(int row) {
    return lineNumbers[row];
  }

  /** The number of cells in a row, filled or not. */
  public int length(int row) {
    return firstCells[row + 1] - firstCells[row];
  }

  /** The number of cells up to the last filled one. */
  public int width(int row) {
    int width = length(row);
    while (width > 0 && isEmpty(row, width - 1)) {
      width--;
    }
    return width;
  }

  /** Whether a cell is empty or not there. */
  public boolean isEmpty(int row, int column) {
    return start(row, column) == end(row, column);
  }

  /** A cell; empty if it is not there. */
  public String cell(int row, int column) {
    return text.substring(start(row, column), end(row, column));
  }

  /** The cells of a row. */
  public List<String> cells(int row) {
    return IntStream.range(0, length(row)).mapToObj(column -> cell(row, column)).toList();
  }

  /** A hash of a cell that takes no notice of case. */
  public int hash(int row, int column) {
    int hash = 0;
    for (int at = start(row, column), end = end(row, column); at < end; at++) {
      hash = HASH_FACTOR * hash + Character.toLowerCase(text.charAt(at));
    }
    return hash;
  }

  /** The text of all cells, to be read only, from a cell's {@link #start} to its {@link #end}. */
  public CharSequence text() {
    return text;
  }

  /** Where a cell begins in the {@link #text}. */
  public int start(int row, int column) {
    return column >= 0 && column < length(row) ? bounds[firstCells[row] + column] : 0;
  }

  /** Where a cell ends in the {@link #text}. */
  public int end(int row, int column) {
    return column >= 0 && column < length(row) ? bounds[firstCells[row] + column + 1] : 0;
  }

  /** Collects cells row by row, each without surrounding space and with accents in one form. */
  public static final class Builder {
    private static final int FIRST_ROOM = 64;
    private static final char LAST_ASCII = 0x7F;

    private final StringBuilder text;
    private final Map<Integer, List<Waypoint>> waypoints = new HashMap<>();
    private int[] bounds = new int[FIRST_ROOM];
    private int[] firstCells = new int[FIRST_ROOM];
    private int[] lineNumbers = new int[FIRST_ROOM];
    private int cells;
    private int rows;

    /** Makes room for about so many characters. */
    public Builder(int characters) {
      text = new StringBuilder(characters);
    }

    /** Adds a cell to the open row. */
    public void add(String cell) {
      add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] letters, int offset, int length) {
      int from = offset;
      int to = offset + length;
      int allBits = 0;
      for (int at = from; at < to; at++) {
        allBits |= letters[at];
      }
      if (allBits > LAST_ASCII) {
        text.append(tidy(new String(letters, offset, length)));
      } else {
        while (from < to && Character.isWhitespace(letters[from])) {
          from++;
        }
        while (from < to && Character.isWhitespace(letters[to - 1])) {
          to--;
        }
        text.append(letters, from, to - from);
      }
      bounds = withRoom(bounds, ++cells);
      bounds[cells] = text.length();
    }

    /** Closes the open row, and drops it if it is blank. */
    public void endRow(int lineNumber) {
      if (bounds[firstCells[rows]] == text.length()) {
        cells = firstCells[rows];
        return;
      }
      lineNumbers = withRoom(lineNumbers, rows);
      lineNumbers[rows++] = lineNumber;
      firstCells = withRoom(firstCells, rows);
      firstCells[rows] = cells;
    }

    /** The grid of the rows so far. */
    public Grid build(String name, Origin origin) {
      return new Grid(name, origin, this);
    }

    void locate(int column, List<Waypoint> places) {
      waypoints.put(column, places);
    }

    int cells() {
      return cells;
    }

    void dropLastRow() {
      rows--;
    }

    private static String tidy(String cell) {
      return Normalizer.normalize(cell, Normalizer.Form.NFC)
          .replace('\u00A0', ' ')
          .replace("\u200B", "")
          .strip();
    }

    private static int[] withRoom(int[] array, int index) {
      return index < array.length ? array : Arrays.copyOf(array, 2 * array.length);
    }
  }
}
