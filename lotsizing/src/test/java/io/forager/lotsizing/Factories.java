package io.forager.lotsizing;

import io.forager.lotsizing.Factory.Job;
import io.forager.lotsizing.Factory.Link;
import io.forager.lotsizing.Factory.Machine;
import io.forager.lotsizing.Factory.Road;
import io.forager.lotsizing.Factory.Spot;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Problems with all options mixed, nearly all small enough to be solved in exact arithmetic. */
final class Factories {
  /** Products, sites and periods. */
  private static final int[][] SHAPES = {
    {1, 1, 4}, {1, 1, 6}, {2, 1, 3}, {3, 1, 2}, {1, 2, 3}, {1, 2, 3}, {2, 2, 2}, {1, 3, 2},
    {1, 3, 3}
  };

  /** More products on fewer sites, so that they can be made of each other. */
  private static final int[][] FACTORY_SHAPES = {
    {1, 1, 5}, {2, 1, 3}, {2, 1, 4}, {2, 1, 4}, {3, 1, 3}, {1, 2, 3}, {1, 2, 4}, {2, 2, 2},
    {2, 2, 3}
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
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Map<List<Integer>, Link> links = new HashMap<>();

  /** Half of the instances have none of these, and the others any mix. */
  private enum Feature {
    PARTS,
    RESOURCES,
    LEAD_TIMES,
    OVERTIME,
    MIN_LOTS,
    MULTIPLES,
    SAFETY,
    RECEIPTS,
    FIRM,
    FROZEN,
    CARRY_OVER,
    WAITING_ANYWHERE,
    MEET_ALL_DEMAND,
    SHARED_LANES
  }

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
    double chance = random.nextBoolean() ? 0 : random.nextDouble(0.1, 0.6);
    Arrays.stream(Feature.values())
        .filter(feature -> random.nextDouble() < (feature == Feature.PARTS ? 2 * chance : chance))
        .forEach(features::add);
    int[][] shapes =
        random.nextInt(100) == 0 ? LARGER_SHAPES : chance == 0 ? SHAPES : FACTORY_SHAPES;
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
    factory.carryOver = features.contains(Feature.CARRY_OVER);
    factory.meetAllDemand = features.contains(Feature.MEET_ALL_DEMAND);
    factory.frozen = has(Feature.FROZEN) ? 1 : 0;
    int shop = random.nextInt(3) == 0 ? factory.sites() - 1 : -1;
    double hours = sizes == Sizes.TAME || sizes == Sizes.SMALL_ORDERS ? 100 : anySize();
    addMachines(hours);
    double[] pieces = new double[factory.products()];
    for (int product = 0; product < pieces.length; product++) {
      pieces[product] = addParents(product, pieces);
      for (int site = 0; site < factory.sites(); site++) {
        factory.spots[product][site] =
            spot(pieces[product], site == shop || has(Feature.WAITING_ANYWHERE));
      }
      for (Machine machine : factory.machines) {
        addJob(product, machine, pieces[product], hours);
      }
      addRoads(product, pieces[product], features.contains(Feature.WAITING_ANYWHERE) ? -1 : shop);
    }
    return factory;
  }

  /** Whether the instance has a feature, and it applies here. */
  private boolean has(Feature feature) {
    return features.contains(feature) && random.nextBoolean();
  }

  private void addMachines(double hours) {
    double usual =
        0.5
            * hours
            * factory.products()
            * factory.sites()
            * (features.contains(Feature.PARTS) ? 2 : 1);
    for (int site = 0; site < factory.sites(); site++) {
      for (String name : List.of("", "press", "bought")) {
        if (name.isEmpty() || (site == 0 && has(Feature.RESOURCES))) {
          double[] capacity =
              row(
                  () ->
                      name.equals("bought") || random.nextInt(4) == 0
                          ? Factory.NONE
                          : 0.4 * usual + number(2 * usual));
          double overtime =
              !has(Feature.OVERTIME) ? 0 : random.nextBoolean() ? Factory.NONE : number(usual);
          factory.machines.add(new Machine(site, name, capacity, cost(money / hours), overtime));
        }
      }
    }
  }

