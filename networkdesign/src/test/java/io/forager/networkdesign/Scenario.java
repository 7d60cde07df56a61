package io.forager.networkdesign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    CLOSED,
    CONICAL,
    AKCELIK,
    CONNECTOR
  }

  /**
   * Its time is {@code free + delay * (load / capacity)^power}. A conical curve has its alpha for
   * the power, and Akcelik's its period for the delay and its J for the power.
   */
  record Street(
      Kind kind,
      int from,
      int to,
      double free,
      double delay,
      double capacity,
      double power,
      double length,
      double toll,
      double preload) {
    Street with(Kind other, double otherPower, double otherCapacity, double otherPreload) {
      return new Street(
          other, from, to, free, delay, otherCapacity, otherPower, length, toll, otherPreload);
    }
  }

  /** A project: new streets, and others in the place of links. */
  record Scheme(
      double cost,
      List<Street> added,
      Map<Integer, Street> changed,
      boolean must,
      Set<Integer> requires,
      Set<Integer> groups) {}

  record Vehicles(double cars, double tollWeight, Set<Integer> bans) {}

  record Trips(int vehicles, int from, int to, double count) {}

  record Effect(int link, int other, double weight) {}

  record Offer(int link, double price, double least, double most) {}

  /** Whether sizes differ from link to link and from pair to pair, not only between networks. */
  final boolean wild;

  int nodes;
  final List<Street> links = new ArrayList<>();
  final List<Vehicles> classes = new ArrayList<>();
  final List<Trips> demand = new ArrayList<>();
  final List<Effect> effects = new ArrayList<>();
  final Set<Integer> terminals = new HashSet<>();
  final double distanceWeight;
  final boolean systemOptimum;

  /** Empty where only the traffic is asked for. */
  final List<Offer> offers = new ArrayList<>();

  /** In place of the offers, if there are any. */
  final List<Scheme> schemes = new ArrayList<>();

  /** The penalty by pair of links; infinite for a ban. */
  final Map<List<Integer>, Double> turns = new HashMap<>();

  /** The nodes of a zone whose virtual centroid is the last node, joined by the last links. */
  final List<Integer> district = new ArrayList<>();

  /** The links before any connectors. */
  final int ownLinks;

  final Access access;
  final boolean onlyListedTurns;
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
    double forWidening =
        theta == 0 || random.nextBoolean() ? least * (1 + 1e-9) + spare : Double.POSITIVE_INFINITY;
    ownLinks = links.size();
    // The other seeds keep to plain links, as most networks do.
    boolean detailed = Set.of(1L, 2L, 6L).contains(seed % 7);
    onlyListedTurns = detailed && random.nextInt(4) == 0;
    if (detailed) {
      drawCurves();
      drawTurns();
      drawDistrict();
    }
    budget = detailed && design && random.nextInt(4) > 0 ? drawSchemes() : forWidening;
    access = new Access(this, random);
  }

  /** The id of a node in the problem. */
  String name(int node) {
    return !district.isEmpty() && node == nodes - 1 ? "zone z" + node : "" + node;
  }

  /** Whether every link has a power curve and no preload. */
  boolean isPolynomial() {
    return !has(Kind.CUSTOM)
        && !has(Kind.CONICAL)
        && !has(Kind.AKCELIK)
        && links.stream().allMatch(link -> link.preload() == 0);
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
    for (int link : order(ownLinks, shuffled)) {
      builder.link(
          access.restrict(link, link(links.get(link), prefix, unit)).withId("link " + link));
    }
    turns.forEach(
        (turn, penalty) -> {
          if (Double.isInfinite(penalty)) {
            builder.bannedTurn("link " + turn.get(0), "link " + turn.get(1));
          } else {
            builder.turn("link " + turn.get(0), "link " + turn.get(1), penalty);
          }
        });
    builder.onlyListedTurns(onlyListedTurns);
    district.forEach(node -> builder.zone("z" + (nodes - 1), prefix + node));
    IntStream.range(0, district.isEmpty() ? 0 : nodes - 1)
        .filter(node -> !district.contains(node))
        .forEach(node -> builder.zone("z" + node, prefix + node));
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
      String vehicles = "class " + trips.vehicles();
      if (district.isEmpty()) {
        builder.demand(vehicles, prefix + trips.from(), prefix + trips.to(), trips.count() * unit);
      } else {
        builder.zoneDemand(vehicles, "z" + trips.from(), "z" + trips.to(), trips.count() * unit);
      }
    }
    effects.forEach(
        effect ->
            builder.interaction(
                "link " + effect.link(), "link " + effect.other(), effect.weight()));
    terminals.stream()
        .filter(node -> !name(node).startsWith("zone"))
        .forEach(node -> builder.noThroughTraffic(prefix + node));
    return builder;
  }

  DesignProblem.Builder design(AssignmentProblem.Builder traffic) {
    DesignProblem.Builder builder =
        DesignProblem.builder(traffic.build()).theta(theta).investmentPower(investmentPower);
    for (Scheme scheme : schemes) {
      builder.project(project(scheme));
    }
    offers.forEach(
        offer ->
            builder.candidate("link " + offer.link(), offer.price(), offer.least(), offer.most()));
    return Double.isFinite(budget) ? builder.budget(budget) : builder;
  }

  private Project project(Scheme scheme) {
    Project project =
        Project.named(
            "p" + IntStream.range(0, schemes.size()).filter(at -> schemes.get(at) == scheme).sum(),
            scheme.cost());
    for (Street street : scheme.added()) {
      project = project.adding(access.restrict(street, link(street, "", 1)));
    }
    for (Map.Entry<Integer, Street> change : scheme.changed().entrySet()) {
      project = project.changing("link " + change.getKey(), link(change.getValue(), "", 1));
    }
    for (int group : scheme.groups()) {
      project = project.inGroup("group " + group);
    }
    project =
        project.requiring(
            scheme.requires().stream().map(other -> "p" + other).toArray(String[]::new));
    return scheme.must() ? project.mustBuild() : project;
  }

  private static Link link(Street street, String prefix, double unit) {
    return bareLink(street, prefix, unit)
        .withLength(street.length())
        .withToll(street.toll())
        .withPreload(street.preload() * unit);
  }

  private static Link bareLink(Street street, String prefix, double unit) {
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
      case CONICAL -> Link.conical(from, to, street.free(), capacity, street.power());
      case AKCELIK ->
          Link.akcelik(from, to, street.free(), capacity, street.power() * unit, street.delay());
      case CLOSED, CONNECTOR -> Link.closed(from, to);
    };
  }

  private void drawCurves() {
    for (int link = 0; link < links.size(); link++) {
      Street street = links.get(link);
      double preload = random.nextInt(5) == 0 ? amount(flowSize) / 2 : 0;
      int draw = street.kind() == Kind.BPR ? random.nextInt(4) : 2;
      Kind kind = List.of(Kind.CONICAL, Kind.AKCELIK, street.kind(), street.kind()).get(draw);
      double power =
          List.of(
                  random.nextDouble(1.5, 12),
                  street.capacity() * random.nextDouble(1e-4, 1),
                  street.power(),
                  street.power())
              .get(draw);
      links.set(link, street.with(kind, power, street.capacity(), preload));
    }
  }

  private void drawTurns() {
    for (int from = 0; from < links.size(); from++) {
      for (int onto = 0; onto < links.size(); onto++) {
        boolean listed =
            (onlyListedTurns && turns.isEmpty()) || random.nextInt(8) < (onlyListedTurns ? 7 : 3);
        if (links.get(from).to() == links.get(onto).from() && listed) {
          turns.put(
              List.of(from, onto),
              List.of(0.0, 0.0, amount(timeSize), amount(timeSize), Double.POSITIVE_INFINITY)
                  .get(random.nextInt(5)));
        }
      }
    }
  }

  private void drawDistrict() {
    List<Integer> members = order(nodes, true).subList(0, 2);
    boolean hasInnerTrips =
        demand.stream()
            .anyMatch(trips -> members.contains(trips.from()) && members.contains(trips.to()));
    if (hasInnerTrips || !Collections.disjoint(members, terminals)) {
      return;
    }
    int centroid = nodes++;
    district.addAll(members);
    terminals.add(centroid);
    for (int node : members) {
      links.add(new Street(Kind.CONNECTOR, centroid, node, 0, 0, 1, 0, 0, 0, 0));
      links.add(new Street(Kind.CONNECTOR, node, centroid, 0, 0, 1, 0, 0, 0, 0));
    }
    demand.replaceAll(
        trips ->
            new Trips(
                trips.vehicles(),
                members.contains(trips.from()) ? centroid : trips.from(),
                members.contains(trips.to()) ? centroid : trips.to(),
                trips.count()));
  }

  /**
   * Up to five projects in place of the offers. Returns a budget, which may be some of them
   * exactly.
   */
  private double drawSchemes() {
    offers.clear();
    for (int index = 0, count = between(1, 5); index < count; index++) {
      List<Street> added = new ArrayList<>();
      Map<Integer, Street> changed = new HashMap<>();
      for (int works = between(1, 2); works > 0; works--) {
        int link = random.nextInt(ownLinks);
        Street old = links.get(link);
        Kind kind =
            random.nextInt(8) == 0
                ? Kind.CLOSED
                : old.kind() == Kind.CLOSED ? Kind.ADDITIVE : old.kind();
        Street better =
            old.with(kind, old.power(), old.capacity() * random.nextDouble(0.8, 4), old.preload());
        if (random.nextBoolean()) {
          changed.put(
              link,
              new Street(
                  kind,
                  old.from(),
                  old.to(),
                  old.free(),
                  old.delay(),
                  better.capacity(),
                  old.power(),
                  old.length(),
                  between(0, 1) * old.toll(),
                  old.preload()));
        } else {
          int to = links.get(random.nextInt(ownLinks)).to();
          added.add(
              new Street(
                  kind,
                  old.from(),
                  to,
                  old.free() / 2,
                  old.delay(),
                  better.capacity(),
                  old.power(),
                  old.length(),
                  old.toll(),
                  0));
        }
      }
      Set<Integer> requires =
          index > 0 && random.nextInt(4) == 0 ? Set.of(random.nextInt(index)) : Set.of();
      Set<Integer> groups = random.nextInt(4) == 0 ? Set.of(0) : Set.of();
      schemes.add(
          new Scheme(
              amount(timeSize) * flowSize / between(1, 30),
              added,
              changed,
              random.nextInt(10) == 0,
              requires,
              groups));
    }
    return random.nextInt(5) == 0
        ? Double.POSITIVE_INFINITY
        : schemes.stream().mapToDouble(scheme -> scheme.cost() * Math.min(1, between(0, 2))).sum();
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
          new Street(
              kind, from, to, free, delay, amount(flowSize), power, amount(timeSize), toll, 0));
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
