package io.forager.networkdesign.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.internal.model.Network;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a column of a saved {@code links} table back, in whatever order its rows now stand. */
public final class PlanReader {
  private PlanReader() {}

  /** The values of each of these columns by link. A link without a row gets 0. */
  public static double[][] read(
      Network network, Path plan, ReadOptions options, List<String> names) {
    List<Column> wanted = names.stream().map(Column::required).toList();
    Column[] columns =
        Stream.concat(Stream.of(LinkTable.ID, LinkTable.FROM, LinkTable.TO), wanted.stream())
            .toArray(Column[]::new);
    Map<List<String>, List<Integer>> byEnds =
        IntStream.range(0, network.links())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    link -> List.of(network.roads.get(link).from(), network.roads.get(link).to())));
    double[][] values = new double[names.size()][network.links()];
    BitSet seen = new BitSet();
    Book.open(plan, options)
        .table("links")
        .keepingTotals()
        .sheet(columns)
        .forEach(
            row -> {
              List<String> ends = List.of(row.text(LinkTable.FROM), row.text(LinkTable.TO));
              List<Integer> parallel = byEnds.getOrDefault(ends, List.of());
              String id = parallel.size() > 1 ? row.text(LinkTable.ID, "") : "";
              OptionalInt link =
                  parallel.stream()
                      .mapToInt(Integer::intValue)
                      .filter(
                          at ->
                              !seen.get(at)
                                  && (id.isEmpty() || network.roads.get(at).id().equals(id)))
                      .findFirst();
              if (link.isEmpty()) {
                row.fault(
                    "the network has no "
                        + (parallel.isEmpty() ? "" : "further ")
                        + "link from "
                        + Words.quote(ends.get(0))
                        + " to "
                        + Words.quote(ends.get(1))
                        + "; correct or delete the row");
                return;
              }
              seen.set(link.getAsInt());
              for (int column = 0; column < values.length; column++) {
                values[column][link.getAsInt()] = row.number(wanted.get(column), 0);
              }
            });
    return values;
  }
}
