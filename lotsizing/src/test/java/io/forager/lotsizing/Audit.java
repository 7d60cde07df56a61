package io.forager.lotsizing;

import io.forager.lotsizing.Factory.Job;
import io.forager.lotsizing.Factory.Link;
import io.forager.lotsizing.Factory.Machine;
import io.forager.lotsizing.Factory.Road;
import io.forager.lotsizing.Factory.Spot;
import io.forager.lotsizing.Factory.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's cost and broken rules by the manual, with its stock summed in exact arithmetic. */
final class Audit {
  /** Somewhat more than the manual's tolerances. */
  private static final double SHARE = 2e-6;

  private static final double OF_SMALLEST = 1e-2;
  private static final double NOISE = 3e-14;

  final List<String> faults = new ArrayList<>();
  double cost;

  /** What stock, backlog and overtime within the tolerance may add to the cost, or take off it. */
  double doubt;

  private final Factory factory;
  private final Quantities plan;

  /** By job or road, and period: lots, shipments, and the set-ups that are carried in. */
  record Quantities(double[][] lots, double[][] shipments, boolean[][] carried) {
    static Quantities of(
        Factory factory, Wording words, LotSizingProblem problem, ProductionPlan plan) {
      double[][] lots = new double[factory.jobs.size()][factory.periods];
      boolean[][] carried = new boolean[lots.length][factory.periods];
      for (int index = 0; index < lots.length; index++) {
        Job job = factory.jobs.get(index);
        String product = words.product(job.product);
        String site = words.site(job.machine.site());
        for (int period = 0; period < factory.periods && job.isPossible(); period++) {
          lots[index][period] =
              plan.production(product, site, job.machine.name(), period + 1) / words.piece();
          carried[index][period] =
              plan.carriedOver(site, job.machine.name(), period + 1).equals(Optional.of(product));
        }
      }
      double[][] shipments = new double[factory.roads.size()][factory.periods];
      List<List<String>> roads =
          factory.roads.stream()
              .map(
                  each ->
                      List.of(
                          words.product(each.product()),
                          words.site(each.from()),
                          words.site(each.to()),
                          each.mode()))
              .toList();
      for (List<Object> row : LotSizingFiles.tables(problem, plan).get(1).rows()) {
        int road = roads.indexOf(row.subList(0, 4).stream().map(Object::toString).toList());
        shipments[road][(Integer) row.get(4) - 1] = (Double) row.get(5) / words.piece();
      }
      return new Quantities(lots, shipments, carried);
    }

