package io.forager.lotsizing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** A problem as plain data, for the oracles. Every row has a figure for each period. */
final class Factory {
  static final double NONE = Double.POSITIVE_INFINITY;

  final int periods;
  final Spot[][] spots;
  final List<Machine> machines = new ArrayList<>();
  final List<Job> jobs = new ArrayList<>();
  final List<Road> roads = new ArrayList<>();

  /** By parent and component, which has the higher index. */
  final double[][] parts;

  boolean carryOver;
  boolean meetAllDemand;
  int frozen;
  double balance = NONE;
  boolean wholeUnits;

  /** Whether all its figures are of everyday size. */
  boolean tame;

  /** One product at one site. */
  static final class Spot {
    double[] demand;
    double[] receipts;
    double[] holding;
    double[] backlog;
    double[] safety;
    double safetyCost = NONE;
    double opening;
  }

  /** A site's resource, or its purchases. */
  record Machine(
      int site, String name, double[] capacity, double overtimeCost, double mostOvertime) {
    boolean buys() {
      return name.equals("bought");
    }
  }

  /** One product on one machine. */
  static final class Job {
    int product;
    Machine machine;
    double[] maxLot;
    double[] unitCost;
    double[] setupCost;
    double[] firm;
    double unitTime;
    double setupTime;
    double minLot;
    double multiple;
    int lead;

    boolean isPossible() {
      return Arrays.stream(maxLot).anyMatch(lot -> lot > 0);
    }

    double firmLot(int period) {
      return firm[period] == NONE ? 0 : firm[period];
    }
  }

  /** A lane, with what all products share. */
  record Link(int from, int to, String mode, int lead, double shared) {}

  /** A lane as one product finds it. */
  record Road(int product, Link link, double[] rate, double fixed) {
    int from() {
      return link.from;
    }

    int to() {
      return link.to;
    }

