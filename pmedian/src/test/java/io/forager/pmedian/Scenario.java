package io.forager.pmedian;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** A random problem in plain arrays, with all options mixed and numbers of every size. */
final class Scenario {
  static final double NONE = Double.POSITIVE_INFINITY;

  enum Source {
    MATRIX,
    PAIRS,
    ROADS,
    PLANE,
    FLOORED,
    GLOBE
  }

  /** Between them these lie on both sides of each size at which a solver changes its method. */
  enum Shape {
    SMALL,
    MANY_SITES,
    MANY_FACILITIES,
    LARGE_CLUSTERS,
    MANY_CLIENTS,
    CAPACITIES,
    CAPACITIES_BY_REGION
  }

  final Shape shape;
  final Source source;
  final int clients;
  final int sites;
  final int facilities;
  final double[] weights;
  final double[] loads;
  final double[] capacities;
  final boolean[] required;
  final boolean[] forbidden;

  /** Before the cutoff. */
  final double[][] distances;

  final double cutoff;

  final Goal goal;

  /** Whether the number of sites is free, and {@link #facilities} only a guide to capacities. */
  final boolean anyNumber;

  /** Null where no site has a cost. */
  final double[] fixedCosts;

  final double costPerDistance;
  final double radius;
  final double share;
  final boolean split;
  private final Random random;

  /** Clients, then sites. */
  private final double[][] spots;

  private final List<Road> roads = new ArrayList<>();

  private record Road(int from, int to, double length) {}

  Scenario(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    shape = drawShape(seed);
    source = Source.values()[shape == Shape.MANY_CLIENTS ? between(3, 5) : between(0, 5)];
    int[] size = drawSize();
    clients = size[0];
    sites = size[1];
    facilities = size[2];
    weights = draw(clients, amounts());
    spots = new double[clients + sites][];
    distances = drawDistances();
    cutoff = random.nextBoolean() ? NONE : drawLimit();
    required = new boolean[sites];
    forbidden = new boolean[sites];
    required[0] = random.nextInt(4) == 0;
    forbidden[sites - 1] = sites > facilities && random.nextInt(4) == 0;
    loads = random.nextBoolean() ? weights : draw(clients, amounts());
    capacities = draw(sites, hasCapacities() ? this::drawCapacity : () -> NONE);
    boolean fewSites = shape == Shape.SMALL || shape == Shape.CAPACITIES;
    Goal drawn = Goal.values()[random.nextInt(Goal.values().length)];
    goal = drawn == Goal.FEWEST && !fewSites ? Goal.DISTANCE : drawn;
    anyNumber = goal == Goal.FEWEST || (goal == Goal.COST && fewSites && random.nextInt(3) > 0);
    fixedCosts = goal == Goal.COST || random.nextBoolean() ? drawFixedCosts() : null;
    costPerDistance = goal == Goal.COST && random.nextBoolean() ? amounts().getAsDouble() : 1;
    radius = covers() ? drawRadius() : NONE;
    share = goal == Goal.FEWEST && random.nextBoolean() ? between(1, 20) / 20.0 : 1;
    split = random.nextInt(3) == 0;
  }

  boolean covers() {
    return goal == Goal.COVER || goal == Goal.FEWEST;
  }

  boolean hasCapacities() {
    return shape == Shape.CAPACITIES || shape == Shape.CAPACITIES_BY_REGION;
  }

  PMedianProblem problem() {
    return builder("", 1, false).build();
  }

  /**
   * The problem under other ids, with weights in another unit and perhaps rows in another order.
   */
  PMedianProblem.Builder builder(String prefix, double weightUnit, boolean shuffled) {
    PMedianProblem.Builder builder = question();
    List<Integer> clientOrder = order(clients, shuffled);
    List<Integer> siteOrder = order(sites, shuffled);
    for (int client : clientOrder) {
      double[] spot = spots[client];
      String id = prefix + name(client);
      builder.client(id, spot[0], spot[1], weights[client] * weightUnit).load(id, loads[client]);
    }
    for (int site : siteOrder) {
      String id = prefix + name(clients + site);
      builder.site(id, spots[clients + site][0], spots[clients + site][1]);
      if (required[site]) {
        builder.require(id);
      }
      if (forbidden[site]) {
        builder.forbid(id);
      }
      if (fixedCosts != null) {
        builder.fixedCost(id, fixedCosts[site] * (goal == Goal.COST ? weightUnit : 1));
      }
      if (capacities[site] != NONE) {
        builder.capacity(id, capacities[site]);
      }
    }
    giveDistances(builder, prefix, clientOrder, siteOrder);
    return cutoff == NONE ? builder : builder.cutoff(cutoff);
  }

