package io.forager.core.internal.input;

import io.forager.core.internal.check.NumberTable;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.receipt.Receipt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of ids of one kind of thing that differ only in case, in whichever tables they stand. */
final class LookAlikes {
  private static final int MOST_WARNINGS = 3;

  private final Receipt receipt;
  private final Map<String, List<IdColumn>> columnsByThing = new LinkedHashMap<>();

  /** The cells of all columns of one thing are numbered end to end, and these begin at first. */
  private record IdColumn(Grid grid, int[] rows, int position, int first) {
    String id(int number) {
      return grid.cell(rows[number - first], position);
    }

    int end() {
      return first + rows.length;
    }

    /** Whether a letter of either case appears, as 1 for lower and 2 for upper. */
    int cases() {
      int cases = 0;
      for (int row : rows) {
        for (int at = grid.start(row, position), end = grid.end(row, position); at < end; at++) {
          char letter = grid.text().charAt(at);
          cases |= Character.isLowerCase(letter) ? 1 : Character.isUpperCase(letter) ? 2 : 0;
        }
      }
      return cases;
    }
  }

  private LookAlikes(Receipt receipt) {
    this.receipt = receipt;
    receipt.atFinish(() -> columnsByThing.forEach(this::audit));
  }

  static LookAlikes of(Receipt receipt) {
    return receipt.shared(LookAlikes.class, () -> new LookAlikes(receipt));
  }

  void watch(String thing, Grid grid, int[] rows, int position) {
    List<IdColumn> columns = columnsByThing.computeIfAbsent(thing, key -> new ArrayList<>());
    int first = columns.isEmpty() ? 0 : columns.get(columns.size() - 1).end();
    columns.add(new IdColumn(grid, rows, position, first));
  }

  private void audit(String thing, List<IdColumn> columns) {
    if (Integer.bitCount(columns.stream().mapToInt(IdColumn::cases).reduce(0, (a, b) -> a | b))
        < 2) {
      return;
    }
    NumberTable seen = new NumberTable();
    Set<String> strays = new LinkedHashSet<>();
    for (IdColumn column : columns) {
      for (int number = column.first();
          number < column.end() && strays.size() < MOST_WARNINGS;
          number++) {
        int row = column.rows()[number - column.first()];
        int own = number;
        int earlier =
            seen.add(
                column.grid().hash(row, column.position()),
                own,
                other -> id(columns, other).equalsIgnoreCase(column.id(own)));
        if (earlier != NumberTable.NONE
            && !id(columns, earlier).equals(column.id(number))
            && strays.add(column.id(number))) {
          receipt.doubt(
              column.grid().name(),
              "row " + column.grid().lineNumber(row),
              "%s and %s are two %ss"
                  .formatted(
                      Words.quote(column.id(number)), Words.quote(id(columns, earlier)), thing),
              "if they are one, spell them alike");
        }
      }
    }
  }

  private static String id(List<IdColumn> columns, int number) {
    int place = 0;
    while (number >= columns.get(place).end()) {
      place++;
    }
    return columns.get(place).id(number);
  }
}