    String mode() {
      return link.mode;
    }
  }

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
    parts = new double[products][products];
  }

  int products() {
    return spots.length;
  }

  int sites() {
    return spots[0].length;
  }

  int[] plants() {
    return jobs.stream()
        .filter(job -> job.isPossible() && !job.machine.buys())
        .mapToInt(job -> job.machine.site)
        .distinct()
        .toArray();
  }

  Stream<Job> jobsOf(int product) {
    return jobs.stream().filter(job -> job.product == product && job.isPossible());
  }

  boolean hasParts() {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).anyMatch(quantity -> quantity > 0);
  }

  double backlogCost(int product, int site, int period) {
    return meetAllDemand && period == periods - 1 ? NONE : spots[product][site].backlog[period];
  }

  /** Whether a job's lot is decided: by a firm lot at its plant, or by the frozen periods. */
  boolean isFixed(Job job, int period) {
    return period < frozen
        || jobsOf(job.product)
            .anyMatch(
                other -> other.machine.site == job.machine.site && other.firm[period] != NONE);
  }

  boolean mayStart(Job job, int period) {
    return job.maxLot[period] > 0 && !isFixed(job, period) && period + job.lead < periods;
  }

  /** The safety stock, where it is a hard rule. */
  double leastStock(int product, int site, int period) {
    Spot spot = spots[product][site];
    boolean binds =
        spot.safety[period] > 0
            && spot.safetyCost == NONE
            && IntStream.rangeClosed(0, period)
                .anyMatch(then -> newLotArrives(product, site, then, sites()));
    return binds ? spot.safety[period] : 0;
  }

  private boolean newLotArrives(int product, int site, int period, int hops) {
    IntPredicate hasParts =
        start ->
            IntStream.range(0, products())
                .allMatch(
                    part -> parts[product][part] == 0 || hasArrived(part, site, start, sites()));
    return jobsOf(product)
            .anyMatch(
                job ->
                    job.machine.site == site
                        && period >= job.lead
                        && mayStart(job, period - job.lead)
                        && hasParts.test(period - job.lead))
        || roads.stream()
            .filter(
                road ->
                    hops > 0
                        && road.product == product
                        && road.to() == site
                        && period >= road.link.lead)
            .anyMatch(
                road ->
                    road.rate[period - road.link.lead] != NONE
                        && hasArrived(product, road.from(), period - road.link.lead, hops - 1));
  }

  private boolean hasArrived(int product, int site, int period, int hops) {
    return IntStream.rangeClosed(0, period)
        .anyMatch(then -> newLotArrives(product, site, then, hops));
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
   * What a lot can still serve, rounded up to an allowed lot: later demand or, if any may wait,
   * all; the safety stocks; and the parents' needs, if each is made in one such lot beside its firm
   * ones.
   */
  BigFraction servable(Job job, int period) {
    boolean waits =
        IntStream.range(0, products() * sites() * periods)
            .anyMatch(
                cell ->
                    backlogCost(cell / periods / sites(), cell / periods % sites(), cell % periods)
                        != NONE);
    BigFraction sum = BigFraction.ZERO;
    for (Spot spot : spots[job.product]) {
      sum =
          sum.add(
              ExactMip.total(
                  DoubleStream.concat(
                          Arrays.stream(spot.demand, waits ? 0 : period, periods),
                          Arrays.stream(spot.safety).max().stream())
                      .map(amount -> wholeUnits ? Math.ceil(amount) : amount)));
    }
    for (int parent = 0; parent < job.product; parent++) {
      BigFraction made =
          jobsOf(parent)
              .map(other -> servable(other, 0))
              .max(BigFraction::compareTo)
              .orElse(BigFraction.ZERO)
              .add(
                  ExactMip.total(
                      jobsOf(parent)
                          .flatMapToDouble(
                              other -> IntStream.range(0, periods).mapToDouble(other::firmLot))));
      sum = sum.add(made.multiply(ExactMip.exact(parts[parent][job.product])));
    }
    if (sum.equals(BigFraction.ZERO)) {
      return sum;
    }
    sum = sum.compareTo(ExactMip.exact(job.minLot)) < 0 ? ExactMip.exact(job.minLot) : sum;
    if (step(job) == 0) {
      return sum;
    }
    BigFraction steps = sum.divide(ExactMip.exact(step(job)));
    return ExactMip.exact(step(job))
        .multiply(
            steps
                .getNumerator()
                .add(steps.getDenominator())
                .subtract(BigInteger.ONE)
                .divide(steps.getDenominator()));
  }

  /** What a job's lots are whole multiples of, or 0. */
  double step(Job job) {
    return job.multiple == 0 && wholeUnits ? 1 : job.multiple;
  }

  double[] demandsIn(int period) {
    return Arrays.stream(spots)
        .flatMap(Arrays::stream)
        .mapToDouble(spot -> spot.demand[period])
        .toArray();
  }

  LotSizingProblem problem(Wording words) {
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder()
            .periods(periods)
            .wholeUnits(wholeUnits)
            .carryOver(carryOver)
            .meetAllDemand(meetAllDemand)
            .frozen(frozen);
    words
        .order(products() + words.idle)
        .forEach(product -> builder.products(words.product(product)));
    words.order(sites()).forEach(site -> builder.sites(words.site(site)));
    for (int product = 0; product < products(); product++) {
      for (int site = 0; site < sites(); site++) {
        add(builder, words, words.product(product), words.site(site), spots[product][site]);
      }
      for (int part = 0; part < products(); part++) {
        builder.component(words.product(product), words.product(part), parts[product][part]);
      }
    }
    words.order(jobs.size()).forEach(job -> add(builder, words, jobs.get(job)));
    machines.stream()
        .filter(machine -> !machine.buys())
        .forEach(
            machine ->
                builder
                    .capacity(
                        words.site(machine.site), machine.name, times(machine.capacity, words.hour))
                    .overtimeCost(
                        words.site(machine.site),
                        machine.name,
                        machine.overtimeCost * words.money / words.hour)
                    .maxOvertime(
                        words.site(machine.site), machine.name, machine.mostOvertime * words.hour));
    for (int index : words.order(roads.size()).toArray()) {
      Road road = roads.get(index);
      String product = words.product(road.product);
      String from = words.site(road.from());
      String to = words.site(road.to());
      builder
          .laneCost(product, from, to, road.mode(), times(road.rate, words.money / words.piece))
          .laneFixedCost(product, from, to, road.mode(), road.fixed * words.money)
          .laneLeadTime(from, to, road.mode(), road.link.lead)
          .laneSharedCost(from, to, road.mode(), road.link.shared * words.money);
    }
    return (balance == NONE ? builder : builder.balance(balance)).build();
  }

  private static void add(
      LotSizingProblem.Builder builder, Wording words, String product, String site, Spot spot) {
    double perPiece = words.money / words.piece;
    builder
        .demand(product, site, times(spot.demand, words.piece))
        .openingStock(product, site, spot.opening * words.piece)
        .holdingCost(product, site, times(spot.holding, perPiece))
        .backlogCost(product, site, times(spot.backlog, perPiece))
        .safetyStock(product, site, times(spot.safety, words.piece))
        .safetyCost(product, site, spot.safetyCost * perPiece);
    for (int period = 0; period < spot.receipts.length; period++) {
      builder.receipt(product, site, period + 1, spot.receipts[period] * words.piece);
    }
  }

  private void add(LotSizingProblem.Builder builder, Wording words, Job job) {
    String product = words.product(job.product);
    String site = words.site(job.machine.site);
    builder.operation(
        product,
        site,
        Operation.on(job.machine.name)
            .maxLot(times(job.maxLot, words.piece))
            .unitCost(times(job.unitCost, words.money / words.piece))
            .setupCost(times(job.setupCost, words.money))
            .unitTime(job.unitTime * words.hour / words.piece)
            .setupTime(job.setupTime * words.hour)
            .minLot(job.minLot * words.piece)
            .lotMultiple(job.multiple * words.piece)
            .leadTime(job.lead));
    for (int period = 0; period < periods; period++) {
      if (job.firm[period] != NONE) {
        builder.firmLot(
            product, site, job.machine.name, period + 1, job.firm[period] * words.piece);
      }
    }
  }

  private static double[] times(double[] row, double factor) {
    return Arrays.stream(row).map(figure -> figure * factor).toArray();
  }
}