  /** Clients are c0, c1, ... and the places after them s0, s1, ... */
  String name(int place) {
    return place < clients ? "c" + place : "s" + (place - clients);
  }

  private PMedianProblem.Builder question() {
    PMedianProblem.Builder builder = PMedianProblem.builder().goal(goal).split(split);
    builder.costPerDistance(costPerDistance).share(share).radius(covers() ? radius : 0);
    return anyNumber ? builder : builder.facilities(facilities);
  }

  /** Amounts of any kind, or costs near enough to those of the distances to compete with them. */
  private double[] drawFixedCosts() {
    double typical = weights[random.nextInt(clients)] * drawRadius();
    return draw(sites, random.nextBoolean() ? amounts() : () -> typical * between(0, 12) / 4);
  }

  /** Often the longer of two, so that most clients can be covered. */
  private double drawRadius() {
    double longer = Math.max(drawLimit(), random.nextInt(3) == 0 ? 0 : drawLimit());
    return longer == NONE ? 1e13 : longer;
  }

  private void giveDistances(
      PMedianProblem.Builder builder, String prefix, List<Integer> rows, List<Integer> columns) {
    switch (source) {
      case MATRIX ->
          builder.distances(
              rows.stream()
                  .map(row -> columns.stream().mapToDouble(site -> distances[row][site]).toArray())
                  .toArray(double[][]::new));
      case PAIRS, ROADS ->
          roads.forEach(
              road -> {
                String from = prefix + name(road.from());
                String to = prefix + name(road.to());
                if (source == Source.PAIRS) {
                  builder.distance(from, to, road.length());
                } else {
                  builder.oneWayRoad(from, to, road.length());
                }
              });
      case FLOORED -> builder.metric(Metric.EUCLIDEAN_FLOOR);
      case GLOBE -> builder.metric(Metric.GREAT_CIRCLE);
      default -> builder.metric(Metric.EUCLIDEAN);
    }
  }

  private Shape drawShape(long seed) {
    if (seed % 150 == 75) {
      return Shape.MANY_CLIENTS;
    }
    return switch (random.nextInt(40)) {
      case 0, 1, 2, 3, 4, 5 -> Shape.MANY_SITES;
      case 6 -> Shape.MANY_FACILITIES;
      case 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18 -> Shape.CAPACITIES;
      case 19 -> Shape.CAPACITIES_BY_REGION;
      case 20, 21 -> Shape.LARGE_CLUSTERS;
      default -> Shape.SMALL;
    };
  }

  /** Clients, sites and facilities. */
  private int[] drawSize() {
    int few = between(1, 11);
    int many = between(46, 66);
    int regional = between(12, 14);
    return switch (shape) {
      case SMALL -> new int[] {between(1, 25), few, between(1, few)};
      case MANY_SITES -> new int[] {between(10, 40), between(18, 34), between(1, 3)};
      case MANY_FACILITIES -> new int[] {between(60, 120), many, many - between(1, 2)};
      case LARGE_CLUSTERS -> new int[] {between(50, 120), between(6, 14), between(2, 3)};
      case MANY_CLIENTS -> new int[] {between(7900, 8100), between(10, 240), 1};
      case CAPACITIES -> new int[] {between(1, 7), 4, between(1, 4)};
      case CAPACITIES_BY_REGION -> new int[] {between(2, 4), regional + 1, regional};
    };
  }

  /** Small whole numbers that tie, cents, 16-digit decimals, or all of those from 1e-3 to 1e12. */
  private DoubleSupplier amounts() {
    double size = Math.pow(10, between(-3, 12));
    List<DoubleSupplier> kinds =
        List.of(
            () -> between(0, 5),
            () -> between(1, 30) / 10.0,
            () -> Math.rint(Math.pow(10, random.nextDouble(8, 12))) / 100,
            () -> size * random.nextDouble(0.1, 1),
            () -> Math.pow(10, random.nextDouble(-3, 12)),
            () -> random.nextInt(5) == 0 ? 1e12 : between(1, 300) / 100.0);
    int kind = random.nextInt(kinds.size() + 1);
    return kind < kinds.size()
        ? kinds.get(kind)
        : () -> kinds.get(random.nextInt(kinds.size())).getAsDouble();
  }

