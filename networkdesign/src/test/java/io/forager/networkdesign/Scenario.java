package io.forager.networkdesign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A random network in plain lists, with all options mixed and numbers of every size. */
final class Scenario {
  enum Kind {
    BPR,
    ADDITIVE,
    CUSTOM,
    CLOSED
  }

  /** Its time is {@code free + delay * (load / capacity)^power}. */
  record Street(
      Kind kind,
      int from,
      int to,
      double free,
      double delay,
      double capacity,
      double power,
      double length,
      double toll) {}

  record Vehicles(double cars, double tollWeight, Set<Integer> bans) {}

  record Trips(int vehicles, int from, int to, double count) {}

  record Effect(int link, int other, double weight) {}

  record Offer(int link, double price, double least, double most) {}

  /** Whether sizes differ from link to link and from pair to pair, not only between networks. */
  final boolean wild;

  final int nodes;
  final List<Street> links = new ArrayList<>();
  final List<Vehicles> classes = new ArrayList<>();
  final List<Trips> demand = new ArrayList<>();
  final List<Effect> effects = new ArrayList<>();
  final Set<Integer> terminals = new HashSet<>();
  final double distanceWeight;
  final boolean systemOptimum;

  /** Empty where only the traffic is asked for. */
  final List<Offer> offers = new ArrayList<>();

  final int investmentPower;
  final double theta;
  final double budget;

  private final Random random;
  private final double flowSize;
  private final double timeSize;

  Scenario(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    boolean design = seed % 3 == 0;
    wild = random.nextInt(3) == 0;
    flowSize = Math.pow(10, between(-3, 12));
    timeSize = Math.pow(10, between(-3, 6));
    // The standard solver loads more than eight origins in waves.
    nodes = design ? between(2, 4) : between(2, 12);
    drawLinks(design);
    drawDemand(design);
    distanceWeight = random.nextBoolean() ? 0 : 0.04;
    for (int more = random.nextInt(6) == 0 ? between(1, 3) : 0; more > 0; more--) {
      List<Integer> pair = order(links.size(), true);
      effects.add(new Effect(pair.get(0), pair.get(1), random.nextDouble(0.2)));
    }
    systemOptimum = !design && effects.isEmpty() && random.nextInt(4) == 0;
    investmentPower = between(1, 2);
    theta = new double[] {1, 1, 0.05, 0}[random.nextInt(4)];
    double spare = design ? drawOffers() : 0;
    double least = offers.stream().mapToDouble(offer -> spending(offer, offer.least())).sum();
    budget =
        theta == 0 || random.nextBoolean() ? least * (1 + 1e-9) + spare : Double.POSITIVE_INFINITY;
  }

  double spending(Offer offer, double expansion) {
    return offer.price() * Math.pow(expansion, investmentPower);
  }

  boolean has(Kind kind) {
    return links.stream().anyMatch(link -> link.kind() == kind);
  }

  AssignmentProblem.Builder traffic() {
    return traffic("", 1, false);
  }

  /** The network under other ids, with flows in another unit and perhaps rows in another order. */
  AssignmentProblem.Builder traffic(String prefix, double unit, boolean shuffled) {
    AssignmentProblem.Builder builder =
        AssignmentProblem.builder().distanceWeight(distanceWeight).systemOptimum(systemOptimum);
    for (int link : order(links.size(), shuffled)) {
      Street street = links.get(link);
      builder.link(
          link(street, prefix, unit)
              .withId("link " + link)
              .withLength(street.length())
              .withToll(street.toll()));
    }
    for (int index = 0; index < classes.size(); index++) {
      Vehicles vehicles = classes.get(index);
      builder.vehicleClass(
          VehicleClass.named("class " + index)
              .withCarEquivalents(vehicles.cars())
              .withTollWeight(vehicles.tollWeight())
              .withBannedLinks(
                  vehicles.bans().stream().map(link -> "link " + link).toArray(String[]::new)));
    }
    for (int index : order(demand.size(), shuffled)) {
      Trips trips = demand.get(index);
      builder.demand(
          "class " + trips.vehicles(),
          prefix + trips.from(),
          prefix + trips.to(),
          trips.count() * unit);
    }
    effects.forEach(
        effect ->
            builder.interaction(
                "link " + effect.link(), "link " + effect.other(), effect.weight()));
    terminals.forEach(node -> builder.noThroughTraffic(prefix + node));
    return builder;
  }

