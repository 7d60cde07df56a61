package io.forager.lotsizing.internal.search;

import io.forager.core.internal.anneal.Cooling;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.quantity.Quantities;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Adds, drops, moves, merges and splits set-ups, pricing every change exactly. Not thread-safe. */
final class Annealer {
  private static final int STAGES = 100;

  /** Overtime is priced so that the walk fits the capacities for about this share of its moves. */
  private static final double FITTING_SHARE = 0.3;

  private static final int MOVES_BETWEEN_CHECKS = 32;

  private final Network network;
  private final Quantities quantities;
  private final int periods;
  private final int[] plants;
  private final Source[] toggled = new Source[6];
  private int count;

  /**
   * How to anneal.
   *
   * @param hot the first temperature, as a cost
   * @param work the steps of arithmetic to spend
   */
  record Schedule(double hot, double cold, long work, double overtimePrice) {}

  Annealer(Network network) {
    this.network = network;
    quantities = new Quantities(network);
    periods = network.instance().periods();
    plants = network.instance().plants();
  }

  Quantities quantities() {
    return quantities;
  }

  /**
   * Leaves the candidate as the best pattern seen. Overtime grows dearer while the walk stays in
   * it.
   */
  void improve(
      Candidate candidate, Schedule schedule, RandomGenerator random, BooleanSupplier timeIsUp) {
    candidate.cost = Double.POSITIVE_INFINITY;
    candidate.overtime = Double.POSITIVE_INFINITY;
    if (!quantities.load(candidate.open, candidate.prices, schedule.overtimePrice(), timeIsUp)) {
      return;
    }
    candidate.keepIfBetter(quantities, quantities.overtime());
    Cooling cooling = new Cooling(schedule.hot(), schedule.cold());
    // A walk that has never fitted gets more time, cold and at its last price of overtime.
    for (int stage = 0; stage < (candidate.overtime == 0 ? STAGES : 4 * STAGES); stage++) {
      cooling.advanceTo(Math.min(1, (double) stage / (STAGES - 1)));
      double fitting = walk(candidate, cooling, schedule.work() / STAGES, random, timeIsUp);
      double factor =
          fitting > FITTING_SHARE ? 0.9 : stage >= STAGES ? 1 : fitting == 0 ? 1.15 : 1.05;
      if (!quantities.scaleOvertimePrice(factor, timeIsUp)) {
        return;
      }
      candidate.keepIfBetter(quantities, quantities.overtime());
    }
  }

  /** Walks at one temperature, and returns the share of its moves made without overtime. */
  private double walk(
      Candidate best,
      Cooling cooling,
      long work,
      RandomGenerator random,
      BooleanSupplier timeIsUp) {
    boolean fits = quantities.overtime() == 0;
    long end = quantities.work() + work;
    long fitting = 0;
    long moves = 0;
    for (;
        quantities.work() + moves < end
            && (moves % MOVES_BETWEEN_CHECKS != 0 || !timeIsUp.getAsBoolean());
        moves++) {
      if (draw(fits, random)
          && quantities.change(toggled, count, quantities.cost() + cooling.allowance(random))) {
        double overtime = quantities.overtime();
        fits = overtime == 0;
        best.keepIfBetter(quantities, overtime);
      }
      fitting += fits ? 1 : 0;
    }
    return (double) fitting / Math.max(1, moves);
  }

  /** Draws a change to one product's set-ups, and says whether it is a valid one. */
  private boolean draw(boolean fits, RandomGenerator random) {
    Source lot = !fits && random.nextInt(4) == 0 ? lotInOvertime(random) : null;
    lot = lot != null ? lot : quantities.drawOpen(quantities.drawKey(random).product(), random);
    int kind = random.nextInt(16);
    count = 0;
    if (kind == 0 || lot.kind() != Source.Kind.SETUP) {
      Source[] all = network.products()[lot.product()].sources();
      return add(all[random.nextInt(all.length)]);
    }
    if (kind == 1) {
      return addClosedNear(lot, random);
    }
    add(lot);
    if (kind < 4) {
      return true;
    }
    if (kind < 11) {
      return addClosedNear(lot, random)
          && (random.nextBoolean() || makeRoom(lot, toggled[1], random));
    }
    if (kind < 13) {
      boolean firstHalf = addClosedNear(lot, random);
      return firstHalf && addClosedNear(lot, random);
    }
    Source neighbour = openNear(lot, random);
    return add(neighbour)
        && addClosedNear(lot, random)
        && (kind < 15 || addClosedNear(neighbour, random));
  }

  /**
   * Where a lot moves to, moves another product's lot away: mostly to where the first came from.
   */
  private boolean makeRoom(Source left, Source entered, RandomGenerator random) {
    Source rival = lotAt(entered.place(), random);
    if (rival == null || !add(rival)) {
      return true;
    }
    Source back = network.products()[rival.product()].setupAt()[left.place()];
    if (back == null || quantities.open()[back.id()]) {
      return random.nextBoolean() || addClosedNear(rival, random);
    }
    return random.nextInt(4) == 0 ? addClosedNear(rival, random) : add(back);
  }

  private @Nullable Source lotInOvertime(RandomGenerator random) {
    int resource = quantities.drawOverloaded(random);
    return network.isPlantTime(resource) ? lotAt(resource - 1, random) : null;
  }

  /** Some product's lot at a place, if a few draws find one. */
  private @Nullable Source lotAt(int place, RandomGenerator random) {
    for (int draw = 0; draw < 8; draw++) {
      Source lot = network.products()[random.nextInt(network.products().length)].setupAt()[place];
      if (lot != null && quantities.open()[lot.id()]) {
        return lot;
      }
    }
    return null;
  }

  /** The nearer in time of a few of the product's other lots. */
  private Source openNear(Source lot, RandomGenerator random) {
    Source nearest = lot;
    int least = Integer.MAX_VALUE;
    for (int draw = 0; draw < 3; draw++) {
      Source other = quantities.drawOpen(lot.product(), random);
      int apart = Math.abs(other.place() % periods - lot.place() % periods);
      if (other.id() != lot.id() && apart < least) {
        least = apart;
        nearest = other;
      }
    }
    return nearest;
  }

  private boolean addClosedNear(Source lot, RandomGenerator random) {
    boolean elsewhere = plants.length > 1 && random.nextInt(5) < 3;
    int site = elsewhere ? plants[random.nextInt(plants.length)] : lot.place() / periods;
    int shift = elsewhere && random.nextBoolean() ? 0 : random.nextInt(4) == 0 ? 2 : 1;
    int period = lot.place() % periods + (random.nextBoolean() ? shift : -shift);
    Source source =
        period < 0 || period >= periods
            ? null
            : network.products()[lot.product()].setupAt()[site * periods + period];
    return source != null && !quantities.open()[source.id()] && add(source);
  }

  private boolean add(Source source) {
    for (int place = 0; place < count; place++) {
      if (toggled[place].id() == source.id()) {
        return false;
      }
    }
    toggled[count++] = source;
    return source.kind() == Source.Kind.SETUP;
  }
}
