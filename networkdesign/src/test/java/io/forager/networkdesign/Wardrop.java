package io.forager.networkdesign;

import io.forager.networkdesign.Scenario.Street;
import io.forager.networkdesign.Scenario.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The manual's model of traffic, in the plainest terms and with none of our code. */
final class Wardrop {
  private static final int MOST_SWEEPS = 60;
  private static final int BISECTIONS = 60;
  private static final double SETTLED = 1e-11;

  /** By class and link, in car equivalents. */
  final double[][] flows;

  /** Car equivalents times penalty, over all turns. */
  double timeInTurns;

  private final Scenario given;
  private final List<Street> streets;

  Wardrop(Scenario given, double[] expansions) {
    this(
        given,
        IntStream.range(0, expansions.length)
            .mapToObj(link -> widened(given.links.get(link), expansions[link]))
            .toList());
  }

  /** The scenario with these streets: its own, changed or not, and then new ones. */
  Wardrop(Scenario given, List<Street> streets) {
    this.given = given;
    this.streets = streets;
    flows = new double[given.classes.size()][streets.size()];
  }

  /**
   * Infinite where the link is closed or banned. For a system optimum, perhaps the marginal cost.
   */
  double cost(int vehicles, int link, boolean marginal) {
    Street street = streets.get(link);
    if (street.kind() == Scenario.Kind.CLOSED
        || given.classes.get(vehicles).bans().contains(link)
        || !given.access.admits(vehicles, link, street)) {
      return Double.POSITIVE_INFINITY;
    }
    double load = flow(link) + street.preload();
    for (Scenario.Effect effect : given.effects) {
      load += effect.link() == link ? effect.weight() * flow(effect.other()) : 0;
    }
    double ratio = Math.max(0, load) / street.capacity();
    return time(street, ratio)
        + (marginal && flow(link) > 0 ? flow(link) / street.capacity() * slope(street, ratio) : 0)
        + street.toll() * given.classes.get(vehicles).tollWeight()
        + street.length() * given.distanceWeight;
  }

  double penalty(int from, int onto) {
    boolean banned = given.onlyListedTurns && from < given.ownLinks && onto < given.ownLinks;
    return given.turns.getOrDefault(List.of(from, onto), banned ? Double.POSITIVE_INFINITY : 0);
  }

