package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A checked problem on dense indices. Immutable. */
public final class Instance {
  private final Names names;
  private final double[][][][] figures;
  private final double[][] capacity;
  private final double balance;
  private final boolean wholeUnits;
  private final int[] plants;

  /** By product and period, the demand of that period and all later ones. */
  private final double[][] demandFrom;

  private final double[] demandIn;

  /** Like {@code demandFrom} with each demand rounded up, where only whole units can meet it. */
  private final double[][] neededFrom;

  private final Tolerance[] tolerances;
  private final boolean backlogs;
  private final boolean rewardsShipping;

  /** What the indices stand for. */
  public record Names(Ids products, Ids sites, Periods periods, List<Lane> lanes) {
    /** The index of a lane. An empty mode will do where there is only one between the sites. */
    public int lane(int from, int to, String mode) {
      int[] between =
          IntStream.range(0, lanes.size())
              .filter(lane -> lanes.get(lane).from() == from && lanes.get(lane).to() == to)
              .toArray();
      return Arrays.stream(between)
          .filter(
              lane ->
                  lanes.get(lane).mode().equals(mode) || (mode.isEmpty() && between.length == 1))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "there is no lane from "
                          + Words.quote(sites.get(from))
                          + " to "
                          + Words.quote(sites.get(to))
                          + (between.length == 0
                              ? "; add it to the problem, or ship another way"
                              : " of mode "
                                  + Words.quote(mode)
                                  + "; use one of "
                                  + Words.list(
                                      Arrays.stream(between)
                                          .mapToObj(lane -> lanes.get(lane).mode())
                                          .toList()))));
    }

    /** Whether a plan on these indices means the same on the others. */
    public boolean matches(Names other) {
      return products.list().equals(other.products.list())
          && sites.list().equals(other.sites.list())
          && periods.count() == other.periods.count()
          && lanes.equals(other.lanes);
    }
  }

  Instance(
      Names names,
      List<double[][][]> figures,
      double[][] capacity,
      double balance,
      boolean wholeUnits) {
    this.names = names;
    this.figures = figures.toArray(double[][][][]::new);
    this.capacity = capacity;
    this.balance = balance;
    this.wholeUnits = wholeUnits;
    plants =
        IntStream.range(0, sites())
            .filter(site -> anyAt(Term.MAX_LOT, site, lot -> lot > 0))
            .toArray();
    backlogs = any(Term.BACKLOG_COST, Double::isFinite);
    rewardsShipping = any(Term.LANE_FIXED_COST, cost -> cost < 0);
    demandFrom = sumDemand(demand -> demand);
    demandIn = IntStream.range(0, periods()).mapToDouble(this::sumDemandIn).toArray();
    neededFrom = wholeUnits ? sumDemand(Math::ceil) : demandFrom;
    tolerances =
        IntStream.range(0, products()).mapToObj(this::findTolerance).toArray(Tolerance[]::new);
    requireConsistent();
  }

  /** What the indices stand for. */
  public Names names() {
    return names;
  }

  /** The number of products. */
  public int products() {
    return names.products().size();
  }

  /** The number of plants and retailers. */
  public int sites() {
    return names.sites().size();
  }

  /** The number of periods. */
  public int periods() {
    return names.periods().count();
  }

  /** The lanes, by index. */
  public List<Lane> lanes() {
    return names.lanes();
  }

  /** The sites that can make something; not a copy. */
  public int[] plants() {
    return plants;
  }

  /** One figure. */
  public double get(Term term, int product, int place, int period) {
    return figures[term.ordinal()][product][place][period];
  }

  /** Whether any figure of a kind passes a test. */
  public boolean any(Term term, DoublePredicate test) {
    return IntStream.range(0, term.isOfLane() ? lanes().size() : sites())
        .anyMatch(place -> anyAt(term, place, test));
  }

  /** Whether any figure of a kind at one site or lane passes a test. */
  public boolean anyAt(Term term, int place, DoublePredicate test) {
    double[] last = null;
    for (double[][] product : figures[term.ordinal()]) {
      if (product[place] != last && Arrays.stream(product[place]).anyMatch(test)) {
        return true;
      }
      last = product[place];
    }
    return false;
  }

  /** Whether a site can make a product in any period. */
  public boolean makes(int product, int site) {
    return Arrays.stream(figures[Term.MAX_LOT.ordinal()][product][site]).anyMatch(lot -> lot > 0);
  }

  /** Whether a product may use a lane in any period. */
  public boolean isEverOpen(int product, int lane) {
    return Arrays.stream(figures[Term.LANE_COST.ordinal()][product][lane])
        .anyMatch(Double::isFinite);
  }

  /** What counts as rounding in a product's quantities. */
  public Tolerance tolerance(int product) {
    return tolerances[product];
  }

  /** All demand for a product. */
  public double demand(int product) {
    return demandFrom[product][0];
  }

  /** All demand for a product, and all its opening stock. */
  public double turnover(int product) {
    return demand(product) + openingStocks(product).sum();
  }

  /** A site's time in a period; infinite where it has no limit. */
  public double capacity(int site, int period) {
    return capacity[site][period];
  }

  /** Whether plants' outputs must stay close to each other. */
  public boolean isBalanced() {
    return Double.isFinite(balance) && plants.length > 1;
  }

  /** The demand for all products in a period. */
  public double demandIn(int period) {
    return demandIn[period];
  }

  /** How far apart two plants' outputs may be in a period. */
  public double allowedSpread(int period) {
    return isBalanced() ? balance * demandIn[period] : Double.POSITIVE_INFINITY;
  }

  /** Whether some shipment has a fixed cost below 0. */
  public boolean rewardsShipping() {
    return rewardsShipping;
  }

  /** Whether quantities must be whole numbers. */
  public boolean wholeUnits() {
    return wholeUnits;
  }

  /**
   * Whether making what nobody needs could pay, so that a lot is held to the demand it can serve.
   */
  public boolean forbidsSurplus() {
    return isBalanced() || rewardsShipping;
  }

  /** The demand that a lot made in this period can still serve. */
  public double servable(int product, int period) {
    return neededFrom[product][backlogs ? 0 : period];
  }

  /** The largest lot that is allowed, fits the plant alone, and can be of use. */
  public double usefulLot(int product, int site, int period) {
    double time = capacity(site, period) - get(Term.SETUP_TIME, product, site, period);
    double unitTime = get(Term.UNIT_TIME, product, site, period);
    double fitting = time < 0 ? 0 : unitTime == 0 ? Double.POSITIVE_INFINITY : time / unitTime;
    return Math.min(
        fitting, Math.min(get(Term.MAX_LOT, product, site, period), servable(product, period)));
  }

  /** A site and a period, for a message. */
  public String place(int site, int period) {
    return Words.quote(names.sites().get(site)) + " in period " + names.periods().cell(period);
  }

  /** A product, a site and a period, for a message. */
  public String place(int product, int site, int period) {
    return "product " + Words.quote(names.products().get(product)) + " at " + place(site, period);
  }

  private double[][] sumDemand(DoubleUnaryOperator rounding) {
    double[][] sums = new double[products()][periods() + 1];
    for (int product = 0; product < products(); product++) {
      for (int period = periods() - 1; period >= 0; period--) {
        sums[product][period] = sums[product][period + 1];
        for (int site = 0; site < sites(); site++) {
          sums[product][period] += rounding.applyAsDouble(get(Term.DEMAND, product, site, period));
        }
      }
    }
    return sums;
  }

  private double sumDemandIn(int period) {
    return Arrays.stream(figures[Term.DEMAND.ordinal()])
        .flatMap(Arrays::stream)
        .mapToDouble(row -> row[period])
        .sum();
  }

  private DoubleStream openingStocks(int product) {
    return Arrays.stream(figures[Term.OPENING_STOCK.ordinal()][product]).mapToDouble(row -> row[0]);
  }

  private Tolerance findTolerance(int product) {
    DoubleStream demands =
        Arrays.stream(figures[Term.DEMAND.ordinal()][product]).flatMapToDouble(Arrays::stream);
    double smallest =
        DoubleStream.concat(demands, openingStocks(product))
            .filter(amount -> amount > 0)
            .min()
            .orElse(1);
    return new Tolerance(wholeUnits ? Math.min(1, smallest) : smallest);
  }

  private void requireConsistent() {
    for (Lane lane : lanes()) {
      if (backlogs && anyAt(Term.BACKLOG_COST, lane.from(), Double::isFinite)) {
        throw new InputException(
            "site "
                + Words.quote(names.sites().get(lane.from()))
                + " has a backlog cost and a lane out, so it could ship what it lacks; put its"
                + " customers at a site of their own, with a lane to it");
      }
    }
    if (rewardsShipping && !wholeUnits) {
      throw new InputException(
          "a lane has a negative fixed cost, which a vanishing shipment would earn; give 0 or more,"
              + " or ask for whole units");
    }
  }
}