    ProductionPlan toPlan(Factory factory, LotSizingProblem problem) {
      Wording words = Wording.PLAIN;
      ProductionPlan.Builder plan = ProductionPlan.builder(problem);
      for (int period = 0; period < factory.periods; period++) {
        for (int index = 0; index < lots.length; index++) {
          Job job = factory.jobs.get(index);
          String site = words.site(job.machine.site());
          if (lots[index][period] > 0) {
            plan.make(
                words.product(job.product),
                site,
                job.machine.name(),
                period + 1,
                lots[index][period]);
          }
          if (carried[index][period]) {
            plan.carryOver(words.product(job.product), site, job.machine.name(), period + 1);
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
      Set<Link> travelled = new HashSet<>();
      for (int index = 0; index < factory.roads.size(); index++) {
        Road road = factory.roads.get(index);
        double shipped = plan.shipments[index][period];
        if (shipped > 0) {
          cost +=
              shipped * road.rate()[period]
                  + road.fixed()
                  + (travelled.add(road.link()) ? road.link().shared() : 0);
          require(
              Double.isFinite(cost)
                  && isAllowed(shipped)
                  && period + road.link().lead() < factory.periods,
              "shipment on " + road);
        }
      }
    }
  }

  /**
   * Customers get all that parents, lanes and a hard safety stock will not need in any later
   * period.
   */
  private void follow(int product, int site) {
    Spot spot = factory.spots[product][site];
    double smallest = Double.isFinite(smallest(product)) ? smallest(product) : 1;
    BigDecimal[] unsold = new BigDecimal[factory.periods];
    double[] turnovers = new double[factory.periods];
    for (int period = 0; period < factory.periods; period++) {
      List<BigDecimal> moves = moves(product, site, period);
      unsold[period] =
          moves.stream()
              .reduce(
                  period == 0 ? BigDecimal.valueOf(spot.opening) : unsold[period - 1],
                  BigDecimal::add);
      turnovers[period] =
          (period == 0 ? spot.opening + smallest : turnovers[period - 1])
              + spot.demand[period]
              + moves.stream().mapToDouble(move -> move.abs().doubleValue()).sum();
    }
    boolean waits =
        IntStream.range(0, factory.periods)
            .anyMatch(period -> factory.backlogCost(product, site, period) != Factory.NONE);
    BigDecimal demand = BigDecimal.ZERO;
    for (int period = 0; period < factory.periods; period++) {
      double turnover = turnovers[waits ? factory.periods - 1 : period];
      double slack = Math.min(SHARE * turnover, OF_SMALLEST * smallest) + NOISE * turnover;
      demand = demand.add(BigDecimal.valueOf(spot.demand[period]));
      BigDecimal sold = demand;
      for (int later = period; later < (waits ? factory.periods : period + 1); later++) {
        sold =
            sold.min(
                unsold[later].subtract(
                    BigDecimal.valueOf(factory.leastStock(product, site, later))));
      }
      require(sold.doubleValue() >= -slack, "goods that are not there in period " + period);
      double stock = unsold[period].subtract(sold).doubleValue();
      double blur =
          NOISE * turnover + 1e-8 * smallest + (waits || spot.safety[period] > 0 ? slack : 0);
      charge(spot.holding[period], stock, slack, blur, "stock in period " + period);
      charge(
          factory.backlogCost(product, site, period),
          demand.subtract(sold).doubleValue(),
          slack,
          blur,
          "backlog in period " + period);
      if (spot.safetyCost != Factory.NONE) {
        charge(spot.safetyCost, Math.max(0, spot.safety[period] - stock), slack, blur, "");
      }
    }
  }

  private void charge(double rate, double amount, double slack, double blur, String rule) {
    require(rate != Factory.NONE || amount <= slack, amount + " of " + rule);
    cost += rate == Factory.NONE ? 0 : rate * amount;
    doubt += rate == Factory.NONE ? 0 : rate * blur;
  }

  /** All that comes and goes, demand apart. */
  private List<BigDecimal> moves(int product, int site, int period) {
    List<BigDecimal> moves =
        new ArrayList<>(List.of(BigDecimal.valueOf(factory.spots[product][site].receipts[period])));
    for (int index = 0; index < factory.jobs.size(); index++) {
      Job job = factory.jobs.get(index);
      if (job.machine.site() == site) {
        moves.add(
            BigDecimal.valueOf(
                job.product == product && period >= job.lead
                    ? plan.lots[index][period - job.lead]
                    : 0));
        moves.add(
            BigDecimal.valueOf(-factory.parts[job.product][product])
                .multiply(BigDecimal.valueOf(plan.lots[index][period])));
      }
    }
    for (int index = 0; index < factory.roads.size(); index++) {
      Road road = factory.roads.get(index);
      if (road.product() == product && road.from() == site) {
        moves.add(BigDecimal.valueOf(-plan.shipments[index][period]));
      } else if (road.product() == product && road.to() == site && period >= road.link().lead()) {
        moves.add(BigDecimal.valueOf(plan.shipments[index][period - road.link().lead()]));
      }
    }
    return moves;
  }

  /** No less than the smallest order of a product, its parents' needs included. */
  private double smallest(int product) {
    return Stream.of(
            Arrays.stream(factory.spots[product])
                .flatMap(
                    spot ->
                        Stream.of(
                            spot.demand,
                            spot.safety,
                            new double[] {spot.opening + Arrays.stream(spot.receipts).sum()}))
                .flatMapToDouble(Arrays::stream),
            IntStream.range(0, product)
                .mapToDouble(parent -> factory.parts[parent][product] * smallest(parent)))
        .flatMapToDouble(amounts -> amounts)
        .filter(amount -> amount > 0)
        .map(
            amount ->
                amount
                    + factory
                        .jobsOf(product)
                        .flatMapToDouble(
                            job -> IntStream.range(0, factory.periods).mapToDouble(job::firmLot))
                        .sum())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void make(int period) {
    double[] outputs = new double[factory.sites()];
    for (Machine machine : factory.machines) {
      int[] users =
          IntStream.range(0, factory.jobs.size())
              .filter(job -> factory.jobs.get(job).machine == machine)
              .toArray();
      boolean isChanged =
          Arrays.stream(users)
              .anyMatch(job -> plan.lots[job][period] > 0 && !plan.carried[job][period]);
      double load = 0;
      for (int index : users) {
        Job job = factory.jobs.get(index);
        double lot = plan.lots[index][period];
        boolean in = plan.carried[index][period];
        boolean out = period + 1 < factory.periods && plan.carried[index][period + 1];
        boolean isSetUp = in ? out && isChanged : out || lot > 0;
        require(!in || (factory.carryOver && period > 0 && !machine.buys()), "carry-over");
        require(!isSetUp || job.maxLot[period] > 0, "set-up");
        checkLot(job, period, lot);
        cost += lot * job.unitCost[period] + (isSetUp ? job.setupCost[period] : 0);
        load += lot * job.unitTime + (isSetUp ? job.setupTime : 0);
        outputs[machine.site()] += machine.buys() ? 0 : lot;
      }
      require(
          load <= (machine.capacity()[period] + machine.mostOvertime()) * (1 + SHARE),
          "load of " + load);
      cost +=
          machine.overtimeCost()
              * Math.max(0, Math.min(machine.mostOvertime(), load - machine.capacity()[period]));
      doubt += machine.mostOvertime() > 0 ? machine.overtimeCost() * load * 1e-10 : 0;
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

  private void checkLot(Job job, int period, double lot) {
    if (factory.isFixed(job, period)) {
      require(Math.abs(lot - job.firmLot(period)) <= SHARE * lot, "firm lot of " + lot);
    } else if (lot > 0) {
      double servable =
          factory.forbidsSurplus() ? factory.servable(job, period).doubleValue() : Factory.NONE;
      require(
          factory.mayStart(job, period)
              && isAllowed(lot)
              && lot <= Math.min(job.maxLot[period], servable) * (1 + SHARE)
              && lot >= job.minLot * (1 - SHARE)
              && (job.multiple == 0
                  || Math.abs(Math.IEEEremainder(lot, job.multiple)) <= SHARE * lot),
          "lot of " + lot);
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
