package io.forager.networkdesign;

import io.forager.core.table.Table;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Lays flows out as the tables that {@link AssignmentFiles} offers. */
final class FlowTables {
  private FlowTables() {}

  static Table links(Flows flows) {
    Network network = flows.network;
    Table.Builder table =
        withClasses(
            network, "links", "from", "to", "flow", "cost", "time", "volume_over_capacity", "link");
    for (int index = 0; index < network.links(); index++) {
      int link = index;
      Road road = network.roads.get(link);
      table.row(
          row(
              network,
              fleet -> flows.audit.flow(fleet, link),
              road.from(),
              road.to(),
              flows.flow(link),
              flows.cost(link),
              flows.time(link),
              flows.volumeOverCapacity(link),
              road.id()));
    }
    return table.build();
  }

  static Table gaps(Flows flows) {
    Table.Builder table = Table.builder("gaps", "iteration", "gap");
    for (int round = 0; round < flows.gapByIteration().size(); round++) {
      table.row(round + 1, flows.gapByIteration().get(round));
    }
    return table.build();
  }

  static Table turns(Flows flows) {
    Network network = flows.network;
    Table.Builder table =
        withClasses(
            network, "turning_volumes", "from", "via", "to", "flow", "from_link", "to_link");
    flows
        .turns()
        .forEach(
            (turn, byClass) -> {
              Road from = network.roads.get(turn.from());
              Road onto = network.roads.get(turn.onto());
              table.row(
                  row(
                      network,
                      fleet -> byClass[fleet],
                      from.from(),
                      from.to(),
                      onto.to(),
                      Arrays.stream(byClass).sum(),
                      from.id(),
                      onto.id()));
            });
    return table.build();
  }

  static Table totals(Flows flows) {
    Network network = flows.network;
    Table.Builder table =
        Table.builder(
            "totals", "class", "trips", "vehicle_distance", "vehicle_hours", "toll_revenue");
    double[] cars = new double[network.fleets.size()];
    network.origins.forEach(origin -> cars[origin.fleet] += Arrays.stream(origin.demand).sum());
    for (int fleet = 0; fleet < cars.length; fleet++) {
      Fleet vehicles = network.fleets.get(fleet);
      table.row(
          vehicles.name(),
          cars[fleet] / vehicles.carEquivalents(),
          flows.vehicleDistance(fleet),
          flows.vehicleHours(fleet),
          flows.tollRevenue(fleet));
    }
    return table.build();
  }

  static Table skims(Flows flows) {
    Table.Builder table =
        Table.builder(
            "skims", "class", "origin", "destination", "cost", "time", "distance", "toll");
    for (Fleet fleet : flows.network.fleets) {
      Skims skims = flows.skims(fleet.name());
      List<String> zones = skims.zones();
      for (int from = 0; from < zones.size(); from++) {
        for (int to = 0; to < zones.size(); to++) {
          if (Double.isFinite(skims.costs[from][to])) {
            table.row(
                fleet.name(),
                zones.get(from),
                zones.get(to),
                skims.costs[from][to],
                skims.times[from][to],
                skims.distances[from][to],
                skims.tolls[from][to]);
          }
        }
      }
    }
    return table.build();
  }

  /** A column of vehicles for each class, if there are several. */
  static List<String> classColumns(Network network) {
    return network.fleets.size() == 1
        ? List.of()
        : network.fleets.stream().map(fleet -> "vehicles_" + fleet.name()).toList();
  }

  private static Table.Builder withClasses(Network network, String name, String... columns) {
    return Table.builder(
        name,
        Stream.concat(Stream.of(columns), classColumns(network).stream()).toArray(String[]::new));
  }

  /** These cells, and then those of the {@link #classColumns}. */
  private static Object[] row(Network network, IntToDoubleFunction carsOfFleet, Object... cells) {
    List<Object> row = new ArrayList<>(List.of(cells));
    for (int fleet = 0; network.fleets.size() > 1 && fleet < network.fleets.size(); fleet++) {
      row.add(carsOfFleet.applyAsDouble(fleet) / network.fleets.get(fleet).carEquivalents());
    }
    return row.toArray();
  }
}
