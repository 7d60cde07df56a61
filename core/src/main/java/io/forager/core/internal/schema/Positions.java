package io.forager.core.internal.schema;

import io.forager.core.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a result's table where its places lie.
 *
 * @param lookup the x and y of an id, or its longitude and latitude
 */
public record Positions(boolean isGeographic, Function<String, Optional<double[]>> lookup) {
  /** Every name that such a column may have. */
  public static final List<String> COLUMNS =
      Stream.of("", "from_", "to_")
          .flatMap(prefix -> Stream.of("lon", "lat", "x", "y").map(prefix::concat))
          .toList();

  /**
   * The table with two more columns for the ids in one, unless none of them has a position. Those
   * of {@code from} and {@code to} have these words before their names.
   */
  public Table addTo(Table table, String idColumn) {
    List<Optional<double[]>> positions =
        table.column(idColumn).stream()
            .map(id -> id == null ? Optional.<double[]>empty() : lookup.apply(id.toString()))
            .toList();
    if (positions.stream().allMatch(Optional::isEmpty)) {
      return table;
    }
    String prefix = List.of("from", "to").contains(idColumn) ? idColumn + "_" : "";
    Stream<String> added =
        (isGeographic ? Stream.of("lon", "lat") : Stream.of("x", "y")).map(prefix::concat);
    Table.Builder wider =
        Table.builder(
            table.name(), Stream.concat(table.columns().stream(), added).toArray(String[]::new));
    int width = table.columns().size();
    for (int row = 0; row < positions.size(); row++) {
      @Nullable Object[] cells = Arrays.copyOf(table.rows().get(row).toArray(), width + 2);
      cells[width] = positions.get(row).map(position -> position[0]).orElse(null);
      cells[width + 1] = positions.get(row).map(position -> position[1]).orElse(null);
      wider.row(cells);
    }
    return wider.build();
  }
}
