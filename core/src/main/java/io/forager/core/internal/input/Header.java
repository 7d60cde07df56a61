package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One row taken as the header, and where each declared column stands in it. */
final class Header {
  static final int ABSENT = -1;

  /** Shorter names are a slip away from too many words. */
  private static final int SHORTEST_MISSPELT = 4;

  private static final int LONG_ENOUGH_FOR_TWO_SLIPS = 9;
  private static final int LONGEST_MISSPELT = 39;

  final Grid grid;
  final int row;
  final List<Title> titles;
  private final List<Column> wanted;

  /** Where the titles stand. A row may have thousands of empty cells, which no name can match. */
  private final int[] titled;

  private final Map<String, Integer> positions = new HashMap<>();
  private final BitSet taken = new BitSet();
  private final BitSet ignored = new BitSet();

  /** Looks for some of a schema's columns; the others belong to another layout. */
  Header(
      Grid grid,
      int row,
      List<Title> titles,
      TableSchema schema,
      List<Column> wanted,
      Requests requests) {
    this.grid = grid;
    this.row = row;
    this.titles = titles;
    this.wanted = wanted;
    titled =
        IntStream.range(0, titles.size()).filter(at -> !titles.get(at).text().isEmpty()).toArray();
    for (int at : titled) {
      ignored.set(at, requests.ignoring(schema, titles.get(at)).isPresent());
    }
    // The caller's word goes first, then every column's own name, and only then the synonyms.
    wanted.forEach(
        column ->
            requests.header(schema, column).ifPresent(named -> claim(column, named.getValue())));
    wanted.forEach(column -> claim(column, column.name()));
    wanted.forEach(column -> column.names().forEach(name -> claim(column, name)));
    wanted.forEach(column -> claimFirst(column, title -> title.namesWithUnit(column)));
  }

  static boolean isSlipOf(Title title, Column column) {
    String key = title.stemKey();
    return key.length() >= SHORTEST_MISSPELT
        && key.length() <= LONGEST_MISSPELT
        && column.names().stream()
            .map(Names::key)
            .filter(name -> name.length() >= SHORTEST_MISSPELT)
            .anyMatch(
                name ->
                    Words.slips(key, name) <= (name.length() < LONG_ENOUGH_FOR_TWO_SLIPS ? 1 : 2));
  }

  List<Column> wanted() {
    return wanted;
  }

  int position(Column column) {
    return positions.getOrDefault(column.name(), ABSENT);
  }

  boolean has(Column column) {
    return position(column) != ABSENT;
  }

  /** How many of the columns that are read it has. */
  long matches() {
    return wanted.stream().filter(column -> column.isRead() && has(column)).count();
  }

  boolean isIgnored(int position) {
    return ignored.get(position);
  }

  /** Whether no column stands here, and the caller has not left it out. */
  boolean isSpare(int position) {
    return !taken.get(position) && !ignored.get(position);
  }

  /** The cells up to the last title. */
  int width() {
    return grid.width(row);
  }

  boolean isComplete() {
    return (wanted.isEmpty() || matches() > 0) && missing().isEmpty();
  }

  /** Puts a column where its title does not say it is. */
  void place(Column column, int position) {
    positions.put(column.name(), position);
    taken.set(position);
  }

  void release(Column column) {
    positions.remove(column.name());
  }

  /** Refuses a header that lacks a column. */
  void requireComplete() {
    if (isComplete()) {
      return;
    }
    List<String> names =
        (missing().isEmpty() ? wanted : missing())
            .stream().filter(Column::isRead).map(Column::name).toList();
    String hint =
        Words.nearest(names.get(0), spare().stream().map(Title::text).toList())
            .map(near -> "is " + Words.quote(near) + " misspelt? Rename it")
            .orElse("add or rename columns");
    throw error(
        "no column "
            + Words.list(names)
            + " among "
            + Words.quote(String.join(", ", grid.cells(row)))
            + "; "
            + hint
            + ", or use --column "
            + names.get(0)
            + "=HEADER (ReadOptions.column)");
  }

  /** Refuses a header that has a column twice. */
  void requireDistinct() {
    List<Title> spare = spare();
    for (Column column : wanted) {
      for (Title title : has(column) && column.isRead() ? spare : List.<Title>of()) {
        if (!title.text().isEmpty()
            && title.text().equalsIgnoreCase(titles.get(position(column)).text())) {
          throw twice(title);
        }
      }
    }
  }

  InputException twice(Title title) {
    return error("column " + Words.quote(title.text()) + " is there twice; rename or delete one");
  }

  private InputException error(String message) {
    return new InputException(grid.name() + ", row " + grid.lineNumber(row) + ": " + message);
  }

  private List<Title> spare() {
    return IntStream.range(0, titles.size()).filter(this::isSpare).mapToObj(titles::get).toList();
  }

  private List<Column> missing() {
    return wanted.stream().filter(column -> column.isRequired() && !has(column)).toList();
  }

  private void claim(Column column, String name) {
    String key = Names.key(name);
    claimFirst(column, title -> title.text().equals(name));
    if (!key.isEmpty()) {
      claimFirst(column, title -> title.key().equals(key));
      claimFirst(column, title -> title.stemKey().equals(key));
    }
  }

  private void claimFirst(Column column, Predicate<Title> fits) {
    if (has(column)) {
      return;
    }
    for (int at : titled) {
      if (isSpare(at) && fits.test(titles.get(at))) {
        place(column, at);
        return;
      }
    }
  }
}
