package io.forager.lotsizing.internal.mrp;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.anneal.Cooling;
import io.forager.core.internal.random.SplitMix;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * Simulated annealing of a schedule (Kirkpatrick, Gelatt and Vecchi, 1983), with broken rules at a
 * moving price. It never returns a worse schedule than it was given.
 *
 * <p>Several walkers can share one large schedule. Each tries moves on a copy, and the first then
 * tries those that the others kept. Few moves are kept, so that repeats little work, and the result
 * does not depend on how many threads there are.
 */
public final class Annealing {
  private static final int LEAST_STAGES = 100;

  /** A walker's work in a stage at most, so that the copies do not drift far apart. */
  private static final long MOST_STAGE_WORK = 20_000;

  /** The last temperature as a share of a usual cost; hardly any worse move is then kept. */
  private static final double COLD = 0.01;

  /** Breaches are priced so that the walk keeps all rules for about this share of its moves. */
  private static final double FITTING_SHARE = 0.3;

  /** The price of a breach in usual costs: at first, at most, and its change in a stage. */
  private static final double FIRST_PRICE = 3;

  private static final double MOST_PRICE = 1e4;
  private static final double PRICE_STEP = 1.1;

  private static final int MOVES_BETWEEN_CHECKS = 64;

  private final List<Walker> walkers;
  private final ParallelLoop loop;
  private final BooleanSupplier timeIsUp;
  private final Schedule schedule;
  private final double usualCost;
  private Snapshot best;
  private double price = FIRST_PRICE;

  /** Prepares to improve a schedule. The loop runs the walkers. */
  public Annealing(
      List<Walker> walkers, Snapshot start, ParallelLoop loop, BooleanSupplier timeIsUp) {
    this.walkers = walkers;
    this.loop = loop;
    this.timeIsUp = timeIsUp;
    schedule = walkers.get(0).schedule;
    usualCost = schedule.graph.usualCost;
    schedule.load(start);
    best = schedule.save();
  }

  /**
   * Anneals, and returns the best schedule seen.
   *
   * @param heat the first temperature, as a share of a usual set-up
   * @param work the items to plan and the moves to draw, by all walkers together
   */
  public Snapshot run(double heat, long work, RandomGenerator random) {
    Cooling cooling = new Cooling(heat * usualCost, Math.min(heat, COLD) * usualCost);
    long stages = Math.max(LEAST_STAGES, work / walkers.size() / MOST_STAGE_WORK);
    for (long stage = 0; stage < stages && !timeIsUp.getAsBoolean(); stage++) {
      cooling.advanceTo((double) stage / (stages - 1));
      walkStage(cooling, Math.max(1, work / walkers.size() / stages), random);
    }
    return best;
  }

  /** Walks without heat until the schedule keeps every rule or the work is spent. */
  public Snapshot mend(long work, RandomGenerator random) {
    Cooling cooling = new Cooling(COLD * usualCost, COLD * usualCost);
    long stageWork = Math.max(1, Math.min(MOST_STAGE_WORK, work / walkers.size() / LEAST_STAGES));
    for (long spent = 0;
        spent < work && !best.fits() && !timeIsUp.getAsBoolean();
        spent += stageWork * walkers.size()) {
      walkStage(cooling, stageWork, random);
    }
    return best;
  }

  private void walkStage(Cooling cooling, long work, RandomGenerator random) {
    long[] seeds = random.longs(walkers.size()).toArray();
    long[][] kept = new long[seeds.length][];
    double[] fitting = new double[seeds.length];
    walkers.stream().skip(1).forEach(walker -> walker.schedule.copy(schedule));
    loop.run(
        seeds.length,
        slot -> {
          LongStream.Builder moves = LongStream.builder();
          fitting[slot] = walk(walkers.get(slot), cooling, work, new SplitMix(seeds[slot]), moves);
          kept[slot] = moves.build().toArray();
        });
    for (int slot = 1; slot < kept.length; slot++) {
      for (long move : kept[slot]) {
        walkers.get(0).tryMove(move, cooling, price * usualCost);
      }
    }
    if (schedule.score.breach() < best.breach() || isRecord()) {
      best = schedule.save();
    }
    price =
        fitting[0] > FITTING_SHARE ? price / PRICE_STEP : Math.min(MOST_PRICE, price * PRICE_STEP);
    schedule.score.review();
  }

  /** Walks at one temperature, and returns the share of its moves after which all rules held. */
  private double walk(
      Walker walker, Cooling cooling, long work, RandomGenerator random, LongStream.Builder kept) {
    long end = walker.work + work;
    long fitting = 0;
    long moves = 0;
    for (;
        walker.work < end && (moves % MOVES_BETWEEN_CHECKS != 0 || !timeIsUp.getAsBoolean());
        moves++) {
      long move = random.nextLong();
      if (walker.tryMove(move, cooling, price * usualCost)) {
        if (walkers.size() > 1) {
          kept.add(move);
        } else if (isRecord()) {
          best = schedule.save();
        }
      }
      fitting += walker.schedule.score.fits() ? 1 : 0;
    }
    return (double) fitting / Math.max(1, moves);
  }

  private boolean isRecord() {
    return schedule.score.fits() && (!best.fits() || schedule.score.cost() < best.cost());
  }
}
