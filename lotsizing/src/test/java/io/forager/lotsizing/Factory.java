package io.forager.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A problem as plain data, for the oracles. Every row has a figure for each period. */
final class Factory {
  static final double NONE = Double.POSITIVE_INFINITY;

  final int periods;
  final Spot[][] spots;
  final double[][] capacities;
  final List<Road> roads = new ArrayList<>();
  double balance = NONE;
  boolean wholeUnits;

  /** Whether all its figures are of everyday size. */
  boolean tame;

  /** One product at one site. */
  static final class Spot {
    double[] demand;
    double[] maxLot;
    double[] unitCost;
    double[] setupCost;
    double[] holding;
    double[] backlog;
    double unitTime;
    double setupTime;
    double opening;
  }

  /** A lane as one product finds it. */
  record Road(int product, int from, int to, String mode, double[] rate, double fixed) {}

  /** One of many ways to write the same problem down: its ids, units, order and idle products. */
  record Wording(
      String prefix, double piece, double hour, double money, boolean reversed, int idle) {
    static final Wording PLAIN = new Wording("", 1, 1, 1, false, 0);

    String product(int index) {
      return prefix + "p" + index;
    }

    String site(int index) {
      return prefix + "s" + index;
    }

    IntStream order(int count) {
      return IntStream.range(0, count).map(turn -> reversed ? count - 1 - turn : turn);
    }
  }

  Factory(int products, int sites, int periods) {
    this.periods = periods;
    spots = new Spot[products][sites];
    capacities = new double[sites][];
  }

  int products() {
    return spots.length;
  }

  int sites() {
    return capacities.length;
  }

  int[] plants() {
    return IntStream.range(0, sites())
        .filter(
            site ->
                Arrays.stream(spots)
                    .flatMapToDouble(own -> Arrays.stream(own[site].maxLot))
                    .anyMatch(lot -> lot > 0))
        .toArray();
  }

  boolean isSmall() {
    return products() * sites() * periods < 20;
  }

  boolean isBalanced() {
    return balance != NONE && plants().length > 1;
  }

  /** Whether no lot may exceed the demand that it can still serve. */
  boolean forbidsSurplus() {
    return isBalanced() || roads.stream().anyMatch(road -> road.fixed < 0);
  }

  /**
   * The demands that a lot can still serve: all if any may wait, and each rounded up if need be.
   */
  double[] servable(int product, int period) {
    boolean waits =
        Arrays.stream(spots)
            .flatMap(Arrays::stream)
            .flatMapToDouble(spot -> Arrays.stream(spot.backlog))
            .anyMatch(cost -> cost != NONE);
    return Arrays.stream(spots[product])
        .flatMapToDouble(spot -> Arrays.stream(spot.demand, waits ? 0 : period, periods))
        .map(demand -> wholeUnits ? Math.ceil(demand) : demand)
        .toArray();
  }

  double[] demandsIn(int period) {
    return Arrays.stream(spots)
        .flatMap(Arrays::stream)
        .mapToDouble(spot -> spot.demand[period])
        .toArray();
  }

  LotSizingProblem problem(Wording words) {
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder().periods(periods).wholeUnits(wholeUnits);
    words
        .order(products() + words.idle)
        .forEach(product -> builder.products(words.product(product)));
    words.order(sites()).forEach(site -> builder.sites(words.site(site)));
    for (int site = 0; site < sites(); site++) {
      builder.capacity(words.site(site), times(capacities[site], words.hour));
      for (int product = 0; product < products(); product++) {
        add(builder, words, words.product(product), words.site(site), spots[product][site]);
      }
    }
    for (int index : words.order(roads.size()).toArray()) {
      Road road = roads.get(index);
      String product = words.product(road.product);
      builder
          .laneCost(
              product,
              words.site(road.from),
              words.site(road.to),
              road.mode,
              times(road.rate, words.money / words.piece))
          .laneFixedCost(
              product,
              words.site(road.from),
              words.site(road.to),
              road.mode,
              road.fixed * words.money);
    }
    return (balance == NONE ? builder : builder.balance(balance)).build();
  }

  private static void add(
      LotSizingProblem.Builder builder, Wording words, String product, String site, Spot spot) {
    double perPiece = words.money / words.piece;
    builder
        .demand(product, site, times(spot.demand, words.piece))
        .maxLot(product, site, times(spot.maxLot, words.piece))
        .openingStock(product, site, spot.opening * words.piece)
        .unitCost(product, site, times(spot.unitCost, perPiece))
        .setupCost(product, site, times(spot.setupCost, words.money))
        .holdingCost(product, site, times(spot.holding, perPiece))
        .backlogCost(product, site, times(spot.backlog, perPiece))
        .unitTime(product, site, spot.unitTime * words.hour / words.piece)
        .setupTime(product, site, spot.setupTime * words.hour);
  }

  private static double[] times(double[] row, double factor) {
    return Arrays.stream(row).map(figure -> figure * factor).toArray();
  }
}
