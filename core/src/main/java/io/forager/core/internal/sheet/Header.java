package io.forager.core.internal.sheet;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One row taken as the header, and where each wanted column stands in it. */
final class Header {
  private final Grid grid;
  private final int row;
  private final List<Column> wanted;
  private final ReadOptions options;
  private final String[] keys;
  private final String[] keysWithoutUnit;
  private final Map<Column, Integer> positions = new LinkedHashMap<>();

  Header(Grid grid, int row, List<Column> wanted, ReadOptions options) {
    this.grid = grid;
    this.row = row;
    this.wanted = wanted;
    this.options = options;
    keys = Arrays.stream(line().cells()).map(Names::key).toArray(String[]::new);
    keysWithoutUnit =
        Arrays.stream(line().cells()).map(Names::keyWithoutUnit).toArray(String[]::new);
    // The caller's word goes first, then every column's own name, and only then the synonyms.
    wanted.forEach(column -> chosenHeader(column).ifPresent(header -> claim(column, header)));
    wanted.forEach(column -> claim(column, column.name()));
    wanted.forEach(column -> column.names().forEach(name -> claim(column, name)));
  }

  Grid grid() {
    return grid;
  }

  int row() {
    return row;
  }

  Grid.Line line() {
    return grid.lines().get(row);
  }

  Map<Column, Integer> positions() {
    return positions;
  }

  boolean isComplete() {
    return (wanted.isEmpty() || !positions.isEmpty()) && missing().isEmpty();
  }

  boolean hasSpare(String name) {
    return IntStream.range(0, keys.length)
        .anyMatch(at -> !positions.containsValue(at) && matches(at, name));
  }

  /** Refuses a header that lacks or repeats a column, and warns of a misspelt optional one. */
  void vet() {
    List<String> spare =
        IntStream.range(0, keys.length)
            .filter(at -> !keys[at].isEmpty() && !positions.containsValue(at))
            .mapToObj(line()::cell)
            .toList();
    if (!isComplete()) {
      List<String> names =
          (missing().isEmpty() ? wanted : missing()).stream().map(Column::name).toList();
      String hint =
          Words.nearest(names.get(0), spare)
              .map(near -> "is " + Words.quote(near) + " misspelt? Rename it")
              .orElse("add or rename columns");
      throw new InputException(
          place()
              + ": no column "
              + Words.list(names)
              + " among "
              + Words.quote(String.join(", ", line().cells()))
              + "; "
              + hint
              + ", or use --column "
              + names.get(0)
              + "=HEADER (ReadOptions.column)");
    }
    for (Column column : wanted) {
      Integer position = positions.get(column);
      for (String header : spare) {
        if (position != null && header.equalsIgnoreCase(line().cell(position))) {
          throw new InputException(
              place()
                  + ": column "
                  + Words.quote(header)
                  + " is there twice; rename or delete one");
        }
        if (position == null && isSlipOf(header, column)) {
          Names.warnOrRefuse(
              options,
              place()
                  + ": column "
                  + Words.quote(header)
                  + " is not read; did you mean "
                  + Words.quote(column.name())
                  + "?");
        }
      }
      vetChoice(column);
    }
  }

  private void vetChoice(Column column) {
    Integer position = positions.get(column);
    chosenHeader(column)
        .filter(header -> position == null || !matches(position, header))
        .ifPresent(
            header ->
                Names.warnOrRefuse(
                    options,
                    place()
                        + ": there is no column "
                        + Words.quote(header)
                        + " to read as "
                        + column.name()
                        + "; is it misspelt?"));
    if (position == null) {
      vetChoicesByOtherNames(column);
    }
  }

  /** A choice that calls a column by a synonym or a misspelling would otherwise do nothing. */
  private void vetChoicesByOtherNames(Column column) {
    options
        .columns()
        .forEach(
            (name, header) -> {
              boolean meant =
                  isSlipOf(name, column)
                      || column.names().stream().map(Names::key).anyMatch(Names.key(name)::equals);
              if (meant && hasSpare(header)) {
                Names.warnOrRefuse(
                    options,
                    place()
                        + ": column "
                        + Words.quote(header)
                        + " is not read as "
                        + Words.quote(name)
                        + "; did you mean --column "
                        + column.name()
                        + "="
                        + header
                        + "?");
              }
            });
  }

  private static boolean isSlipOf(String header, Column column) {
    String key = Names.keyWithoutUnit(header);
    return key.length() > 3
        && key.length() < 40
        && column.names().stream()
            .map(Names::key)
            .anyMatch(
                name -> name.length() > 3 && Words.slips(key, name) <= (name.length() > 8 ? 2 : 1));
  }

  private List<Column> missing() {
    return wanted.stream()
        .filter(column -> column.isRequired() && !positions.containsKey(column))
        .toList();
  }

  private Optional<String> chosenHeader(Column column) {
    return options.columns().entrySet().stream()
        .filter(entry -> Names.key(entry.getKey()).equals(Names.key(column.name())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private void claim(Column column, String name) {
    String key = Names.key(name);
    claimFirst(column, at -> line().cell(at).equals(name));
    claimFirst(column, at -> !key.isEmpty() && keys[at].equals(key));
    claimFirst(column, at -> !key.isEmpty() && keysWithoutUnit[at].equals(key));
  }

  private void claimFirst(Column column, IntPredicate fits) {
    for (int at = 0; at < keys.length && !positions.containsKey(column); at++) {
      if (fits.test(at) && !positions.containsValue(at)) {
        positions.put(column, at);
      }
    }
  }

  private boolean matches(int position, String name) {
    return keys[position].equals(Names.key(name))
        || keysWithoutUnit[position].equals(Names.key(name));
  }

  private String place() {
    return grid.name() + ", row " + line().number();
  }
}
