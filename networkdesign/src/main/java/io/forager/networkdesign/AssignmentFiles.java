package io.forager.networkdesign;

import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.internal.format.NetworkReader;
import io.forager.networkdesign.internal.format.Omx;
import io.forager.networkdesign.internal.format.PlanReader;
import io.forager.networkdesign.internal.format.SavedLink;
import io.forager.networkdesign.internal.format.Schemas;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.NetworkMap;
import io.forager.networkdesign.internal.model.Origin;
import io.forager.networkdesign.internal.model.Turn;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads TNTP, GMNS, OMX and plain tables, and turns flows into tables and back. */
public final class AssignmentFiles {
  private AssignmentFiles() {}

  /** Reads a folder or workbook of tables, plain or GMNS. */
  public static AssignmentProblem.Builder read(Path tables) {
    return read(tables, ReadOptions.defaults());
  }

  /**
   * Reads {@code links} and {@code demand}, and any of the other tables that {@link #columns}
   * lists.
   */
  public static AssignmentProblem.Builder read(Path tables, ReadOptions options) {
    return read(NetworkInput.builder(tables).build(), options);
  }

  /** Reads a network and its demand, each a TNTP file or a table. */
  public static AssignmentProblem.Builder read(Path network, Path demand) {
    return read(network, demand, ReadOptions.defaults());
  }

  /** Reads a network and its demand. The network may also be a folder or workbook of tables. */
  public static AssignmentProblem.Builder read(Path network, Path demand, ReadOptions options) {
    return read(NetworkInput.builder(network).demand(demand).build(), options);
  }

  /** Reads a network with its further files and settings. OMX needs the dependency io.jhdf:jhdf. */
  public static AssignmentProblem.Builder read(NetworkInput input, ReadOptions options) {
    return fill(
        AssignmentProblem.builder(), Receipt.of(options), reader -> reader.read(input.source));
  }

  /**
   * Adds interactions from a table {@code link,other,weight}, or a matrix with a row per slowed
   * link.
   */
  public static void addInteractions(
      AssignmentProblem.Builder builder, Path file, ReadOptions options) {
    Receipt receipt = builder.draft.continueReading(options);
    fill(builder, receipt, reader -> reader.readInteractions(Input.open(file, receipt).table()));
  }

  /** Adds the positions and zones of nodes from a table {@code id,x,y} or a TNTP node file. */
  public static void addNodes(AssignmentProblem.Builder builder, Path file, ReadOptions options) {
    fill(builder, builder.draft.continueReading(options), reader -> reader.readNodes(file));
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.ofAssignment();
  }

  /**
   * The tables {@code links} and {@code gaps}, and {@link #turns} if the network lists any. With
   * several classes, each has a column of vehicles.
   */
  public static List<Table> tables(AssignmentProblem problem, Flows flows) {
    boolean own = flows.network.equals(problem.network);
    Flows priced =
        own
            ? flows
            : new Flows(problem.network, flows.fittingFlows(problem.network), List.of(), List.of());
    List<Table> always =
        List.of(
            new NetworkMap(priced.network).locate(FlowTables.links(priced)),
            FlowTables.gaps(flows));
    return problem.network.listsTurns()
        ? Stream.concat(always.stream(), Stream.of(turns(priced))).toList()
        : always;
  }

  /** The table {@code turning_volumes}: the {@link Flows#turningVolumes}, by links and by nodes. */
  public static Table turns(Flows flows) {
    return FlowTables.turns(flows);
  }

  /**
   * The table {@code totals}: each class's trips, vehicle-distance, vehicle-hours and toll revenue.
   */
  public static Table totals(Flows flows) {
    return FlowTables.totals(flows);
  }

  /**
   * The table {@code skims}: each class's {@link Skims} between every two zones that a route joins.
   */
  public static Table skims(Flows flows) {
    return FlowTables.skims(flows);
  }

