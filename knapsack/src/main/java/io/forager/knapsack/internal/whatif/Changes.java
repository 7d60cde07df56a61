package io.forager.knapsack.internal.whatif;

import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Items;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one plan differs from another, as cells of a table. */
final class Changes {
  private final Items items;

  Changes(Items items) {
    this.items = items;
  }

  /** Starts a table with these columns. In a programme, {@code moved} comes after them. */
  Table.Builder table(String name, String... columns) {
    return Table.builder(
        name,
        Stream.concat(
                Arrays.stream(columns), items.hasYears() ? Stream.of("moved") : Stream.empty())
            .toArray(String[]::new));
  }

  /** Adds a row to such a table, with the projects that have another start in the new plan. */
  void row(Table.Builder table, boolean[] old, boolean[] plan, @Nullable Object... cells) {
    @Nullable Object[] all = Arrays.copyOf(cells, cells.length + (items.hasYears() ? 1 : 0));
    if (items.hasYears()) {
      all[cells.length] = moved(old, plan);
    }
    table.row(all);
  }

  /** The projects of a plan. */
  String all(boolean[] plan) {
    StringBuilder labels = new StringBuilder();
    for (int item = 0; item < plan.length; item++) {
      if (plan[item]) {
        labels.append(labels.isEmpty() ? "" : ", ").append(items.label(item));
      }
    }
    return labels.toString();
  }

  /** The projects that one plan funds and the other does not. */
  String only(boolean[] plan, boolean[] other) {
    return IntStream.range(0, plan.length)
        .filter(item -> plan[item] && items.chosenOf(other, items.projectOf(item)) < 0)
        .mapToObj(items::label)
        .collect(Collectors.joining(", "));
  }

  private String moved(boolean[] old, boolean[] plan) {
    StringJoiner moves = new StringJoiner(", ");
    for (int item = 0; item < plan.length; item++) {
      int before = plan[item] && !old[item] ? items.chosenOf(old, items.projectOf(item)) : -1;
      if (before >= 0) {
        moves.add(items.id(item) + " (" + items.start(before) + " to " + items.start(item) + ")");
      }
    }
    return moves.toString();
  }
}
