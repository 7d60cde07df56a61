package io.forager.lotsizing;

import io.forager.lotsizing.Factory.Road;
import io.forager.lotsizing.Factory.Spot;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Problems with all options mixed, nearly all small enough to be solved in exact arithmetic. */
final class Factories {
  /** Products, sites and periods. */
  private static final int[][] SHAPES = {
    {1, 1, 4}, {1, 1, 6}, {2, 1, 3}, {3, 1, 2}, {1, 2, 3}, {1, 2, 3}, {2, 2, 2}, {1, 3, 2},
    {1, 3, 3}
  };

  private static final int[][] LARGER_SHAPES = {{5, 1, 12}, {4, 3, 6}};

  private final Random random;
  private final Factory factory;
  private final Sizes sizes;
  private final double money;
  private final boolean setups;
  private final boolean stock;
  private final boolean lotLimits;
  private final boolean fixedLanes;

  /** How the figures of one instance differ in size. */
  private enum Sizes {
    TAME,
    /** Each product has a size of its own, as have money and time. */
    SCALED,
    /** A few orders of a few pieces stand beside millions. */
    SMALL_ORDERS,
    /** Any figure may have any size from 1e-3 to 1e12. */
    WILD
  }

  private Factories(Random random) {
    this.random = random;
    int[][] shapes = random.nextInt(100) == 0 ? LARGER_SHAPES : SHAPES;
    int[] shape = shapes[random.nextInt(shapes.length)];
    factory = new Factory(shape[0], shape[1], shape[2]);
    sizes = Sizes.values()[random.nextInt(Sizes.values().length)];
    money = sizes == Sizes.TAME || sizes == Sizes.SMALL_ORDERS ? 500 : anySize();
    setups = random.nextInt(6) > 0;
    stock = random.nextInt(8) > 0;
    lotLimits = random.nextInt(5) == 0;
    fixedLanes = random.nextInt(3) == 0;
  }

  static Factory draw(Random random) {
    return new Factories(random).draw();
  }

  private Factory draw() {
    factory.tame = sizes == Sizes.TAME;
    factory.wholeUnits = random.nextInt(5) == 0;
    factory.balance = random.nextInt(5) == 0 ? number(1.5) : Factory.NONE;
    // Demand may wait only where nothing is shipped on.
    int shop = random.nextInt(3) == 0 ? factory.sites() - 1 : -1;
    double hours = sizes == Sizes.TAME || sizes == Sizes.SMALL_ORDERS ? 100 : anySize();
    double load = 0;
    for (int product = 0; product < factory.products(); product++) {
      double pieces =
          switch (sizes) {
            case TAME -> 100;
            case SMALL_ORDERS -> Math.pow(10, random.nextInt(6, 10));
            default -> anySize();
          };
      for (int site = 0; site < factory.sites(); site++) {
        Spot spot = spot(pieces, hours, site == 0 || random.nextInt(3) == 0, site == shop);
        factory.spots[product][site] = spot;
        load +=
            hours / pieces * Arrays.stream(spot.demand).average().orElseThrow() + spot.setupTime;
      }
      addRoads(product, pieces, shop);
    }
    double usual = load;
    Arrays.setAll(
        factory.capacities,
        site -> row(() -> random.nextInt(4) == 0 ? Factory.NONE : 0.4 * usual + number(2 * usual)));
    return factory;
  }

  private Spot spot(double pieces, double hours, boolean makes, boolean waits) {
    Spot spot = new Spot();
    double perPiece = money / pieces;
    spot.demand =
        DoubleStream.generate(() -> random.nextInt(4) == 0 ? 0 : quantity(pieces))
            .limit(factory.periods)
            .toArray();
    spot.maxLot =
        row(
            () ->
                !makes || random.nextInt(25) == 0
                    ? 0
                    : lotLimits ? quantity(pieces) + pieces : Factory.NONE);
    spot.unitCost = row(() -> random.nextBoolean() ? 0 : cost(perPiece));
    spot.setupCost = row(() -> setups ? cost(money) : 0);
    spot.holding = row(() -> stock && random.nextInt(8) > 0 ? cost(perPiece) : Factory.NONE);
    spot.backlog = row(() -> waits && random.nextInt(6) > 0 ? cost(4 * perPiece) : Factory.NONE);
    spot.unitTime = random.nextInt(10) == 0 ? 0 : Math.min(1e12, number(1.5 * hours / pieces));
    spot.setupTime = setups && random.nextBoolean() ? number(wild(0.2 * hours)) : 0;
    if (random.nextInt(4) == 0) {
      spot.opening = random.nextInt(4) == 0 ? spot.demand[0] : quantity(2 * pieces);
    }
    return spot;
  }

  private void addRoads(int product, double pieces, int shop) {
    for (int from = 0; from < factory.sites(); from++) {
      for (int to = 0; to < factory.sites(); to++) {
        boolean needed = from == 0 && random.nextInt(12) > 0;
        int modes =
            from == to || from == shop || !(needed || random.nextInt(3) == 0)
                ? 0
                : 1 + random.nextInt(8) / 7;
        for (int mode = 0; mode < modes; mode++) {
          double fixed = fixedLanes && random.nextBoolean() ? cost(money) : 0;
          double[] rate = row(() -> random.nextInt(15) == 0 ? Factory.NONE : cost(money / pieces));
          boolean earns = factory.wholeUnits && random.nextInt(10) == 0;
          factory.roads.add(
              new Road(product, from, to, "m" + mode, rate, earns ? -fixed / 10 : fixed));
        }
      }
    }
  }

  private double quantity(double pieces) {
    boolean small = sizes == Sizes.SMALL_ORDERS && random.nextInt(3) == 0;
    double quantity = small ? 1 + random.nextInt(50) : number(wild(pieces));
    return factory.wholeUnits && random.nextInt(12) > 0 ? Math.ceil(quantity) : quantity;
  }

  private double cost(double size) {
    return Math.min(
        1e12,
        number(
            sizes == Sizes.SMALL_ORDERS && random.nextInt(4) == 0
                ? Math.max(size, 0.1)
                : wild(size)));
  }

  private double wild(double size) {
    return sizes == Sizes.WILD && random.nextInt(4) == 0 ? anySize() : size;
  }

  /** Up to a size: whole, in cents, or with all its 16 digits. */
  private double number(double size) {
    double value = size * random.nextDouble(0.05, 1);
    double steps = random.nextBoolean() ? 1 : 100;
    return random.nextInt(3) == 0 || value < 1 ? value : Math.floor(value * steps) / steps;
  }

  private double anySize() {
    return Math.pow(10, random.nextInt(-3, 13));
  }

  /** The same figure in every period, or one for each. */
  private double[] row(DoubleSupplier figure) {
    double first = figure.getAsDouble();
    return DoubleStream.generate(random.nextBoolean() ? () -> first : figure)
        .limit(factory.periods)
        .toArray();
  }
}
