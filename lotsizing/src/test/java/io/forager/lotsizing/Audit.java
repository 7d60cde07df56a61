package io.forager.lotsizing;

import io.forager.core.table.Table;
import io.forager.lotsizing.Factory.Road;
import io.forager.lotsizing.Factory.Spot;
import io.forager.lotsizing.Factory.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A plan's cost and broken rules by the manual, with its stock summed in exact arithmetic. */
final class Audit {
  /** Somewhat more than the manual's tolerances. */
  private static final double SHARE = 2e-6;

  private static final double OF_SMALLEST = 1e-2;
  private static final double NOISE = 3e-14;

  final List<String> faults = new ArrayList<>();
  double cost;

  /** What stock and backlog within the tolerance may add to the cost, or take off it. */
  double doubt;

  private final Factory factory;
  private final Quantities plan;

  /** Lots by product, site and period, and shipments by road and period. */
  record Quantities(double[][][] lots, double[][] shipments) {
    static Quantities of(
        Factory factory, Wording words, LotSizingProblem problem, ProductionPlan plan) {
      double[][][] lots = new double[factory.products()][factory.sites()][factory.periods];
      for (int product = 0; product < lots.length; product++) {
        for (int site = 0; site < factory.sites(); site++) {
          for (int period = 0; period < factory.periods; period++) {
            lots[product][site][period] =
                plan.production(words.product(product), words.site(site), period + 1)
                    / words.piece();
          }
        }
      }
      double[][] shipments = new double[factory.roads.size()][factory.periods];
      Table table = LotSizingFiles.tables(problem, plan).get(1);
      for (int row = 0; row < table.rows().size(); row++) {
        int at = row;
        List<Object> key =
            List.of("product", "from", "to", "mode").stream()
                .map(name -> table.column(name).get(at))
                .toList();
        int road =
            factory.roads.stream()
                .map(
                    each ->
                        List.of(
                            words.product(each.product()),
                            words.site(each.from()),
                            words.site(each.to()),
                            each.mode()))
                .toList()
                .indexOf(key);
        int period = ((Number) table.column("period").get(row)).intValue();
        shipments[road][period - 1] =
            ((Number) table.column("quantity").get(row)).doubleValue() / words.piece();
      }
      return new Quantities(lots, shipments);
    }

    ProductionPlan toPlan(Factory factory, LotSizingProblem problem) {
      Wording words = Wording.PLAIN;
      ProductionPlan.Builder plan = ProductionPlan.builder(problem);
      for (int period = 0; period < factory.periods; period++) {
        for (int product = 0; product < lots.length; product++) {
          for (int site = 0; site < factory.sites(); site++) {
            plan.make(
                words.product(product), words.site(site), period + 1, lots[product][site][period]);
          }
        }
        for (int index = 0; index < shipments.length; index++) {
          Road road = factory.roads.get(index);
          plan.ship(
              words.product(road.product()),
              words.site(road.from()),
              words.site(road.to()),
              road.mode(),
              period + 1,
              shipments[index][period]);
        }
      }
      return plan.build();
    }
  }

  Audit(Factory factory, Quantities plan) {
    this.factory = factory;
    this.plan = plan;
    for (int product = 0; product < factory.products(); product++) {
      for (int site = 0; site < factory.sites(); site++) {
        follow(product, site);
      }
    }
    for (int period = 0; period < factory.periods; period++) {
      make(period);
      for (int index = 0; index < factory.roads.size(); index++) {
        Road road = factory.roads.get(index);
        double shipped = plan.shipments[index][period];
        cost += shipped > 0 ? shipped * road.rate()[period] + road.fixed() : 0;
        require(Double.isFinite(cost) && isAllowed(shipped), "shipment on " + road);
      }
    }
  }

  private void follow(int product, int site) {
    Spot spot = factory.spots[product][site];
    double smallest =
        Arrays.stream(factory.spots[product])
            .flatMapToDouble(
                each ->
                    DoubleStream.concat(Arrays.stream(each.demand), DoubleStream.of(each.opening)))
            .filter(amount -> amount > 0)
            .min()
            .orElse(1);
    BigDecimal stock = BigDecimal.valueOf(spot.opening);
    double turnover = spot.opening + smallest;
    for (int period = 0; period < factory.periods; period++) {
      List<Double> moves =
          new ArrayList<>(List.of(plan.lots[product][site][period], -spot.demand[period]));
      for (int index = 0; index < factory.roads.size(); index++) {
        Road road = factory.roads.get(index);
        if (road.product() == product && (road.to() == site || road.from() == site)) {
          moves.add((road.to() == site ? 1 : -1) * plan.shipments[index][period]);
        }
      }
      stock = moves.stream().map(BigDecimal::valueOf).reduce(stock, BigDecimal::add);
      turnover += moves.stream().mapToDouble(Math::abs).sum();
      double slack = Math.min(SHARE * turnover, OF_SMALLEST * smallest) + NOISE * turnover;
      double rate = stock.signum() > 0 ? spot.holding[period] : spot.backlog[period];
      double amount = stock.abs().doubleValue();
      require(
          rate != Factory.NONE || amount <= slack, "stock of " + stock + " in period " + period);
      cost += rate == Factory.NONE ? 0 : rate * amount;
      doubt += rate == Factory.NONE ? 0 : rate * (NOISE * turnover + 1e-8 * smallest);
    }
  }

  private void make(int period) {
    double[] outputs = new double[factory.sites()];
    for (int site = 0; site < factory.sites(); site++) {
      double load = 0;
      for (int product = 0; product < factory.products(); product++) {
        Spot spot = factory.spots[product][site];
        double lot = plan.lots[product][site][period];
        double servable =
            factory.forbidsSurplus()
                ? Arrays.stream(factory.servable(product, period)).sum()
                : Factory.NONE;
        require(
            isAllowed(lot) && lot <= Math.min(spot.maxLot[period], servable) * (1 + SHARE),
            "lot of " + lot);
        cost += lot > 0 ? lot * spot.unitCost[period] + spot.setupCost[period] : 0;
        load += lot > 0 ? lot * spot.unitTime + spot.setupTime : 0;
        outputs[site] += lot;
      }
      require(load <= factory.capacities[site][period] * (1 + SHARE), "load of " + load);
    }
    if (factory.isBalanced()) {
      double[] sorted =
          Arrays.stream(factory.plants()).mapToDouble(plant -> outputs[plant]).sorted().toArray();
      double spread = factory.balance * Arrays.stream(factory.demandsIn(period)).sum();
      require(
          sorted[sorted.length - 1] <= (sorted[0] + spread) * (1 + SHARE),
          "balance in period " + period);
    }
  }

  private boolean isAllowed(double quantity) {
    return !factory.wholeUnits || quantity == Math.rint(quantity);
  }

  private void require(boolean kept, String rule) {
    if (!kept) {
      faults.add(rule);
    }
  }
}
