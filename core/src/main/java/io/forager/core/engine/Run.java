package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.internal.random.SplitMix;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One run of an {@link Engine}, which its owner advances step by step. Not thread-safe.
 *
 * @param <G> the genome
 */
public abstract sealed class Run<G> permits GeneticRun, SteadyStateRun, MutationRun, ColonyRun {
  /** A population that breeds only copies for this long would never reach an evaluation limit. */
  private static final int MOST_IDLE_ITERATIONS = 10_000;

  final Search<?> search;
  final Assessor<G> assessor;
  final SplitMix random;
  private final Sense sense;
  private final Effort effort;
  private long iteration = -1;
  private long lastImproved;
  private long lastEvaluated;

  /** An engine's own limits, and the patience it falls back on when nothing else would stop it. */
  record Effort(long iterations, long patience, long fallbackPatience) {
    static final long UNLIMITED = Long.MAX_VALUE;

    Effort within(Search<?> search) {
      boolean endless = !search.isLimited() && iterations == UNLIMITED && patience == UNLIMITED;
      return endless ? new Effort(iterations, fallbackPatience, fallbackPatience) : this;
    }
  }

  Run(
      Objective<G> objective,
      Search<?> search,
      long stream,
      Effort effort,
      Assessor.Improvement<G> improvement,
      UnaryOperator<G> copier) {
    this.search = search;
    this.effort = effort.within(search);
    sense = objective.sense();
    random = new SplitMix(search.random(-1, stream).nextLong());
    assessor = new Assessor<>(search, objective, improvement, copier, random.nextLong());
  }

  /** Makes and evaluates the starting genomes. */
  abstract void begin();

  /** Makes one iteration. */
  abstract void advance();

  /**
   * Makes the starting genomes on the first call and one iteration on each later call.
   *
   * @return false, having done nothing, once the run or its search is over
   */
  public final boolean step() {
    boolean started = iteration >= 0;
    if (started && (isSpent() || !search.nextIteration())) {
      return false;
    }
    double costBefore = assessor.bestCost();
    long evaluationsBefore = search.evaluationsLeft();
    iteration++;
    if (started) {
      advance();
    } else {
      begin();
    }
    if (assessor.bestCost() < costBefore) {
      lastImproved = iteration;
    }
    if (search.evaluationsLeft() < evaluationsBefore) {
      lastEvaluated = iteration;
    }
    return true;
  }

  /**
   * Steps to the end, offering the search each better genome, decoded, at the engine's objective.
   */
  public final <S> void complete(Search<S> owner, Function<? super G, ? extends S> decoder) {
    while (step()) {
      G best = assessor.best();
      if (best != null && lastImproved == iteration && owner.wouldAccept(bestObjective(), 0)) {
        owner.offer(decoder.apply(best), bestObjective());
      }
    }
  }

  /** Whether the last step found a better genome than any before. */
  public final boolean improved() {
    return lastImproved == iteration && assessor.best() != null;
  }

  /** The best feasible genome seen. The run never changes it, and neither may you while it runs. */
  public final Optional<G> best() {
    return Optional.ofNullable(assessor.best());
  }

  /** The best genome's objective; without one, the infinity that every number beats. */
  public final double bestObjective() {
    return sense.cost(assessor.bestCost());
  }

  /** The iteration last made; the starting genomes are iteration 0. */
  public final long iteration() {
    return iteration;
  }

  private boolean isSpent() {
    return iteration >= effort.iterations()
        || iteration - lastImproved >= effort.patience()
        || iteration - lastEvaluated >= MOST_IDLE_ITERATIONS;
  }
}
