package io.forager.lotsizing;

import static io.forager.lotsizing.ExactMip.exact;
import static io.forager.lotsizing.ExactMip.total;

import io.forager.lotsizing.ExactMip.Sum;
import io.forager.lotsizing.Factory.Job;
import io.forager.lotsizing.Factory.Link;
import io.forager.lotsizing.Factory.Machine;
import io.forager.lotsizing.Factory.Road;
import io.forager.lotsizing.Factory.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** The manual's problem as a plain MIP in exact arithmetic. */
final class ExactModel {
  /** Lots may be so many times all the quantities that could call for them. */
  private static final int AMPLE = 20;

  private final Factory factory;
  private final ExactMip mip = new ExactMip();
  private final Sum[][][] balances;
  private final Sum[][] timeLeft;
  private final Sum[][] outputs;

  /** By job and period: the switches of a set-up, and of one carried into that period. */
  private final Sum[][] setups;

  private final Sum[][] carried;
  private final Map<List<Object>, Integer> trips = new HashMap<>();
  private final List<Runnable> switches = new ArrayList<>();
  private double rewards;

  private ExactModel(Factory factory) {
    this.factory = factory;
    balances = new Sum[factory.products()][][];
    Arrays.setAll(balances, product -> sums(factory.sites()));
    timeLeft = sums(factory.machines.size());
    outputs = sums(factory.sites());
    setups = sums(factory.jobs.size());
    carried = sums(factory.jobs.size());
  }

  static ExactMip.Range leastCost(Factory factory) {
    ExactModel model = new ExactModel(factory);
    for (int product = 0; product < factory.products(); product++) {
      for (int site = 0; site < factory.sites(); site++) {
        model.addStock(product, site);
      }
    }
    for (int period = 0; period < factory.periods; period++) {
      for (Job job : factory.jobs) {
        model.addLot(job, period);
      }
      for (Road road : factory.roads) {
        model.addShipment(road, period);
      }
    }
    model.switches.forEach(Runnable::run);
    IntStream.range(1, factory.carryOver ? factory.periods : 0).forEach(model::addCarryOvers);
    model.addLimits();
    ExactMip.Range range = model.mip.solve();
    return new ExactMip.Range(range.least() - model.rewards, range.most() - model.rewards);
  }

  private void addStock(int product, int site) {
    Spot spot = factory.spots[product][site];
    Sum stock = new Sum().plus(exact(spot.opening));
    Sum backlog = new Sum();
    for (int period = 0; period < factory.periods; period++) {
      Sum stockBefore = stock;
      Sum served = new Sum().plus(backlog, 1).plus(exact(spot.demand[period]));
      stock = optional(spot.holding[period]);
      backlog = optional(factory.backlogCost(product, site, period));
      if (factory.backlogCost(product, site, period) != Factory.NONE) {
        mip.requireNotNegative(served.plus(backlog, -1));
      }
      balances[product][site][period]
          .plus(stockBefore, 1)
          .plus(exact(spot.receipts[period]))
          .plus(served, -1)
          .plus(stock, -1);
      double safety =
          spot.safetyCost == Factory.NONE
              ? factory.leastStock(product, site, period)
              : spot.safety[period];
      if (safety > 0) {
        mip.requireNotNegative(optional(spot.safetyCost).plus(stock, 1).plus(exact(-safety)));
      }
    }
  }

  /** A variable with this cost, or 0 if there is none. */
  private Sum optional(double cost) {
    return cost == Factory.NONE ? new Sum() : new Sum().plus(mip.variable(cost, false), 1);
  }

  private void addLot(Job job, int period) {
    int index = factory.jobs.indexOf(job);
    boolean isFree = factory.mayStart(job, period);
    boolean carries = factory.carryOver && !job.machine.buys() && job.isPossible();
    if (job.maxLot[period] > 0 && (isFree || carries || job.firmLot(period) > 0)) {
      switches.add(
          () -> {
            int setup = onOff(job.setupCost[period]);
            setups[index][period].plus(setup, 1);
            time(job, period).plus(setup, -job.setupTime);
          });
    }
    if (carries && period > 0) {
      switches.add(() -> carried[index][period].plus(onOff(0), 1));
    }
    if (!isFree && job.firmLot(period) == 0) {
      return;
    }
    int lot = mip.variable(job.unitCost[period], false);
    book(job, period, lot);
    if (!isFree) {
      mip.requireZero(new Sum().plus(lot, 1).plus(exact(-job.firm[period])));
    } else if (factory.step(job) > 0) {
      mip.requireZero(new Sum().plus(lot, 1).plus(mip.variable(0, true), -factory.step(job)));
    }
    BigFraction useful =
        !isFree
            ? exact(job.firm[period])
            : factory.forbidsSurplus() ? factory.servable(job, period) : plenty(job.product);
    boolean limited =
        job.maxLot[period] != Factory.NONE && exact(job.maxLot[period]).compareTo(useful) < 0;
    switches.add(
        () -> {
          int made = onOff(0);
          mip.requireNotNegative(
              new Sum().plus(made, limited ? exact(job.maxLot[period]) : useful).plus(lot, -1));
          mip.requireNotNegative(new Sum().plus(lot, 1).plus(made, isFree ? -job.minLot : 0));
          mip.requireNotNegative(
              new Sum()
                  .plus(setups[index][period], 1)
                  .plus(carried[index][period], 1)
                  .plus(made, -1));
        });
  }