  /**
   * Writes the {@link Skims} as an OMX file, whole or not at all: the matrices {@code cost}, {@code
   * time}, {@code distance} and {@code toll}, with several classes as {@code CLASS_cost} and so on,
   * and the lookup {@code zone}. It needs the dependency io.jhdf:jhdf.
   */
  public static void writeOmx(Flows flows, Path file) {
    Map<String, double[][]> matrices = new LinkedHashMap<>();
    for (Fleet fleet : flows.network.fleets) {
      Skims skims = flows.skims(fleet.name());
      String prefix = flows.network.fleets.size() > 1 ? fleet.name().replace('/', '_') + "_" : "";
      matrices.put(prefix + "cost", skims.costs);
      matrices.put(prefix + "time", skims.times);
      matrices.put(prefix + "distance", skims.distances);
      matrices.put(prefix + "toll", skims.tolls);
    }
    Omx.write(file, List.copyOf(flows.network.zones.keySet()), matrices);
  }

  /** The table {@code routes}: every route in use, with its vehicles, cost and link ids. */
  public static Table routes(Flows flows) {
    Network network = flows.network;
    Table.Builder table =
        Table.builder("routes", "class", "origin", "destination", "flow", "cost", "links");
    for (int at = 0; at < network.origins.size(); at++) {
      Origin origin = network.origins.get(at);
      for (int pair = 0; pair < origin.destinations.length; pair++) {
        for (Route route : flows.routes(at, pair)) {
          table.row(
              route.vehicleClass(),
              network.zoneAt(origin.node),
              network.zoneAt(origin.destinations[pair]),
              route.flow(),
              route.cost(),
              route.links().stream().map(Link::id).collect(Collectors.joining(" > ")));
        }
      }
    }
    return table.build();
  }

  /** The table {@code select_link}: the car equivalents of each pair on each of these links. */
  public static Table selectLinks(Flows flows, List<String> links) {
    Table.Builder table = Table.builder("select_link", "link", "origin", "destination", "flow");
    UnaryOperator<String> zoneAt = node -> flows.network.zoneAt(flows.network.nodes.indexOf(node));
    for (String link : links) {
      flows
          .selectLink(link)
          .forEach(
              (origin, volumes) ->
                  volumes.forEach(
                      (destination, flow) ->
                          table.row(link, zoneAt.apply(origin), zoneAt.apply(destination), flow)));
    }
    return table.build();
  }

  /** Reads the flows of a saved {@code links} table from a folder or workbook. */
  public static Flows readPlan(AssignmentProblem problem, Path plan) {
    return readPlan(problem, plan, ReadOptions.defaults());
  }

  /**
   * Reads the flows of saved links and turning volumes; with several classes, their own columns.
   */
  public static Flows readPlan(AssignmentProblem problem, Path plan, ReadOptions options) {
    Network network = problem.network;
    boolean byClass = network.fleets.size() > 1;
    List<String> columns = byClass ? FlowTables.classColumns(network) : List.of("flow");
    PlanReader reader = new PlanReader(network, plan, options);
    double[][] flows = reader.links(columns);
    List<Map<Turn, Double>> turns = reader.turns(columns);
    reader.finish();
    for (int fleet = 0; fleet < flows.length; fleet++) {
      double cars = byClass ? network.fleets.get(fleet).carEquivalents() : 1;
      flows[fleet] =
          Arrays.stream(network.graph.byArc(flows[fleet], turns.get(fleet)))
              .map(flow -> cars * flow)
              .toArray();
    }
    return new Flows(network, flows, List.of(), List.of());
  }

  /**
   * Reads the {@code links} table of an earlier run, on this network or another, to compare with.
   */
  public static SavedRun readRun(Path run, ReadOptions options) {
    return new SavedRun(SavedLink.readAll(run, options));
  }

  private static AssignmentProblem.Builder fill(
      AssignmentProblem.Builder builder, Receipt receipt, Consumer<NetworkReader> reading) {
    NetworkReader reader = new NetworkReader(builder.draft, receipt, false);
    reading.accept(reader);
    reader.finish();
    return builder;
  }
}
