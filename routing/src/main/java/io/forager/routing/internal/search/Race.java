package io.forager.routing.internal.search;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.internal.random.SplitMix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Anneals several walks side by side and drops the worse ones as they cool: the layout of a plan
 * freezes early, and only its details repay the rest of the time. Where there is too little time
 * for each to finish, they work on one plan as a team. One evaluation is one new step.
 *
 * @param <W> the walk
 */
public final class Race<W extends Walk<W>> {
  private static final int STEPS_PER_ROUND = 200;
  private static final int MOST_WALKS = 24;

  /** Walks are dropped between these shares of the run, on some of so many occasions in all. */
  private static final double FIRST_CUT = 0.25;

  private static final double LAST_CUT = 0.8;
  private static final int REGROUPINGS = 60;

  /** The weight of the last round in a walk's smoothed energy. */
  private static final double SMOOTHING = 0.3;

  private final Search<?> search;
  private final Effort effort;
  private final Function<RandomGenerator, W> factory;
  private final Consumer<Walk.Find> listener;
  private final ParallelLoop loop;
  private final List<Runner<W>> runners = new ArrayList<>();

  /**
   * How much work a problem deserves.
   *
   * @param ownSteps the length of a run without limits
   * @param stepsPerWalk what one walk needs before another pays
   * @param stepsPerSecond a rough speed, which turns a time limit into a number of walks
   * @param mostWalks what the memory allows
   */
  public record Effort(long ownSteps, double stepsPerWalk, double stepsPerSecond, int mostWalks) {}

  private static final class Runner<W extends Walk<W>> {
    final W walk;

    /** The seeds of the last round's steps that changed the plan. */
    final long[] moves = new long[STEPS_PER_ROUND];

    int moveCount;
    long steps;

    /** Smoothed over the last rounds, since a warm walk's energy is noisy. */
    double energy = Double.NaN;

    private final RandomGenerator seeds;
    private final SplitMix random;

    Runner(Function<RandomGenerator, W> factory, RandomGenerator seeds) {
      this.seeds = seeds;
      random = new SplitMix(seeds.nextLong());
      walk = factory.apply(random);
    }

    void advance(long count, double progress, Search<?> search) {
      moveCount = 0;
      for (steps = 0; steps < count && !search.timeIsUp(); steps++) {
        moves[moveCount] = seeds.nextLong();
        moveCount += step(moves[moveCount], progress) ? 1 : 0;
      }
      energy =
          Double.isNaN(energy)
              ? walk.energy()
              : (1 - SMOOTHING) * energy + SMOOTHING * walk.energy();
    }

    boolean step(long seed, double progress) {
      random.reseed(seed);
      return walk.step(progress);
    }
  }

  /** A race whose walks come from the factory, and whose better plans go to the listener. */
  public Race(
      Search<?> search,
      Effort effort,
      Function<RandomGenerator, W> factory,
      Consumer<Walk.Find> listener) {
    this.search = search;
    this.effort = effort;
    this.factory = factory;
    this.listener = listener;
    loop = search.parallelLoop();
  }

  /** Runs until a limit says to stop or, with none, once. */
  public void run() {
    int heat = 0;
    do {
      runHeat(heat++);
    } while (search.isLimited() && !search.shouldStop());
  }

  private void runHeat(int heat) {
    double seconds = secondsLeft();
    boolean timed = Double.isFinite(seconds);
    double steps =
        search.options().evaluationLimit().isPresent()
            ? search.evaluationsLeft()
            : timed ? Double.POSITIVE_INFINITY : effort.ownSteps();
    // Only a timed run may depend on the number of threads.
    int lanes = Math.min(effort.mostWalks(), timed ? search.options().threads() : 2);
    double affordable =
        Math.min(steps, seconds * effort.stepsPerSecond() * lanes) / effort.stepsPerWalk();
    int field =
        Math.max(
            lanes, (int) Math.min(affordable, Math.min(effort.mostWalks(), MOST_WALKS * lanes)));
    if (search.shouldStop() || !line(field, heat)) {
      return;
    }
    boolean asTeam = lanes > 1 && affordable < lanes;
    double spent = 0;
    double progress = 0;
    while (progress < 1 && search.nextIteration()) {
      spent += round(progress);
      double reached = Math.max(spent / steps, timed ? 1 - secondsLeft() / seconds : 0);
      if (asTeam) {
        pool(progress);
      } else if ((int) (reached * REGROUPINGS) > (int) (progress * REGROUPINGS)
          && reached > FIRST_CUT) {
        double remaining = Math.max(0, (LAST_CUT - reached) / (LAST_CUT - FIRST_CUT));
        regroup(lanes * (int) Math.round(Math.pow((double) field / lanes, remaining)));
      }
      progress = reached;
    }
  }

  private boolean line(int field, int heat) {
    runners.clear();
    for (int slot = 0; slot < field && !search.timeIsUp(); slot++) {
      runners.add(new Runner<>(factory, search.random(heat, slot)));
    }
    AtomicInteger ready = new AtomicInteger();
    loop.run(runners.size(), slot -> ready.addAndGet(runners.get(slot).walk.begin() ? 1 : 0));
    runners.forEach(runner -> runner.walk.takeFind().ifPresent(listener));
    return ready.get() == field;
  }

  private long round(double progress) {
    long allowed = Math.min(search.evaluationsLeft(), (long) STEPS_PER_ROUND * runners.size());
    loop.run(
        runners.size(),
        slot ->
            runners
                .get(slot)
                .advance((allowed + runners.size() - 1 - slot) / runners.size(), progress, search));
    long spent = search.spend(runners.stream().mapToLong(runner -> runner.steps).sum());
    runners.forEach(runner -> runner.walk.takeFind().ifPresent(listener));
    return spent;
  }

  /**
   * Lets the first walk repeat the others' successful steps, and sends them after it. Steps are
   * local and most fail, so on a large plan this gains nearly all of their work for a fraction.
   */
  private void pool(double progress) {
    Runner<W> leader = runners.get(0);
    List<Runner<W>> helpers = runners.subList(1, runners.size());
    for (Runner<W> helper : helpers) {
      for (int move = 0; move < helper.moveCount && !search.timeIsUp(); move++) {
        leader.step(helper.moves[move], progress);
      }
    }
    leader.walk.takeFind().ifPresent(listener);
    helpers.forEach(helper -> helper.walk.follow(leader.walk));
  }

  /** Keeps the best walks, and sends the worst of those after the leader. */
  private void regroup(int survivors) {
    runners.sort(Comparator.comparingDouble(runner -> runner.energy));
    runners.subList(Math.min(survivors, runners.size()), runners.size()).clear();
    if (runners.size() > 1) {
      Runner<W> last = runners.get(runners.size() - 1);
      last.walk.follow(runners.get(0).walk);
      last.energy = runners.get(0).energy;
    }
  }

  private double secondsLeft() {
    return search
        .timeLeft()
        .map(left -> left.getSeconds() + left.getNano() / 1e9)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
