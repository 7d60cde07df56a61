package io.forager.pmedian;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tries every plan in exact decimals, by the rules of the manual and with none of our code. */
final class Enumeration {
  /** The manual's allowance on a capacity. */
  private static final BigDecimal ALLOWANCE = new BigDecimal("1.000000000000001");

  private final Scenario given;
  private final BigDecimal[] weights;
  private final BigDecimal[][] costs;
  private final boolean mayGoUnserved;
  private Price best;

  record Price(BigDecimal shortfall, BigDecimal cost) {
    static final Price ZERO = new Price(BigDecimal.ZERO, BigDecimal.ZERO);

    boolean beats(Price other) {
      int order = other == null ? -1 : shortfall.compareTo(other.shortfall);
      return order == 0 ? cost.compareTo(other.cost) < 0 : order < 0;
    }
  }

  Enumeration(Scenario given) {
    this.given = given;
    weights = Arrays.stream(given.weights).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    costs = new BigDecimal[given.clients][given.sites];
    mayGoUnserved =
        IntStream.range(0, given.sites)
            .filter(site -> !given.forbidden[site])
            .anyMatch(
                site -> IntStream.range(0, given.clients).anyMatch(row -> !reaches(row, site)));
  }

  /** The least shortfall and at it the least cost, unless there is no plan. */
  Optional<Price> optimum() {
    open(new int[given.facilities], 0, 0);
    return Optional.ofNullable(best);
  }

  /** The price of sending each client to a site, or to -1, unless that breaks a rule. */
  Optional<Price> price(int[] open, int[] siteOf) {
    boolean kept = IntStream.of(open).distinct().count() == given.facilities && keepsRules(open);
    Price price = Price.ZERO;
    for (int client = 0; kept && client < given.clients; client++) {
      int site = siteOf[client];
      kept =
          site < 0
              ? mayGoUnserved
              : contains(open, site) && reaches(client, site) && fits(siteOf, client);
      price = kept ? plus(price, client, site) : price;
    }
    return kept ? Optional.of(price) : Optional.empty();
  }

  private void open(int[] open, int count, int from) {
    if (count < open.length) {
      for (int site = from; site <= given.sites - open.length + count; site++) {
        open[count] = site;
        open(open, count + 1, site + 1);
      }
    } else if (keepsRules(open) && given.hasCapacities()) {
      assign(open, new int[given.clients], 0, Price.ZERO);
    } else if (keepsRules(open)) {
      Price price = Price.ZERO;
      for (int client = 0; client < given.clients; client++) {
        price = plus(price, client, nearest(open, client));
      }
      best = price.beats(best) ? price : best;
    }
  }

  private void assign(int[] open, int[] siteOf, int client, Price soFar) {
    if (!soFar.beats(best)) {
      return;
    }
    if (client == given.clients) {
      best = soFar;
      return;
    }
    for (int site : open) {
      siteOf[client] = site;
      if (reaches(client, site) && fits(siteOf, client)) {
        assign(open, siteOf, client + 1, plus(soFar, client, site));
      }
    }
    siteOf[client] = -1;
    if (mayGoUnserved) {
      assign(open, siteOf, client + 1, plus(soFar, client, -1));
    }
  }

  private int nearest(int[] open, int client) {
    int nearest = open[0];
    for (int site : open) {
      nearest = given.distances[client][site] < given.distances[client][nearest] ? site : nearest;
    }
    return reaches(client, nearest) ? nearest : -1;
  }

  /** Whether a client's site holds it and the clients before it. */
  private boolean fits(int[] siteOf, int client) {
    double capacity = given.capacities[siteOf[client]];
    return capacity == Scenario.NONE
        || IntStream.rangeClosed(0, client)
                .filter(other -> siteOf[other] == siteOf[client])
                .mapToObj(other -> BigDecimal.valueOf(given.loads[other]))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .compareTo(BigDecimal.valueOf(capacity).multiply(ALLOWANCE))
            <= 0;
  }

  private Price plus(Price price, int client, int site) {
    if (site < 0) {
      return new Price(price.shortfall().add(weights[client]), price.cost());
    }
    if (costs[client][site] == null) {
      costs[client][site] =
          weights[client].multiply(BigDecimal.valueOf(given.distances[client][site]));
    }
    return new Price(price.shortfall(), price.cost().add(costs[client][site]));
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

  private static boolean contains(int[] sites, int site) {
    return IntStream.of(sites).anyMatch(each -> each == site);
  }
}