  /** Returns the size of the product's quantities, which suits its first parent. */
  private double addParents(int product, double[] pieces) {
    double size =
        switch (sizes) {
          case TAME -> 100;
          case SMALL_ORDERS -> Math.pow(10, random.nextInt(6, 10));
          default -> anySize();
        };
    for (int parent = 0; parent < product && features.contains(Feature.PARTS); parent++) {
      if (parent == product - 1 || random.nextBoolean()) {
        double quantity = new double[] {1, 1, 2, 3, 0.5, number(2)}[random.nextInt(6)];
        boolean keepsSize = random.nextInt(4) == 0 && !factory.tame;
        factory.parts[parent][product] = keepsSize ? size / pieces[parent] : quantity;
        size = keepsSize ? size : pieces[parent];
      }
    }
    return size;
  }

  private Spot spot(double pieces, boolean waits) {
    Spot spot = new Spot();
    double perPiece = money / pieces;
    spot.demand = each(() -> random.nextInt(4) == 0 ? 0 : quantity(pieces));
    spot.receipts =
        each(() -> has(Feature.RECEIPTS) && random.nextBoolean() ? quantity(pieces) : 0);
    spot.holding =
        row(
            () ->
                stock && random.nextInt(features.isEmpty() ? 8 : 30) > 0
                    ? cost(perPiece)
                    : Factory.NONE);
    spot.backlog = row(() -> waits && random.nextInt(6) > 0 ? cost(4 * perPiece) : Factory.NONE);
    spot.safety = row(() -> has(Feature.SAFETY) ? quantity(pieces / 2) : 0);
    if (has(Feature.SAFETY)) {
      // The manual lets no demand wait just to save this cost, which a plain MIP would.
      spot.safetyCost = Arrays.stream(spot.backlog).reduce(cost(3 * perPiece), Math::min);
    }
    boolean startsLate = features.contains(Feature.LEAD_TIMES) || factory.frozen > 0;
    if (random.nextInt(4) < (startsLate ? 3 : 1)) {
      spot.opening =
          random.nextInt(4) == 0 ? spot.demand[0] : quantity((startsLate ? 5 : 2) * pieces);
    } else if (startsLate) {
      spot.demand[0] = 0;
    }
    return spot;
  }

  private void addJob(int product, Machine machine, double pieces, double hours) {
    boolean makes =
        machine.site() == 0
            ? machine.name().isEmpty() || random.nextBoolean()
            : random.nextInt(3) == 0;
    Job job = new Job();
    job.product = product;
    job.machine = machine;
    job.maxLot =
        row(
            () ->
                !makes || random.nextInt(25) == 0
                    ? 0
                    : lotLimits ? quantity(pieces) + Math.ceil(pieces) : Factory.NONE);
    job.unitCost = row(() -> random.nextBoolean() ? 0 : cost(money / pieces));
    job.setupCost = row(() -> setups ? cost(money) : 0);
    job.unitTime = random.nextInt(10) == 0 ? 0 : Math.min(1e12, number(1.5 * hours / pieces));
    job.setupTime = setups && random.nextBoolean() ? number(wild(0.2 * hours)) : 0;
    job.lead = has(Feature.LEAD_TIMES) ? 1 + random.nextInt(6) / 5 : 0;
    job.minLot = has(Feature.MIN_LOTS) ? quantity(1.5 * pieces) : 0;
    job.multiple = has(Feature.MULTIPLES) ? whole(quantity(pieces / 2)) : 0;
    job.firm = each(() -> Factory.NONE);
    int period = random.nextInt(factory.periods);
    if (has(Feature.FIRM) && job.maxLot[period] > 0) {
      job.firm[period] =
          random.nextInt(5) == 0 ? 0 : whole(Math.min(job.maxLot[period], quantity(pieces)));
      job.firm[period] = job.firm[period] > job.maxLot[period] ? 0 : job.firm[period];
    }
    factory.jobs.add(job);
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
          Link link =
              links.computeIfAbsent(
                  List.of(from, to, mode),
                  key ->
                      new Link(
                          key.get(0),
                          key.get(1),
                          "m" + key.get(2),
                          has(Feature.LEAD_TIMES) ? 1 : 0,
                          has(Feature.SHARED_LANES) ? cost(money) : 0));
          factory.roads.add(new Road(product, link, rate, earns ? -fixed / 10 : fixed));
        }
      }
    }
  }

  private double whole(double quantity) {
    return factory.wholeUnits ? Math.ceil(quantity) : quantity;
  }

  private double[] each(DoubleSupplier figure) {
    return DoubleStream.generate(figure).limit(factory.periods).toArray();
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
