package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.FROM;
import static io.forager.networkdesign.internal.format.Schemas.ID;
import static io.forager.networkdesign.internal.format.Schemas.TO;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.internal.model.Network;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a column of a saved {@code links} table back, in whatever order its rows now stand. */
public final class PlanReader {
  private static final List<String> WRITTEN =
      List.of(
          "flow",
          "cost",
          "time",
          "volume_over_capacity",
          "expansion",
          "flow_before",
          "cost_before");

  private PlanReader() {}

  /** The values of each of these columns by link. A link without a row gets 0. */
  public static double[][] read(
      Network network, Path plan, ReadOptions options, List<String> names) {
    List<Column> wanted = names.stream().map(name -> Column.number(name).required()).toList();
    TableSchema schema =
        TableSchema.ofPlan("links", ID, FROM, TO)
            .and(wanted)
            .deriving(WRITTEN.stream().filter(name -> !names.contains(name)).toArray(String[]::new))
            .naming(network.nodes.list());
    Receipt receipt = Receipt.ofPlan(options, network.reading);
    Map<List<String>, List<Integer>> byEnds =
        IntStream.range(0, network.links())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    link -> List.of(network.roads.get(link).from(), network.roads.get(link).to())));
    double[][] values = new double[names.size()][network.links()];
    BitSet seen = new BitSet();
    Book.open(plan, receipt)
        .read(schema)
        .forEach(
            row -> {
              List<String> ends = List.of(row.text(FROM), row.text(TO));
              List<Integer> parallel = byEnds.getOrDefault(ends, List.of());
              String id =
                  Optional.of(row.text(ID, "")).filter(named -> parallel.size() > 1).orElse("");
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
    receipt.read("a plan with " + Words.count(seen.cardinality(), "link"));
    receipt.finish();
    return values;
  }
}
