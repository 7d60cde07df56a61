package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.internal.random.SplitMix;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One run of an {@link Engine}, which its owner advances step by step. Not thread-safe.
 *
 * @param <G> the genome
 */
public abstract sealed class Run<G>
    permits GeneticRun, SteadyStateRun, MutationRun, ColonyRun, RealRun, ParetoRun {
  /** A population that breeds only copies for this long would never reach an evaluation limit. */
  private static final int MOST_IDLE_ITERATIONS = 10_000;

  final Search<?> search;
  final Assessor<G> assessor;
  final SplitMix random;
  private final Sense sense;
  private final int goals;
  private final Effort effort;
  private long iteration = -1;
  private long lastImproved;
  private long lastEvaluated;
  private boolean leaderChanged;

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
    goals = objective.senses.size();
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
    if (!started && goals > 1 && !weighsSeveralObjectives()) {
      throw new InputException(
          "there are " + goals + " objectives, and this engine takes one; use ParetoSearch");
    }
    if (started && (isSpent() || !search.nextIteration())) {
      return false;
    }
    long improvementsBefore = assessor.improvements();
    long evaluationsBefore = search.evaluationsLeft();
    iteration++;
    if (started) {
      advance();
    } else {
      begin();
    }
    leaderChanged = assessor.improvements() > improvementsBefore;
    if (leaderChanged) {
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
      Individual<G> leader = assessor.leader();
      if (leader == null || !leaderChanged) {
        continue;
      }
      if (leader.violation > 0) {
        owner.offerViolating(decoder.apply(leader.genome), leader.violation);
      } else if (owner.wouldAccept(bestObjective(), 0)) {
        owner.offer(decoder.apply(leader.genome), bestObjective());
      }
    }
  }

  /** Whether the last step found a better genome than any before. */
  public final boolean improved() {
    return leaderChanged && assessor.best() != null;
  }

  /** The best feasible genome seen. The run never changes it, and neither may you while it runs. */
  public final Optional<G> best() {
    return Optional.ofNullable(assessor.best());
  }

  /**
   * The feasible genomes that no other beats in every objective, in order of the first. With one
   * objective that is the best alone. They are to be read only, and only until the next step.
   */
  public final List<G> front() {
    return undominated().stream().map(member -> member.genome).toList();
  }

  List<Individual<G>> undominated() {
    return Stream.ofNullable(assessor.leader()).filter(leader -> leader.violation == 0).toList();
  }

  boolean weighsSeveralObjectives() {
    return false;
  }

  /** Whether the method has done all that it planned. */
  boolean hasEnded() {
    return false;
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
    return hasEnded()
        || iteration >= effort.iterations()
        || iteration - lastImproved >= effort.patience()
        || iteration - lastEvaluated >= MOST_IDLE_ITERATIONS;
  }
}
