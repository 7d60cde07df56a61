package io.forager.lotsizing;

import static io.forager.lotsizing.ExactMip.exact;

import io.forager.lotsizing.ExactMip.Sum;
import io.forager.lotsizing.Factory.Road;
import io.forager.lotsizing.Factory.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** The manual's problem as a plain MIP in exact arithmetic. */
final class ExactModel {
  private final Factory factory;
  private final ExactMip mip = new ExactMip();
  private final Sum[][][] balances;
  private final Sum[][] timeLeft;
  private final Sum[][] outputs;
  private final List<Runnable> switches = new ArrayList<>();
  private double rewards;

  private ExactModel(Factory factory) {
    this.factory = factory;
    balances = new Sum[factory.products()][][];
    Arrays.setAll(balances, product -> sums());
    timeLeft = sums();
    outputs = sums();
  }

  static ExactMip.Range leastCost(Factory factory) {
    ExactModel model = new ExactModel(factory);
    for (int period = 0; period < factory.periods; period++) {
      for (int product = 0; product < factory.products(); product++) {
        for (int site = 0; site < factory.sites(); site++) {
          model.addStock(product, site, period);
          model.addLot(product, site, period);
        }
      }
      for (Road road : factory.roads) {
        model.addShipment(road, period);
      }
    }
    model.switches.forEach(Runnable::run);
    model.addLimits();
    ExactMip.Range range = model.mip.solve();
    return new ExactMip.Range(range.least() - model.rewards, range.most() - model.rewards);
  }

  private void addStock(int product, int site, int period) {
    Spot spot = factory.spots[product][site];
    Sum[] own = balances[product][site];
    own[period].plus(exact(period == 0 ? spot.opening : 0).subtract(exact(spot.demand[period])));
    for (int sign : new int[] {-1, 1}) {
      double cost = sign < 0 ? spot.holding[period] : spot.backlog[period];
      if (cost != Factory.NONE) {
        int carried = mip.variable(cost, false);
        own[period].plus(carried, sign);
        if (period + 1 < factory.periods) {
          own[period + 1].plus(carried, -sign);
        }
      }
    }
  }

  private void addLot(int product, int site, int period) {
    Spot spot = factory.spots[product][site];
    if (spot.maxLot[period] == 0) {
      return;
    }
    int lot = mip.variable(spot.unitCost[period], factory.wholeUnits);
    balances[product][site][period].plus(lot, 1);
    outputs[site][period].plus(lot, 1);
    timeLeft[site][period].plus(lot, -spot.unitTime);
    BigFraction useful =
        factory.forbidsSurplus() ? total(factory.servable(product, period)) : plenty(product);
    boolean limited =
        spot.maxLot[period] != Factory.NONE && exact(spot.maxLot[period]).compareTo(useful) < 0;
    BigFraction most = limited ? exact(spot.maxLot[period]) : useful;
    switches.add(
        () ->
            timeLeft[site][period].plus(onOff(lot, most, spot.setupCost[period]), -spot.setupTime));
  }

  private void addShipment(Road road, int period) {
    if (road.rate()[period] == Factory.NONE) {
      return;
    }
    int shipped = mip.variable(road.rate()[period], factory.wholeUnits);
    balances[road.product()][road.from()][period].plus(shipped, -1);
    balances[road.product()][road.to()][period].plus(shipped, 1);
    if (road.fixed() > 0) {
      int lots = factory.forbidsSurplus() ? factory.sites() * factory.periods : 1;
      switches.add(() -> onOff(shipped, plenty(road.product()).multiply(lots), road.fixed()));
    } else if (road.fixed() < 0) {
      // The reward is booked at once, and paid back unless a unit is shipped.
      rewards -= road.fixed();
      mip.requireNotNegative(
          new Sum().plus(shipped, 1).plus(mip.variable(-road.fixed(), true), 1).plus(exact(-1)));
    }
  }

  private int onOff(int quantity, BigFraction most, double cost) {
    int onOff = mip.variable(cost, true);
    mip.requireNotNegative(new Sum().plus(onOff, most).plus(quantity, -1));
    mip.requireNotNegative(new Sum().plus(onOff, -1).plus(BigFraction.ONE));
    return onOff;
  }

  private void addLimits() {
    Arrays.stream(balances)
        .flatMap(Arrays::stream)
        .flatMap(Arrays::stream)
        .forEach(mip::requireZero);
    for (int period = 0; period < factory.periods; period++) {
      for (int plant : factory.plants()) {
        if (factory.capacities[plant][period] != Factory.NONE) {
          mip.requireNotNegative(
              timeLeft[plant][period].plus(exact(factory.capacities[plant][period])));
        }
        for (int other : factory.isBalanced() ? factory.plants() : new int[0]) {
          BigFraction spread = total(factory.demandsIn(period)).multiply(exact(factory.balance));
          mip.requireNotNegative(
              new Sum()
                  .plus(outputs[plant][period], 1)
                  .plus(outputs[other][period], -1)
                  .plus(spread));
        }
      }
    }
  }

  /** More of a product than any sensible plan moves at once. */
  private BigFraction plenty(int product) {
    return total(factory.servable(product, 0))
        .add(
            total(
                Arrays.stream(factory.spots[product]).mapToDouble(spot -> spot.opening).toArray()))
        .add(factory.wholeUnits ? 20 : 0);
  }

  private static BigFraction total(double[] amounts) {
    return Arrays.stream(amounts)
        .mapToObj(ExactMip::exact)
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private Sum[][] sums() {
    Sum[][] sums = new Sum[factory.sites()][factory.periods];
    Arrays.stream(sums).forEach(row -> Arrays.setAll(row, period -> new Sum()));
    return sums;
  }
}
