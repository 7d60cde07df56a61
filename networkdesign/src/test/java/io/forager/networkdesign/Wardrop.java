package io.forager.networkdesign;

import io.forager.networkdesign.Scenario.Street;
import io.forager.networkdesign.Scenario.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The manual's model of traffic, in the plainest terms and with none of our code. */
final class Wardrop {
  private static final int MOST_SWEEPS = 60;
  private static final int BISECTIONS = 60;
  private static final double SETTLED = 1e-11;

  private final Scenario given;
  private final double[] expansions;

  /** By class and link, in car equivalents. */
  final double[][] flows;

  Wardrop(Scenario given, double[] expansions) {
    this.given = given;
    this.expansions = expansions;
    flows = new double[given.classes.size()][given.links.size()];
  }

  /**
   * Infinite where the link is closed or banned. For a system optimum, perhaps the marginal cost.
   */
  double cost(int vehicles, int link, boolean marginal) {
    Street street = given.links.get(link);
    if (street.kind() == Scenario.Kind.CLOSED
        || given.classes.get(vehicles).bans().contains(link)) {
      return Double.POSITIVE_INFINITY;
    }
    double load = flow(link);
    for (Scenario.Effect effect : given.effects) {
      load += effect.link() == link ? effect.weight() * flow(effect.other()) : 0;
    }
    double ratio = Math.max(0, load) / (street.capacity() + expansions[link]);
    return street.free()
        + street.delay() * Math.pow(ratio, street.power()) * (marginal ? street.power() + 1 : 1)
        + street.toll() * given.classes.get(vehicles).tollWeight()
        + street.length() * given.distanceWeight;
  }

  /** By Bellman and Ford. */
  double cheapest(Trips trips) {
    double[] costs =
        IntStream.range(0, given.links.size())
            .mapToDouble(link -> cost(trips.vehicles(), link, given.systemOptimum))
            .toArray();
    double[] away = new double[given.nodes];
    Arrays.fill(away, Double.POSITIVE_INFINITY);
    away[trips.from()] = 0;
    for (int pass = 1; pass < given.nodes; pass++) {
      for (int link = 0; link < costs.length; link++) {
        Street street = given.links.get(link);
        if (mayLeave(street.from(), trips)) {
          away[street.to()] = Math.min(away[street.to()], away[street.from()] + costs[link]);
        }
      }
    }
    return away[trips.to()];
  }

  double total(boolean marginal) {
    double total = 0;
    for (int vehicles = 0; vehicles < flows.length; vehicles++) {
      for (int link = 0; link < given.links.size(); link++) {
        total +=
            flows[vehicles][link] == 0 ? 0 : flows[vehicles][link] * cost(vehicles, link, marginal);
      }
    }
    return total;
  }

  double gap() {
    double least = given.demand.stream().mapToDouble(trips -> cars(trips) * cheapest(trips)).sum();
    return total(given.systemOptimum) / least - 1;
  }

  double cars(Trips trips) {
    return trips.count() * given.classes.get(trips.vehicles()).cars();
  }

  boolean mayLeave(int node, Trips trips) {
    return node == trips.from() || !given.terminals.contains(node);
  }

  /**
   * The total cost at equilibrium, by evening out all routes two at a time; empty if that is slow.
   */
  OptionalDouble settle() {
    List<List<Path>> paths = given.demand.stream().map(this::allPaths).toList();
    paths.forEach(own -> own.get(0).flow = cars(own.get(0).trips));
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (List<Path> own : paths) {
        for (Path from : own) {
          for (Path to : own) {
            reload(paths);
            evenOut(from, to);
          }
        }
      }
      reload(paths);
      if (gap() < SETTLED) {
        return OptionalDouble.of(total(false));
      }
    }
    return OptionalDouble.empty();
  }

  private void evenOut(Path from, Path to) {
    if (from.flow == 0 || from.cost() <= to.cost()) {
      return;
    }
    double step = from.flow;
    for (int bisection = 0; bisection < BISECTIONS; bisection++, step /= 2) {
      double moved = from.cost() > to.cost() ? Math.min(step, from.flow) : -Math.min(step, to.flow);
      from.add(-moved);
      to.add(moved);
      if (from.flow == 0 && from.cost() >= to.cost()) {
        return;
      }
    }
  }

  private void reload(List<List<Path>> paths) {
    Arrays.stream(flows).forEach(own -> Arrays.fill(own, 0));
    paths.stream().flatMap(List::stream).forEach(path -> path.load(path.flow));
  }

  private List<Path> allPaths(Trips trips) {
    List<Path> paths = new ArrayList<>();
    extend(trips, trips.from(), new int[0], paths);
    return paths;
  }

  private void extend(Trips trips, int node, int[] soFar, List<Path> paths) {
    if (node == trips.to()) {
      paths.add(new Path(trips, soFar));
    } else if (mayLeave(node, trips)
        && IntStream.of(soFar).noneMatch(link -> given.links.get(link).from() == node)) {
      for (int link = 0; link < given.links.size(); link++) {
        if (given.links.get(link).from() == node
            && Double.isFinite(cost(trips.vehicles(), link, false))) {
          extend(
              trips,
              given.links.get(link).to(),
              IntStream.concat(IntStream.of(soFar), IntStream.of(link)).toArray(),
              paths);
        }
      }
    }
  }

  private double flow(int link) {
    double flow = 0;
    for (double[] own : flows) {
      flow += own[link];
    }
    return flow;
  }

  private final class Path {
    private final Trips trips;
    private final int[] links;
    private double flow;

    Path(Trips trips, int[] links) {
      this.trips = trips;
      this.links = links;
    }

    double cost() {
      double cost = 0;
      for (int link : links) {
        cost += Wardrop.this.cost(trips.vehicles(), link, false);
      }
      return cost;
    }

    void add(double amount) {
      flow += amount;
      load(amount);
    }

    void load(double amount) {
      for (int link : links) {
        flows[trips.vehicles()][link] += amount;
      }
    }
  }
}
