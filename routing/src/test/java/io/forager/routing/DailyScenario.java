package io.forager.routing;

import java.util.Arrays;
import java.util.Random;

/**
 * A problem by day as plain data. Site 0 is the depot. Amounts are small multiples of one unit, and
 * then so are the quantities of some best plan, since for given routes they are a network flow.
 */
final class DailyScenario {
  final int days;
  final int sites;
  final long unit;
  final int[] tanks;
  final int[] stocks;
  final int[] safety;
  final int[][] use;
  final int[] trucks;
  final boolean limitedDepot;
  final int production;
  final double[] holding;
  final double[][] distances;

  DailyScenario(Random random, int customers, int days) {
    this.days = days;
    sites = customers + 1;
    unit =
        random.nextBoolean()
            ? 1
            : 1 + random.nextLong((long) Math.pow(10, random.nextInt(9)) / customers + 1);
    tanks = random.ints(sites, 2, 5).toArray();
    stocks = Arrays.stream(tanks).map(tank -> random.nextInt(tank + 1)).toArray();
    safety = random.ints(sites, 0, 4).map(draw -> draw / 3).toArray();
    use = new int[sites][];
    Arrays.setAll(
        use, site -> random.ints(days, 0, Math.min(3, tanks[site] + 1 - safety[site])).toArray());
    trucks = random.ints(1 + random.nextInt(2) + customers / 3 / 2 * 2, 1, 7).toArray();
    limitedDepot = random.nextBoolean();
    stocks[0] = random.nextInt(3 * customers);
    production = random.nextInt(2 * customers + 1);
    Magnitudes money = new Magnitudes(random);
    holding = new double[sites];
    Arrays.setAll(
        holding,
        site ->
            random.nextInt(4) == 0 || (site == 0 && !limitedDepot)
                ? 0
                : Math.min(1e9, money.between(0, 0.2, money.next()) / unit));
    distances = new double[sites][sites];
    boolean symmetric = random.nextBoolean();
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < from; to++) {
        distances[from][to] = money.between(0.1, 1, money.next());
        distances[to][from] = symmetric ? distances[from][to] : money.between(0.1, 1, money.next());
      }
    }
  }

  /** Makes every leg the shortest way, so that no stop pays as a mere short cut. */
  void straighten() {
    for (int via = 0; via < sites; via++) {
      for (int from = 0; from < sites; from++) {
        for (int to = 0; to < sites; to++) {
          distances[from][to] =
              Math.min(distances[from][to], distances[from][via] + distances[via][to]);
        }
      }
    }
  }

  /** The problem with ids that start with a prefix and end with their index, and costs scaled. */
  DailyRoutingProblem problem(String prefix, double scale, boolean reversed) {
    DailyRoutingProblem.Builder builder =
        DailyRoutingProblem.builder().days(days).depot(prefix + 0);
    if (limitedDepot) {
      builder
          .supply(stocks[0] * unit, production * unit)
          .holdingCost(prefix + 0, holding[0] * scale);
    }
    for (int turn = 1; turn < sites; turn++) {
      int site = reversed ? sites - turn : turn;
      String id = prefix + site;
      builder
          .customer(id)
          .tank(id, tanks[site] * unit, stocks[site] * unit)
          .safetyStock(id, safety[site] * unit)
          .holdingCost(id, holding[site] * scale);
      for (int day = 0; day < days; day++) {
        builder.useFrom(id, day + 1, use[site][day] * unit);
      }
    }
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        builder.distance(prefix + from, prefix + to, distances[from][to] * scale);
      }
    }
    for (int turn = 0; turn < trucks.length; turn++) {
      int truck = reversed ? trucks.length - 1 - turn : turn;
      builder.truck(prefix + truck, trucks[truck] * unit);
    }
    return builder.build();
  }
}
