package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.table.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything a command hands over.
 *
 * @param fields the JSON fields between {@code format} and {@code tables}
 * @param shown the tables whose first rows the readable summary prints
 * @param charts drawn only when there is a report
 */
public record Delivery(
    Story story,
    Map<String, @Nullable Object> fields,
    List<Table> tables,
    List<Table> shown,
    Supplier<List<Chart>> charts,
    List<Chart> convergence) {
  /** For a command that searches nothing; the summary prints every table's first rows. */
  public static Delivery of(Story story, List<Table> tables, Supplier<List<Chart>> charts) {
    return new Delivery(story, Map.of(), tables, tables, charts, List.of());
  }

  Delivery with(Table further) {
    List<Table> all = Stream.concat(tables.stream(), Stream.of(further)).toList();
    return new Delivery(story, fields, all, shown, charts, convergence);
  }
}
