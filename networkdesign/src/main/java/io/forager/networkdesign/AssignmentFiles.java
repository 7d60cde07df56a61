package io.forager.networkdesign;

import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.internal.format.NetworkReader;
import io.forager.networkdesign.internal.format.PlanReader;
import io.forager.networkdesign.internal.format.Schemas;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Origin;
import io.forager.networkdesign.internal.model.Road;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads TNTP, GMNS and plain tables, and turns flows into tables and back. */
public final class AssignmentFiles {
  private AssignmentFiles() {}

  /** Reads a folder or workbook of tables, plain or GMNS. */
  public static AssignmentProblem.Builder read(Path tables) {
    return read(tables, ReadOptions.defaults());
  }

  /**
   * Reads {@code links} and {@code demand}, and any {@code nodes}, {@code interactions}, {@code
   * classes} and {@code bans}.
   */
  public static AssignmentProblem.Builder read(Path tables, ReadOptions options) {
    return fill(AssignmentProblem.builder(), Receipt.of(options), reader -> reader.read(tables));
  }

  /** Reads a network and its demand, each a TNTP file or a table. */
  public static AssignmentProblem.Builder read(Path network, Path demand) {
    return read(network, demand, ReadOptions.defaults());
  }

  /** Reads a network and its demand. The network may also be a folder or workbook of tables. */
  public static AssignmentProblem.Builder read(Path network, Path demand, ReadOptions options) {
    return fill(
        AssignmentProblem.builder(), Receipt.of(options), reader -> reader.read(network, demand));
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

  /** Adds node positions from a table {@code id,x,y} or a TNTP node file. */
  public static void addNodes(AssignmentProblem.Builder builder, Path file, ReadOptions options) {
    fill(builder, builder.draft.continueReading(options), reader -> reader.readNodes(file));
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.ofAssignment();
  }

  /**
   * The tables {@code links} and {@code gaps}. With several classes, each has a column of vehicles.
   */
  public static List<Table> tables(AssignmentProblem problem, Flows flows) {
    Network network = problem.network;
    Flows priced = new Flows(network, flows.fittingFlows(network), List.of(), List.of());
    List<String> classes = network.fleets.size() > 1 ? problem.vehicleClasses() : List.of();
    Table.Builder links =
        Table.builder(
            "links",
            Stream.concat(
                    Stream.of("from", "to", "flow", "cost", "time", "volume_over_capacity", "link"),
                    classes.stream().map(AssignmentFiles::classColumn))
                .toArray(String[]::new));
    for (int link = 0; link < network.links(); link++) {
      Road road = network.roads.get(link);
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  road.from(),
                  road.to(),
                  priced.flow(link),
                  priced.cost(link),
                  priced.time(link),
                  priced.volumeOverCapacity(link),
                  road.id()));
      for (String name : classes) {
        cells.add(priced.flow(name, link));
      }
      links.row(cells.toArray());
    }
    Table.Builder gaps = Table.builder("gaps", "iteration", "gap");
    for (int round = 0; round < flows.gapByIteration().size(); round++) {
      gaps.row(round + 1, flows.gapByIteration().get(round));
    }
    return List.of(links.build(), gaps.build());
  }

  /**
   * The table {@code skims}: each class's least cost between every two zones that a route joins.
   */
  public static Table skims(Flows flows) {
    Table.Builder table = Table.builder("skims", "class", "origin", "destination", "cost");
    for (Fleet fleet : flows.network.fleets) {
      for (int zone : flows.network.zones) {
        String origin = flows.network.nodes.get(zone);
        flows
            .skim(fleet.name(), origin)
            .forEach((destination, cost) -> table.row(fleet.name(), origin, destination, cost));
      }
    }
    return table.build();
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
              network.nodes.get(origin.node),
              network.nodes.get(origin.destinations[pair]),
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
    for (String link : links) {
      flows
          .selectLink(link)
          .forEach(
              (origin, volumes) ->
                  volumes.forEach(
                      (destination, flow) -> table.row(link, origin, destination, flow)));
    }
    return table.build();
  }

  /** Reads the flows of a saved {@code links} table from a folder or workbook. */
  public static Flows readPlan(AssignmentProblem problem, Path plan) {
    return readPlan(problem, plan, ReadOptions.defaults());
  }

  /** Reads the flows of a saved {@code links} table; with several classes, their own columns. */
  public static Flows readPlan(AssignmentProblem problem, Path plan, ReadOptions options) {
    List<String> classes = problem.vehicleClasses();
    if (classes.size() == 1) {
      return new Flows(
          problem.network,
          PlanReader.read(problem.network, plan, options, List.of("flow")),
          List.of(),
          List.of());
    }
    return problem.flows(
        PlanReader.read(
            problem.network,
            plan,
            options,
            classes.stream().map(AssignmentFiles::classColumn).toList()));
  }

  private static String classColumn(String name) {
    return "vehicles_" + name;
  }

  private static AssignmentProblem.Builder fill(
      AssignmentProblem.Builder builder, Receipt receipt, Consumer<NetworkReader> reading) {
    NetworkReader reader = new NetworkReader(builder.draft, receipt);
    reading.accept(reader);
    reader.finish(false);
    return builder;
  }
}
