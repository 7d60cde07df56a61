package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.ID;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;
import static io.forager.networkdesign.internal.format.ProjectSchema.PROJECT;
import static io.forager.networkdesign.internal.format.TurnSchema.FROM_LINK;
import static io.forager.networkdesign.internal.format.TurnSchema.TO_LINK;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Turn;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a saved plan back, in whatever order its rows now stand. */
public final class PlanReader {
  static final List<String> WRITTEN =
      List.of(
          "flow",
          "cost",
          "time",
          "volume_over_capacity",
          "expansion",
          "flow_before",
          "cost_before",
          "project");

  private final Network network;
  private final Receipt receipt;
  private final Book book;

  /** Opens the folder or workbook of a plan for a network. */
  public PlanReader(Network network, Path plan, ReadOptions options) {
    this.network = network;
    receipt = Receipt.ofPlan(options, network.reading);
    book = Book.open(plan, receipt);
  }

  /** Closes the account of the reading. */
  public void finish() {
    receipt.finish();
  }

  /** The projects in the table {@code selected}, each of which must be among these. */
  public List<String> projects(Ids known) {
    TableSchema schema =
        TableSchema.ofPlan("selected", PROJECT)
            .deriving("cost", "worth_alone", "worth_in_plan")
            .naming(known.list());
    Set<String> selected = new LinkedHashSet<>();
    book.read(schema).forEach(row -> selected.add(known.get(row.indexIn(PROJECT, known))));
    receipt.read("a plan with " + Words.count(selected.size(), "project"));
    return List.copyOf(selected);
  }

  /**
   * The volumes in each of these columns of the table {@code turning_volumes}; none if that is
   * absent.
   */
  public List<Map<Turn, Double>> turns(List<String> names) {
    List<Column> wanted = names.stream().map(name -> Column.number(name).required()).toList();
    List<Map<Turn, Double>> volumes =
        Stream.<Map<Turn, Double>>generate(HashMap::new).limit(names.size()).toList();
    TableSchema schema =
        TableSchema.ofPlan("turning_volumes", FROM_LINK.required(), TO_LINK.required())
            .and(wanted)
            .deriving("from", "via", "to")
            .deriving(names.contains("flow") ? new String[0] : new String[] {"flow"});
    if (network.graph.hasTurns() && book.has(schema)) {
      book.read(schema)
          .forEach(
              row -> {
                Turn turn =
                    new Turn(network.link(row.text(FROM_LINK)), network.link(row.text(TO_LINK)));
                for (int column = 0; column < wanted.size(); column++) {
                  volumes.get(column).merge(turn, row.number(wanted.get(column), 0), Double::sum);
                }
              });
    }
    return volumes;
  }

  /**
   * The values in each of these columns of the table {@code links}. A link without a row gets 0.
   */
  public double[][] links(List<String> names) {
    List<Column> wanted = names.stream().map(name -> Column.number(name).required()).toList();
    TableSchema schema =
        TableSchema.ofPlan("links", ID, FROM, TO)
            .and(wanted)
            .deriving(WRITTEN.stream().filter(name -> !names.contains(name)).toArray(String[]::new))
            .naming(network.nodes.list());
    Map<List<String>, List<Integer>> byEnds =
        IntStream.range(0, network.links())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    link -> List.of(network.roads.get(link).from(), network.roads.get(link).to())));
    double[][] values = new double[names.size()][network.links()];
    BitSet seen = new BitSet();
    book.read(schema)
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
    return values;
  }
}