  private void book(Job job, int period, int lot) {
    int site = job.machine.site();
    if (period + job.lead < factory.periods) {
      balances[job.product][site][period + job.lead].plus(lot, 1);
    }
    for (int part = 0; part < factory.products(); part++) {
      balances[part][site][period].plus(lot, -factory.parts[job.product][part]);
    }
    outputs[site][period].plus(lot, job.machine.buys() ? 0 : 1);
    time(job, period).plus(lot, -job.unitTime);
  }

  /**
   * One set-up is carried in at most. It was made before, or carried there and left undisturbed.
   */
  private void addCarryOvers(int period) {
    for (Machine machine : factory.machines) {
      int[] users =
          IntStream.range(0, setups.length)
              .filter(job -> factory.jobs.get(job).machine == machine)
              .toArray();
      Sum free = new Sum().plus(BigFraction.ONE);
      for (int job : users) {
        free.plus(carried[job][period], -1);
        Supplier<Sum> setUpAgain =
            () -> new Sum().plus(setups[job][period - 1], 1).plus(carried[job][period], -1);
        mip.requireNotNegative(setUpAgain.get().plus(carried[job][period - 1], 1));
        for (int other : users) {
          if (other != job) {
            mip.requireNotNegative(
                setUpAgain.get().plus(BigFraction.ONE).plus(setups[other][period - 1], -1));
          }
        }
      }
      mip.requireNotNegative(free);
    }
  }

  private void addShipment(Road road, int period) {
    Link link = road.link();
    if (road.rate()[period] == Factory.NONE || period + link.lead() >= factory.periods) {
      return;
    }
    int shipped = mip.variable(road.rate()[period], factory.wholeUnits);
    balances[road.product()][road.from()][period].plus(shipped, -1);
    balances[road.product()][road.to()][period + link.lead()].plus(shipped, 1);
    BigFraction most = plenty(road.product()).multiply(factory.sites() * factory.periods);
    IntConsumer needs =
        onOff -> mip.requireNotNegative(new Sum().plus(onOff, most).plus(shipped, -1));
    if (link.shared() > 0) {
      switches.add(
          () ->
              needs.accept(
                  trips.computeIfAbsent(List.of(link, period), trip -> onOff(link.shared()))));
    }
    if (road.fixed() > 0) {
      switches.add(() -> needs.accept(onOff(road.fixed())));
    } else if (road.fixed() < 0) {
      // The reward is booked at once, and paid back unless a unit is shipped.
      rewards -= road.fixed();
      mip.requireNotNegative(
          new Sum().plus(shipped, 1).plus(mip.variable(-road.fixed(), true), 1).plus(exact(-1)));
    }
  }

  private int onOff(double cost) {
    int onOff = mip.variable(cost, true);
    mip.requireNotNegative(new Sum().plus(onOff, -1).plus(BigFraction.ONE));
    return onOff;
  }

  private void addLimits() {
    Arrays.stream(balances)
        .flatMap(Arrays::stream)
        .flatMap(Arrays::stream)
        .forEach(mip::requireZero);
    for (int period = 0; period < factory.periods; period++) {
      for (Machine machine : factory.machines) {
        if (machine.capacity()[period] != Factory.NONE) {
          Sum overtime =
              optional(machine.mostOvertime() > 0 ? machine.overtimeCost() : Factory.NONE);
          if (machine.mostOvertime() != Factory.NONE) {
            mip.requireNotNegative(
                new Sum().plus(exact(machine.mostOvertime())).plus(overtime, -1));
          }
          mip.requireNotNegative(
              timeLeft[factory.machines.indexOf(machine)][period]
                  .plus(overtime, 1)
                  .plus(exact(machine.capacity()[period])));
        }
      }
      for (int plant : factory.isBalanced() ? factory.plants() : new int[0]) {
        BigFraction spread =
            total(Arrays.stream(factory.demandsIn(period))).multiply(exact(factory.balance));
        for (int other : factory.plants()) {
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
    BigFraction plenty = absorbable(product);
    for (int parent = 0; parent < product; parent++) {
      plenty = plenty.add(plenty(parent).multiply(exact(factory.parts[parent][product])));
    }
    return plenty;
  }

  /** Its own figures, and what its parts could be built into. */
  private BigFraction absorbable(int product) {
    BigFraction sum =
        total(
                DoubleStream.concat(
                    Arrays.stream(factory.spots[product])
                        .flatMap(
                            spot ->
                                Stream.of(
                                    spot.demand,
                                    spot.receipts,
                                    spot.safety,
                                    new double[] {spot.opening, factory.wholeUnits ? 1 : 0}))
                        .flatMapToDouble(Arrays::stream),
                    factory
                        .jobsOf(product)
                        .flatMapToDouble(
                            job ->
                                IntStream.range(0, factory.periods)
                                    .mapToDouble(
                                        period ->
                                            job.firmLot(period) + job.minLot + job.multiple))))
            .multiply(AMPLE);
    for (int part = product + 1; part < factory.products(); part++) {
      sum =
          factory.parts[product][part] > 0
              ? sum.add(absorbable(part).divide(exact(factory.parts[product][part])))
              : sum;
    }
    return sum;
  }

  private Sum time(Job job, int period) {
    return timeLeft[factory.machines.indexOf(job.machine)][period];
  }

  private Sum[][] sums(int rows) {
    Sum[][] sums = new Sum[rows][factory.periods];
    Arrays.stream(sums).forEach(row -> Arrays.setAll(row, period -> new Sum()));
    return sums;
  }
}