  DesignProblem.Builder design(AssignmentProblem.Builder traffic) {
    DesignProblem.Builder builder =
        DesignProblem.builder(traffic.build()).theta(theta).investmentPower(investmentPower);
    offers.forEach(
        offer ->
            builder.candidate("link " + offer.link(), offer.price(), offer.least(), offer.most()));
    return Double.isFinite(budget) ? builder.budget(budget) : builder;
  }

  private static Link link(Street street, String prefix, double unit) {
    String from = prefix + street.from();
    String to = prefix + street.to();
    double capacity = street.capacity() * unit;
    return switch (street.kind()) {
      case BPR ->
          Link.bpr(
              from, to, street.free(), capacity, street.delay() / street.free(), street.power());
      case ADDITIVE ->
          Link.additive(from, to, street.free(), capacity, street.delay(), street.power());
      case CUSTOM ->
          Link.custom(
              from,
              to,
              capacity,
              flow -> street.free() + street.delay() * Math.pow(flow / capacity, street.power()));
      case CLOSED -> Link.closed(from, to);
    };
  }

  /** A ring both ways, and then links anywhere, parallel ones among them. */
  private void drawLinks(boolean design) {
    boolean custom = random.nextInt(6) == 0;
    for (int link = 0, count = 2 * nodes + between(0, design ? 2 : nodes); link < count; link++) {
      int from = link < 2 * nodes ? link / 2 : random.nextInt(nodes);
      int step = link % 2 == 0 ? 1 : nodes - 1;
      int to = (from + (link < 2 * nodes ? step : between(1, nodes - 1))) % nodes;
      Kind kind =
          random.nextInt(14) == 0
              ? Kind.CLOSED
              : Kind.values()[random.nextInt(custom && link > 1 ? 3 : 2)];
      double free = kind == Kind.ADDITIVE && random.nextInt(6) == 0 ? 0 : amount(timeSize);
      double delay = kind == Kind.BPR ? 0.15 * free : amount(timeSize);
      double power =
          new double[] {4, 4, 4, 1, 2.7, 0.5, 0}[random.nextInt(kind == Kind.CUSTOM ? 5 : 7)];
      double toll = random.nextInt(4) == 0 ? amount(timeSize) : 0;
      links.add(
          new Street(kind, from, to, free, delay, amount(flowSize), power, amount(timeSize), toll));
    }
  }

  private void drawDemand(boolean design) {
    classes.add(new Vehicles(1, between(0, 1), Set.of()));
    if (random.nextInt(3) == 0) {
      classes.add(new Vehicles(2.5, 0.3, Set.of(random.nextInt(links.size()))));
    }
    for (int more = between(1, design ? 3 : 2 * nodes); more > 0; more--) {
      int from = random.nextInt(nodes);
      int to = (from + between(1, nodes - 1)) % nodes;
      demand.add(new Trips(random.nextInt(classes.size()), from, to, amount(flowSize)));
    }
    if (random.nextInt(4) == 0) {
      terminals.add(random.nextInt(nodes));
    }
  }

  /**
   * Up to three candidates, some with a y_max that stands for no limit. Returns a budget for them.
   */
  private double drawOffers() {
    double spare = 0;
    for (int link : order(links.size(), true)) {
      Street street = links.get(link);
      if (street.kind() != Kind.CUSTOM
          && offers.size() < 3
          && (offers.size() < 1 || random.nextBoolean())) {
        double usual = street.capacity() * random.nextDouble(0.3, 2);
        double price =
            amount(timeSize) * flowSize / Math.pow(usual, investmentPower) / between(1, 30);
        double least = random.nextInt(5) == 0 ? usual / 10 : 0;
        Offer offer = new Offer(link, price, least, random.nextInt(4) == 0 ? 1e9 * usual : usual);
        offers.add(offer);
        spare += spending(offer, usual) * random.nextDouble();
      }
    }
    return spare;
  }

  /**
   * A whole multiple of a size, hundredths of it, a 16-digit decimal, or anything from 1e-3 to
   * 1e12.
   */
  private double amount(double size) {
    return switch (random.nextInt(wild ? 4 : 3)) {
      case 0 -> size * between(1, 3);
      case 1 -> size * between(50, 300) / 100;
      case 2 -> size * random.nextDouble(0.5, 3);
      default -> Math.pow(10, random.nextDouble(-3, 12));
    };
  }

  private List<Integer> order(int count, boolean shuffled) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    if (shuffled) {
      Collections.shuffle(order, random);
    }
    return order;
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}
