package io.forager.lotsizing.internal.search;

import io.forager.core.internal.anneal.Cooling;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.quantity.Quantities;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Adds, drops, moves, merges and splits set-ups, pricing every change exactly. Not thread-safe. */
final class Annealer {
  private static final int STAGES = 100;

  /** Overtime is priced so that the walk fits the capacities for about this share of its moves. */
  private static final double FITTING_SHARE = 0.3;

  private static final int MOVES_BETWEEN_CHECKS = 32;

  /** Each move comes as often as it is drawn, out of sixteen. */
  private static final Move[] MOVES =
      Arrays.stream(Move.values())
          .flatMap(move -> Collections.nCopies(move.weight, move).stream())
          .toArray(Move[]::new);

  private final Network network;
  private final Quantities quantities;

  private final Source[] toggled = new Source[6];
  private int count;

  /** The changes to one product's set-ups, with how often each is tried. */
  private enum Move {
    TOGGLE_ANY(1),
    ADD(1),
    DROP(2),
    SHIFT(7),
    SPLIT(2),
    MERGE(2),
    SHIFT_TWO(1);

    private final int weight;

    Move(int weight) {
      this.weight = weight;
    }
  }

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
    Move move = MOVES[random.nextInt(MOVES.length)];
    count = 0;
    return switch (lot.kind() == Source.Kind.SETUP ? move : Move.TOGGLE_ANY) {
      case TOGGLE_ANY -> {
        Source[] all = network.products()[lot.product()].sources();
        yield add(all[random.nextInt(all.length)]);
      }
      case ADD -> addClosedNear(lot, random);
      case DROP -> add(lot);
      case SHIFT ->
          shift(lot, random) && (random.nextBoolean() || makeRoom(lot, toggled[1], random));
      case SPLIT -> shift(lot, random) && addClosedNear(lot, random);
      case MERGE -> shift(lot, random) && add(openNear(lot, random));
      case SHIFT_TWO -> shift(lot, random) && shift(openNear(lot, random), random);
    };
  }

  private boolean shift(Source lot, RandomGenerator random) {
    return add(lot) && addClosedNear(lot, random);
  }

  /**
   * Where a lot moves to, moves another product's lot away: mostly to where the first came from.
   */
  private boolean makeRoom(Source left, Source entered, RandomGenerator random) {
    Source rival = lotAt(entered.resource(), entered.period(), random);
    if (rival == null || !add(rival)) {
      return true;
    }
    Source back = network.products()[rival.product()].setupAt(left.resource(), left.period());
    if (back == null || quantities.open()[back.id()]) {
      return random.nextBoolean() || addClosedNear(rival, random);
    }
    return random.nextInt(4) == 0 ? addClosedNear(rival, random) : add(back);
  }

  private @Nullable Source lotInOvertime(RandomGenerator random) {
    int time = quantities.drawOverloaded(random);
    return network.isPlantTime(time)
        ? lotAt(network.resourceOf(time), network.periodOf(time), random)
        : null;
  }

  /** Some product's lot on a resource in a period, if a few draws find one. */
  private @Nullable Source lotAt(int resource, int period, RandomGenerator random) {
    for (int draw = 0; draw < 8; draw++) {
      Source lot =
          network.products()[random.nextInt(network.products().length)].setupAt(resource, period);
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
      int apart = Math.abs(other.period() - lot.period());
      if (other.id() != lot.id() && apart < least) {
        least = apart;
        nearest = other;
      }
    }
    return nearest;
  }

  private boolean addClosedNear(Source lot, RandomGenerator random) {
    int[] resources = network.instance().resourcesOf(lot.product());
    boolean elsewhere = resources.length > 1 && random.nextInt(5) < 3;
    int resource = elsewhere ? resources[random.nextInt(resources.length)] : lot.resource();
    int shift = elsewhere && random.nextBoolean() ? 0 : random.nextInt(4) == 0 ? 2 : 1;
    int period = lot.period() + (random.nextBoolean() ? shift : -shift);
    Source source = network.products()[lot.product()].setupAt(resource, period);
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
