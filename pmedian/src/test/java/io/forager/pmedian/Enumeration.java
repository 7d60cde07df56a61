package io.forager.pmedian;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tries every plan in exact decimals, by the rules of the manual and with none of our code. */
final class Enumeration {
  static final int NOWHERE = -1;

  /** The manual's allowances on a capacity, for whole clients and for shared ones. */
  private static final BigDecimal ALLOWANCE = new BigDecimal("1.000000000000001");

  private static final BigDecimal SHARED_ALLOWANCE = new BigDecimal("1.000000000001");

  /** What a client without weight counts for where everyone counts: less than any other. */
  private static final BigDecimal FEATHER = new BigDecimal("1e-40");

  private final Scenario given;
  private final BigDecimal[] weights;
  private final BigDecimal[] stakes;
  private final BigDecimal[][] distances;
  private final boolean mayGoUnserved;
  private final BigDecimal longest;
  private Price best;

  /** A share of a client that a site serves, or covers, or that is left out. */
  record Part(int client, int site, BigDecimal share) {}

  /** Plans rank by these in order. A plan that must cover a share has no shortfall if it does. */
  record Price(BigDecimal shortfall, BigDecimal cost, BigDecimal tieBreak, BigDecimal leftOut) {
    boolean beats(Price other) {
      return other == null
          || Comparator.comparing(Price::shortfall)
                  .thenComparing(Price::cost)
                  .thenComparing(Price::tieBreak)
                  .compare(this, other)
              < 0;
    }
  }

  Enumeration(Scenario given) {
    this.given = given;
    weights = Arrays.stream(given.weights).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    distances = new BigDecimal[given.clients][given.sites];
    boolean gaps =
        IntStream.range(0, given.sites)
            .filter(site -> !given.forbidden[site])
            .anyMatch(
                site -> IntStream.range(0, given.clients).anyMatch(row -> !reaches(row, site)));
    mayGoUnserved = given.goal == Goal.FEWEST ? given.share < 1 : gaps || given.covers();
    boolean everyoneCounts = !mayGoUnserved || given.goal == Goal.LARGEST;
    stakes =
        Arrays.stream(weights)
            .map(weight -> everyoneCounts ? weight.max(FEATHER) : weight)
            .toArray(BigDecimal[]::new);
    boolean byCoordinates = given.source.compareTo(Scenario.Source.PLANE) >= 0;
    longest =
        BigDecimal.valueOf(
            byCoordinates && given.cutoff < Scenario.NONE
                ? given.cutoff
                : allDistances().max().orElse(0));
  }

  /** The best price, unless there is no plan. */
  Optional<Price> optimum() {
    for (int count = given.anyNumber ? 1 : given.facilities;
        count <= (given.anyNumber ? given.sites : given.facilities);
        count++) {
      open(new int[count], 0, 0);
    }
    return Optional.ofNullable(best);
  }

  /** The price of a plan, unless it breaks a rule. */
  Optional<Price> price(int[] open, List<Part> parts) {
    long count = IntStream.of(open).distinct().count();
    boolean kept =
        count == open.length
            && (given.anyNumber ? count > 0 : count == given.facilities)
            && keepsRules(open)
            && placesEveryoneOnce(parts)
            && parts.stream()
                .allMatch(
                    part ->
                        part.site() == NOWHERE
                            || (contains(open, part.site()) && serves(part.client(), part.site())))
            && IntStream.of(open)
                .allMatch(site -> fits(site, parts, given.split ? SHARED_ALLOWANCE : ALLOWANCE));
    return kept ? Optional.ofNullable(priceOf(open, parts)) : Optional.empty();
  }

  /** A client's nearest open site, covering or not. */
  int nearest(int[] open, int client) {
    int nearest = open[0];
    for (int site : open) {
      nearest = given.distances[client][site] < given.distances[client][nearest] ? site : nearest;
    }
    return reaches(client, nearest) ? nearest : NOWHERE;
  }

  private void open(int[] open, int count, int from) {
    if (count < open.length) {
      for (int site = from; site <= given.sites - open.length + count; site++) {
        open[count] = site;
        open(open, count + 1, site + 1);
      }
    } else if (keepsRules(open) && !given.hasCapacities()) {
      List<Part> parts = new ArrayList<>();
      for (int client = 0; client < given.clients; client++) {
        int site = nearest(open, client);
        parts.add(
            new Part(
                client, site != NOWHERE && serves(client, site) ? site : NOWHERE, BigDecimal.ONE));
      }
      consider(open, parts);
    } else if (keepsRules(open) && given.split) {
      DoubleStream limits =
          given.goal == Goal.LARGEST ? allDistances().distinct() : DoubleStream.empty();
      DoubleStream.concat(limits, DoubleStream.of(given.radius))
          .forEach(
              limit ->
                  consider(
                      open,
                      new ExactFlow(given, stakes, ALLOWANCE, open, Math.min(limit, given.cutoff))
                          .parts()));
    } else if (keepsRules(open)) {
      assign(open, new ArrayList<>());
    }
  }

