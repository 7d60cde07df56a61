package io.forager.routing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The manual's rules by day in exact arithmetic: a plan's cost, and the least of all plans. */
final class DailyOracle {
  private final DailyScenario scenario;
  private final Map<List<Integer>, Optional<BigDecimal>> drivingCosts = new HashMap<>();

  DailyOracle(DailyScenario scenario) {
    this.scenario = scenario;
  }

  /** The cost of a plan whose ids are indices; none if it breaks a rule. */
  Optional<BigDecimal> cost(Schedule plan) {
    long[] stocks =
        Arrays.stream(scenario.stocks).mapToLong(stock -> stock * scenario.unit).toArray();
    BigDecimal cost = BigDecimal.ZERO;
    for (int day = 0; day < scenario.days; day++) {
      int[] places = new int[scenario.trucks.length];
      long[] loads = new long[places.length];
      long[] drops = new long[scenario.sites];
      Set<Integer> visited = new HashSet<>(Set.of(0));
      for (Stop stop : plan.stops()) {
        int truck = Integer.parseInt(stop.truck());
        int site = Integer.parseInt(stop.site());
        if (stop.time() == day + 1) {
          drops[site] = (long) stop.quantity();
          loads[truck] += drops[site];
          if (!visited.add(site)
              || drops[site] != stop.quantity()
              || loads[truck] > scenario.trucks[truck] * scenario.unit) {
            return Optional.empty();
          }
          cost = cost.add(leg(places[truck], site));
          places[truck] = site;
        }
      }
      Optional<BigDecimal> night = live(stocks, drops, day);
      if (night.isEmpty()) {
        return night;
      }
      cost =
          Arrays.stream(places)
              .mapToObj(place -> leg(place, 0))
              .reduce(cost.add(night.get()), BigDecimal::add);
    }
    return Optional.of(cost);
  }

  /** Tries every delivery to every customer from every state of the stocks, day by day. */
  Optional<BigDecimal> leastCost() {
    Map<List<Long>, BigDecimal> states =
        Map.of(
            Arrays.stream(scenario.stocks).mapToObj(stock -> stock * scenario.unit).toList(),
            BigDecimal.ZERO);
    List<List<Integer>> choices = allVectors(5);
    for (int day = 0; day < scenario.days; day++) {
      Map<List<Long>, BigDecimal> next = new HashMap<>();
      for (Map.Entry<List<Long>, BigDecimal> state : states.entrySet()) {
        for (List<Integer> units : choices) {
          long[] stocks = state.getKey().stream().mapToLong(Long::longValue).toArray();
          live(stocks, units.stream().mapToLong(count -> count * scenario.unit).toArray(), day)
              .flatMap(
                  night -> drivingCosts.computeIfAbsent(units, this::leastDriving).map(night::add))
              .ifPresent(
                  cost ->
                      next.merge(
                          Arrays.stream(stocks).boxed().toList(),
                          cost.add(state.getValue()),
                          BigDecimal::min));
        }
      }
      states = next;
    }
    return states.values().stream().min(BigDecimal::compareTo);
  }

  /** Moves the stocks on by a day, and returns the cost of the night unless a rule is broken. */
  private Optional<BigDecimal> live(long[] stocks, long[] drops, int day) {
    stocks[0] += scenario.production * scenario.unit - Arrays.stream(drops).sum();
    for (int site = 1; site < scenario.sites; site++) {
      boolean fits = stocks[site] + drops[site] <= scenario.tanks[site] * scenario.unit;
      stocks[site] += drops[site] - scenario.use[site][day] * scenario.unit;
      if (!fits || stocks[site] < scenario.safety[site] * scenario.unit) {
        return Optional.empty();
      }
    }
    BigDecimal cost = BigDecimal.ZERO;
    for (int site = 0; site < scenario.sites; site++) {
      cost =
          cost.add(
              new BigDecimal(scenario.holding[site]).multiply(BigDecimal.valueOf(stocks[site])));
    }
    return scenario.limitedDepot && stocks[0] < 0 ? Optional.empty() : Optional.of(cost);
  }

  /** Each customer goes to a truck or, if it gets nothing, perhaps to none, which is number 0. */
  private Optional<BigDecimal> leastDriving(List<Integer> units) {
    List<BigDecimal> costs = new ArrayList<>();
    for (List<Integer> owners : allVectors(scenario.trucks.length + 1)) {
      BigDecimal cost = BigDecimal.ZERO;
      boolean fits = true;
      for (int owner = 0; owner <= scenario.trucks.length; owner++) {
        List<Integer> own = new ArrayList<>();
        for (int site = 1; site < scenario.sites; site++) {
          if (owners.get(site) == owner) {
            own.add(site);
          }
        }
        fits &=
            own.stream().mapToInt(units::get).sum()
                <= (owner == 0 ? 0 : scenario.trucks[owner - 1]);
        cost = owner == 0 || !fits ? cost : cost.add(shortestTour(0, own));
      }
      if (fits) {
        costs.add(cost);
      }
    }
    return costs.stream().min(BigDecimal::compareTo);
  }

  private BigDecimal shortestTour(int from, List<Integer> left) {
    return left.stream()
        .map(
            next ->
                leg(from, next)
                    .add(
                        shortestTour(
                            next, left.stream().filter(site -> !site.equals(next)).toList())))
        .min(BigDecimal::compareTo)
        .orElseGet(() -> leg(from, 0));
  }

  /** Every way to give each customer a number below a limit, with 0 for the depot. */
  private List<List<Integer>> allVectors(int limit) {
    List<List<Integer>> vectors = new ArrayList<>();
    for (int code = 0; code < Math.pow(limit, scenario.sites - 1); code++) {
      List<Integer> vector = new ArrayList<>(List.of(0));
      for (int rest = code; vector.size() < scenario.sites; rest /= limit) {
        vector.add(rest % limit);
      }
      vectors.add(vector);
    }
    return vectors;
  }

  private BigDecimal leg(int from, int to) {
    return new BigDecimal(scenario.distances[from][to]);
  }
}