  private double[][] drawDistances() {
    double extent = source == Source.FLOORED ? 40 : Math.pow(10, between(-2, 7));
    for (int place = 0; place < spots.length; place++) {
      spots[place] =
          source == Source.GLOBE
              ? new double[] {random.nextDouble(-180, 180), random.nextDouble(-80, 80)}
              : draw(2, () -> extent * random.nextDouble());
      // Most sites lie at a client.
      if (place >= clients && random.nextInt(3) > 0) {
        spots[place] = spots[random.nextInt(clients)];
      }
    }
    double[][] rows = new double[clients][sites];
    switch (source) {
      case MATRIX, PAIRS -> drawPairs(rows);
      case ROADS -> drawRoads(rows);
      default ->
          IntStream.range(0, clients)
              .forEach(row -> Arrays.setAll(rows[row], site -> measure(row, clients + site)));
    }
    return rows;
  }

  private void drawPairs(double[][] rows) {
    DoubleSupplier lengths = amounts();
    double missing = new double[] {0, 0, 0.1, 0.6, 0.85}[random.nextInt(5)];
    int island = random.nextInt(3) == 0 ? clients - 1 : -1;
    for (int client = 0; client < clients; client++) {
      for (int site = 0; site < sites; site++) {
        boolean given = client + site == 0 || (client != island && random.nextDouble() >= missing);
        rows[client][site] = given ? lengths.getAsDouble() : NONE;
        if (given) {
          roads.add(new Road(client, clients + site, rows[client][site]));
        }
      }
    }
  }

  private void drawRoads(double[][] rows) {
    DoubleSupplier lengths = amounts();
    int places = clients + sites;
    for (int road = between(places, 4 * places); road > 0; road--) {
      roads.add(new Road(random.nextInt(places), random.nextInt(places), lengths.getAsDouble()));
    }
    for (int site = 0; site < sites; site++) {
      BigDecimal[] away = exactDistancesTo(clients + site);
      for (int client = 0; client < clients; client++) {
        rows[client][site] = away[client] == null ? NONE : away[client].doubleValue();
      }
    }
  }

  /** Null where there is no way. */
  private BigDecimal[] exactDistancesTo(int place) {
    BigDecimal[] away = new BigDecimal[clients + sites];
    away[place] = BigDecimal.ZERO;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Road road : roads) {
        BigDecimal onwards = away[road.to()];
        BigDecimal via = onwards == null ? null : onwards.add(BigDecimal.valueOf(road.length()));
        if (via != null && (away[road.from()] == null || via.compareTo(away[road.from()]) < 0)) {
          away[road.from()] = via;
          changed = true;
        }
      }
    }
    return away;
  }

  private double measure(int from, int to) {
    double east = spots[from][0] - spots[to][0];
    double north = spots[from][1] - spots[to][1];
    if (source != Source.GLOBE) {
      double line = Math.hypot(east, north);
      return source == Source.FLOORED ? Math.floor(line) : line;
    }
    double haversine =
        Math.pow(Math.sin(Math.toRadians(north) / 2), 2)
            + Math.cos(Math.toRadians(spots[from][1]))
                * Math.cos(Math.toRadians(spots[to][1]))
                * Math.pow(Math.sin(Math.toRadians(east) / 2), 2);
    return 2 * 6371.0088 * Math.asin(Math.sqrt(haversine));
  }

  /** One of the distances or, where those are rounded results, a hair above it. */
  private double drawLimit() {
    double distance = distances[random.nextInt(clients)][random.nextInt(sites)];
    boolean typed = distance < 1e6 && distance == Math.rint(100 * distance) / 100;
    boolean exact =
        source == Source.ROADS ? typed : source != Source.PLANE && source != Source.GLOBE;
    return distance * (exact ? 1 : 1 + 1e-7);
  }

  /** None, an even share and more, or what some clients fill exactly, perhaps less a cent. */
  private double drawCapacity() {
    BigDecimal filled = BigDecimal.ZERO;
    for (double load : loads) {
      filled = filled.add(BigDecimal.valueOf(random.nextBoolean() ? load : 0));
    }
    return switch (random.nextInt(8)) {
      case 0 -> NONE;
      case 1, 2 -> filled.doubleValue();
      case 3 -> Math.max(0, filled.doubleValue() - 0.01);
      default -> Arrays.stream(loads).sum() / Math.min(facilities, 3) * random.nextDouble(0.9, 2);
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

  private static double[] draw(int count, DoubleSupplier values) {
    return IntStream.range(0, count).mapToDouble(index -> values.getAsDouble()).toArray();
  }
}