  private void assign(int[] open, List<Part> parts) {
    int client = parts.size();
    Price soFar = priceOf(open, parts);
    if (soFar == null || !soFar.beats(best)) {
      return;
    }
    if (client == given.clients) {
      best = soFar;
      return;
    }
    for (int site : IntStream.concat(IntStream.of(open), IntStream.of(NOWHERE)).toArray()) {
      parts.add(new Part(client, site, BigDecimal.ONE));
      if (site == NOWHERE || (serves(client, site) && fits(site, parts, ALLOWANCE))) {
        assign(open, parts);
      }
      parts.remove(client);
    }
  }

  private void consider(int[] open, List<Part> parts) {
    Price price = priceOf(open, parts);
    best = price != null && price.beats(best) ? price : best;
  }

  /** Null if the parts leave out more than they may. */
  private Price priceOf(int[] open, List<Part> parts) {
    BigDecimal leftOut = BigDecimal.ZERO;
    BigDecimal travel = BigDecimal.ZERO;
    BigDecimal largest = BigDecimal.ZERO;
    for (Part part : parts) {
      int site = part.site();
      if (site == NOWHERE) {
        leftOut = leftOut.add(part.share().multiply(stakes[part.client()]));
        site = given.covers() ? nearest(open, part.client()) : NOWHERE;
      }
      BigDecimal distance =
          site != NOWHERE
              ? distance(part.client(), site)
              : given.covers() ? longest : BigDecimal.ZERO;
      travel = travel.add(part.share().multiply(weights[part.client()]).multiply(distance));
      largest = largest.max(distance);
    }
    if (leftOut.signum() > 0
        && (!mayGoUnserved
            || (given.goal == Goal.FEWEST && leftOut.compareTo(spareWeight()) > 0))) {
      return null;
    }
    BigDecimal zero = BigDecimal.ZERO;
    return switch (given.goal) {
      case DISTANCE -> new Price(leftOut, travel, zero, leftOut);
      case COST ->
          new Price(
              leftOut,
              opening(open).add(travel.multiply(BigDecimal.valueOf(given.costPerDistance))),
              zero,
              leftOut);
      case COVER -> new Price(leftOut, zero, travel, leftOut);
      case FEWEST -> new Price(zero, opening(open), travel, leftOut);
      case LARGEST -> new Price(leftOut, largest, travel, leftOut);
    };
  }

  BigDecimal totalWeight() {
    return Arrays.stream(weights).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal spareWeight() {
    BigDecimal spare =
        totalWeight().multiply(BigDecimal.ONE.subtract(BigDecimal.valueOf(given.share)));
    return given.split ? spare.multiply(SHARED_ALLOWANCE) : spare;
  }

  private BigDecimal opening(int[] open) {
    return IntStream.of(open)
        .mapToObj(site -> BigDecimal.valueOf(given.fixedCosts == null ? 1 : given.fixedCosts[site]))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private boolean placesEveryoneOnce(List<Part> parts) {
    double[] sums = new double[given.clients];
    parts.forEach(part -> sums[part.client()] += part.share().doubleValue());
    return (given.split || parts.size() == given.clients)
        && Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 1) < 1e-12);
  }

  private boolean fits(int site, List<Part> parts, BigDecimal allowance) {
    return given.capacities[site] == Scenario.NONE
        || parts.stream()
                .filter(part -> part.site() == site)
                .map(part -> part.share().multiply(BigDecimal.valueOf(given.loads[part.client()])))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .compareTo(BigDecimal.valueOf(given.capacities[site]).multiply(allowance))
            <= 0;
  }

  private BigDecimal distance(int client, int site) {
    if (distances[client][site] == null) {
      distances[client][site] = BigDecimal.valueOf(given.distances[client][site]);
    }
    return distances[client][site];
  }

  private DoubleStream allDistances() {
    return Arrays.stream(given.distances)
        .flatMapToDouble(Arrays::stream)
        .filter(distance -> distance != Scenario.NONE && distance <= given.cutoff);
  }

  private boolean keepsRules(int[] open) {
    return IntStream.range(0, given.sites)
        .filter(site -> given.required[site] || given.forbidden[site])
        .allMatch(site -> contains(open, site) == given.required[site]);
  }

  private boolean reaches(int client, int site) {
    double distance = given.distances[client][site];
    return distance != Scenario.NONE && distance <= given.cutoff;
  }

  private boolean serves(int client, int site) {
    return reaches(client, site) && given.distances[client][site] <= given.radius;
  }

  private static boolean contains(int[] sites, int site) {
    return IntStream.of(sites).anyMatch(each -> each == site);
  }
}
