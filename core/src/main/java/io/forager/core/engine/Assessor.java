package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.random.SplitMix;
import io.forager.core.internal.work.Interrupts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Takes changed individuals through repair, local search and evaluation, counts them, and keeps the
 * best ever seen. Every engine evaluates through it. An evaluator sees only genomes whose repair
 * ran to its end, so it need not watch the clock.
 */
final class Assessor<G> implements Batch<G> {
  private final Search<?> search;
  private final Sense sense;
  private final Evaluator<G> evaluator;
  private final Improvement<G> improvement;
  private final UnaryOperator<G> copier;
  private final long seed;
  private final ParallelLoop improvementLoop;
  private final IntConsumer improveOne = this::improve;
  private final BooleanSupplier timeIsUp = this::timeIsUp;
  private final List<Individual<G>> waiting = new ArrayList<>();
  private long batches;
  private @Nullable G best;
  private double bestCost = Double.POSITIVE_INFINITY;

  /** The hooks that run before evaluation: repair on all, local search on those due. */
  record Improvement<G>(@Nullable LocalSearch<G> repair, @Nullable LocalSearch<G> localSearch) {}

  Assessor(
      Search<?> search,
      Objective<G> objective,
      Improvement<G> improvement,
      UnaryOperator<G> copier,
      long seed) {
    this.search = search;
    this.improvement = improvement;
    this.copier = copier;
    this.seed = seed;
    sense = objective.sense();
    evaluator = objective.evaluator(search);
    improvementLoop = search.parallelLoop();
  }

  /**
   * Evaluates those not yet evaluated, as one batch, and returns how many. Any that a limit cuts
   * off get an infinite cost.
   */
  int assess(List<Individual<G>> individuals) {
    batches++;
    waiting.clear();
    long allowed = search.evaluationsLeft();
    for (int index = 0; index < individuals.size(); index++) {
      Individual<G> individual = individuals.get(index);
      if (individual.isEvaluated()) {
        continue;
      }
      if (waiting.size() < allowed) {
        waiting.add(individual);
      } else {
        individual.cost = Double.POSITIVE_INFINITY;
      }
    }
    if (waiting.isEmpty()) {
      return 0;
    }
    try {
      improveAll();
      if (!waiting.isEmpty()) {
        evaluator.evaluate(this);
      }
    } catch (Exception thrown) {
      if (!wasStopped(thrown)) {
        throw thrown;
      }
    }
    return collect();
  }

  /** Whether user code threw because the search was stopped, as a waiting simulator does. */
  private boolean wasStopped(Exception thrown) {
    if (Interrupts.caused(thrown)) {
      Thread.currentThread().interrupt();
      return timeIsUp();
    }
    boolean stopped = Thread.currentThread().isInterrupted() || search.options().isCancelled();
    if (stopped && timeIsUp()) {
      search.warn("an evaluation threw " + thrown + " as the search was stopped");
      return true;
    }
    return false;
  }

  private void improveAll() {
    if (improvement.repair() == null && improvement.localSearch() == null) {
      return;
    }
    try {
      improvementLoop.run(waiting.size(), improveOne);
    } finally {
      // Only those that were abandoned have a cost by now.
      waiting.removeIf(Individual::isEvaluated);
    }
  }

  private int collect() {
    int scored = 0;
    Individual<G> champion = null;
    for (int index = 0; index < waiting.size(); index++) {
      Individual<G> individual = waiting.get(index);
      if (individual.isEvaluated()) {
        scored++;
      } else if (timeIsUp()) {
        individual.cost = Double.POSITIVE_INFINITY;
      } else {
        throw new InputException(
            "the evaluator left genome " + index + " unscored; score every one");
      }
      if (individual.cost < bestCost) {
        bestCost = individual.cost;
        champion = individual;
      }
    }
    if (champion != null) {
      best = copier.apply(champion.genome);
    }
    search.spend(scored);
    return scored;
  }

  private void improve(int index) {
    Individual<G> individual = waiting.get(index);
    // The first is always tried, so that even the shortest run can have an answer.
    if (index > 0 && abandons(individual)) {
      return;
    }
    RandomGenerator random = new SplitMix(SplitMix.derive(seed, -batches, index));
    if (improvement.repair() != null) {
      improvement.repair().improve(individual.genome, random, () -> abandons(individual));
    }
    if (individual.dueForLocalSearch && improvement.localSearch() != null) {
      improvement.localSearch().improve(individual.genome, random, timeIsUp);
    }
    individual.dueForLocalSearch = false;
  }

  /** Once time is up, rules out an individual whose repair has not ended. */
  private boolean abandons(Individual<G> individual) {
    boolean late = timeIsUp();
    if (late) {
      individual.cost = Double.POSITIVE_INFINITY;
    }
    return late;
  }

  @Nullable G best() {
    return best;
  }

  double bestCost() {
    return bestCost;
  }

  @Override
  public int size() {
    return waiting.size();
  }

  @Override
  public G genome(int index) {
    return waiting.get(index).genome;
  }

  @Override
  public long seed(int index) {
    return SplitMix.derive(seed, batches, index);
  }

  @Override
  public void score(int index, double objective) {
    if (!(sense.cost(objective) > Double.NEGATIVE_INFINITY)) {
      String shown = Arrays.deepToString(new Object[] {genome(index)});
      throw new InputException(
          "the objective is "
              + objective
              + " for genome "
              + Words.quote(shown.substring(1, shown.length() - 1))
              + "; return a finite number, or "
              + sense.cost(Double.POSITIVE_INFINITY)
              + " for an infeasible genome");
    }
    waiting.get(index).cost = sense.cost(objective);
  }

  @Override
  public boolean timeIsUp() {
    return search.timeIsUp();
  }
}