  double cheapest(Trips trips) {
    return cheapestPath(trips, given.systemOptimum)
        .map(path -> path.cost(given.systemOptimum))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The least cost that a traveller pays. */
  double skim(Trips trips) {
    return cheapestPath(trips, false).orElseThrow().cost(false);
  }

  double total(boolean marginal) {
    double total = timeInTurns;
    for (int vehicles = 0; vehicles < flows.length; vehicles++) {
      for (int link = 0; link < streets.size(); link++) {
        total +=
            flows[vehicles][link] == 0 ? 0 : flows[vehicles][link] * cost(vehicles, link, marginal);
      }
    }
    return total;
  }

  double gap() {
    double least = given.demand.stream().mapToDouble(trips -> cars(trips) * cheapest(trips)).sum();
    return least == 0 && total(given.systemOptimum) == 0
        ? 0
        : total(given.systemOptimum) / least - 1;
  }

  double cars(Trips trips) {
    return trips.count() * given.classes.get(trips.vehicles()).cars();
  }

  /**
   * The total cost at equilibrium, by evening out routes two at a time; infinite if some trips have
   * none, and empty if that is slow.
   */
  OptionalDouble settle() {
    if (given.demand.stream().anyMatch(trips -> Double.isInfinite(cheapest(trips)))) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    List<List<Path>> paths =
        given.demand.stream()
            .<List<Path>>map(
                trips -> new ArrayList<>(List.of(cheapestPath(trips, false).orElseThrow())))
            .toList();
    paths.forEach(own -> own.get(0).flow = cars(own.get(0).trips));
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (List<Path> own : paths) {
        reload(paths);
        cheapestPath(own.get(0).trips, false)
            .filter(found -> own.stream().noneMatch(path -> path.links.equals(found.links)))
            .ifPresent(own::add);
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

  private static Street widened(Street street, double expansion) {
    return street.with(
        street.kind(), street.power(), street.capacity() + expansion, street.preload());
  }

  private static double time(Street street, double ratio) {
    double alpha = street.power();
    double beta = (2 * alpha - 1) / (2 * alpha - 2);
    return switch (street.kind()) {
      case CONICAL ->
          street.free() * (2 + Math.hypot(alpha * (1 - ratio), beta) - alpha * (1 - ratio) - beta);
      case AKCELIK -> street.free() + street.delay() / 4 * (ratio - 1 + queueRoot(street, ratio));
      default -> street.free() + street.delay() * Math.pow(ratio, street.power());
    };
  }

  /** By the ratio of load to capacity. */
  private static double slope(Street street, double ratio) {
    double alpha = street.power();
    double beta = (2 * alpha - 1) / (2 * alpha - 2);
    return switch (street.kind()) {
      case CONICAL ->
          street.free() * alpha * (1 - alpha * (1 - ratio) / Math.hypot(alpha * (1 - ratio), beta));
      case AKCELIK ->
          street.delay()
              / 4
              * (1
                  + (ratio - 1 + 4 * street.power() / street.capacity())
                      / queueRoot(street, ratio));
      default -> street.delay() * street.power() * Math.pow(ratio, street.power()) / ratio;
    };
  }

  private static double queueRoot(Street street, double ratio) {
    return Math.sqrt((ratio - 1) * (ratio - 1) + 8 * street.power() * ratio / street.capacity());
  }

  /** By Bellman and Ford, with a label at the end of each link. */
  private Optional<Path> cheapestPath(Trips trips, boolean marginal) {
    double[] costs =
        IntStream.range(0, streets.size())
            .mapToDouble(link -> cost(trips.vehicles(), link, marginal))
            .toArray();
    double[] away = new double[costs.length];
    int[] previous = new int[costs.length];
    Arrays.fill(previous, -1);
    Arrays.setAll(
        away,
        link -> streets.get(link).from() == trips.from() ? costs[link] : Double.POSITIVE_INFINITY);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int from = 0; from < costs.length; from++) {
        int node = streets.get(from).to();
        for (int onto = 0; onto < costs.length && !given.terminals.contains(node); onto++) {
          if (streets.get(onto).from() == node
              && away[from] + penalty(from, onto) + costs[onto] < away[onto]) {
            away[onto] = away[from] + penalty(from, onto) + costs[onto];
            previous[onto] = from;
            changed = true;
          }
        }
      }
    }
    return IntStream.range(0, costs.length)
        .filter(link -> streets.get(link).to() == trips.to() && Double.isFinite(away[link]))
        .boxed()
        .min(Comparator.comparingDouble(link -> away[link]))
        .map(
            last ->
                new Path(
                    trips,
                    IntStream.iterate(last, link -> link >= 0, link -> previous[link])
                        .boxed()
                        .toList()));
  }

  private void evenOut(Path from, Path to) {
    if (from.flow == 0 || from.cost(false) <= to.cost(false)) {
      return;
    }
    double step = from.flow;
    for (int bisection = 0; bisection < BISECTIONS; bisection++, step /= 2) {
      double moved =
          from.cost(false) > to.cost(false) ? Math.min(step, from.flow) : -Math.min(step, to.flow);
      from.add(-moved);
      to.add(moved);
      if (from.flow == 0 && from.cost(false) >= to.cost(false)) {
        return;
      }
    }
  }

  private void reload(List<List<Path>> paths) {
    Arrays.stream(flows).forEach(own -> Arrays.fill(own, 0));
    timeInTurns = 0;
    paths.stream().flatMap(List::stream).forEach(path -> path.load(path.flow));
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

    /** From the last to the first. */
    private final List<Integer> links;

    private final double penalties;
    private double flow;

    Path(Trips trips, List<Integer> links) {
      this.trips = trips;
      this.links = links;
      penalties =
          IntStream.range(1, links.size())
              .mapToDouble(at -> penalty(links.get(at), links.get(at - 1)))
              .sum();
    }

    double cost(boolean marginal) {
      double cost = penalties;
      for (int link : links) {
        cost += Wardrop.this.cost(trips.vehicles(), link, marginal);
      }
      return cost;
    }

    void add(double amount) {
      flow += amount;
      load(amount);
    }

    void load(double amount) {
      timeInTurns += amount * penalties;
      for (int link : links) {
        flows[trips.vehicles()][link] += amount;
      }
    }
  }
}
