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
  private final Objective<G> objective;
  private final Evaluator<G> evaluator;
  private final Improvement<G> improvement;
  private final UnaryOperator<G> copier;
  private final long seed;
  private final ParallelLoop improvementLoop;
  private final IntConsumer improveOne = this::improve;
  private final BooleanSupplier timeIsUp = this::timeIsUp;
  private final List<Individual<G>> waiting = new ArrayList<>();
  private long batches;
  private long improvements;
  private @Nullable Individual<G> leader;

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
    this.objective = objective;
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
        individual.ruleOut();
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
    Individual<G> champion = leader;
    boolean overtaken = false;
    for (int index = 0; index < waiting.size(); index++) {
      Individual<G> individual = waiting.get(index);
      if (individual.isEvaluated()) {
        scored++;
      } else if (timeIsUp()) {
        individual.ruleOut();
      } else {
        throw new InputException(
            "the evaluator left genome " + index + " unscored; score every one");
      }
      if (champion == null
          ? individual.violation < Double.POSITIVE_INFINITY
          : individual.beats(champion)) {
        overtaken = true;
        champion = individual;
      }
    }
    if (overtaken && champion != null) {
      leader = champion.copy(copier);
      improvements++;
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
      individual.ruleOut();
    }
    return late;
  }

  /** The best individual by Deb's rules, which may break constraints. It is never changed. */
  @Nullable Individual<G> leader() {
    return leader;
  }

  /** How often the leader has changed. */
  long improvements() {
    return improvements;
  }

  @Nullable G best() {
    return leader == null || leader.violation > 0 ? null : leader.genome;
  }

  double bestCost() {
    return leader == null ? Double.POSITIVE_INFINITY : leader.cost;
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
  public void score(int index, double value) {
    objective.requireFigures(1);
    Individual<G> individual = waiting.get(index);
    individual.cost = costOf(value, objective.sense(), index);
    individual.violation = individual.cost == Double.POSITIVE_INFINITY ? individual.cost : 0;
  }

  @Override
  public void scoreAll(int index, double[] figures) {
    objective.requireFigures(figures.length);
    int goals = objective.senses.size();
    double[] turned = new double[figures.length];
    double violation = 0;
    for (int goal = 0; goal < goals; goal++) {
      turned[goal] = costOf(figures[goal], objective.senses.get(goal), index);
      violation += turned[goal] == Double.POSITIVE_INFINITY ? turned[goal] : 0;
    }
    for (int place = goals; place < figures.length; place++) {
      if (Double.isNaN(figures[place])) {
        throw new InputException(
            "the violation of "
                + Words.quote(objective.constraints.get(place - goals))
                + " is NaN for genome "
                + Words.quote(show(genome(index)))
                + "; return its size, or 0 where the constraint holds");
      }
      turned[place] = Math.max(0, figures[place]);
      violation += turned[place];
    }
    Individual<G> individual = waiting.get(index);
    individual.figures = turned;
    individual.violation = violation;
    individual.cost = violation > 0 ? Double.POSITIVE_INFINITY : turned[0];
  }

  private double costOf(double value, Sense sense, int index) {
    if (!(sense.cost(value) > Double.NEGATIVE_INFINITY)) {
      throw new InputException(
          "the objective is "
              + value
              + " for genome "
              + Words.quote(show(genome(index)))
              + "; return a finite number, or "
              + sense.cost(Double.POSITIVE_INFINITY)
              + " for an infeasible genome");
    }
    return sense.cost(value);
  }

  /** A genome as text, also if it is an array. */
  static String show(Object genome) {
    String shown = Arrays.deepToString(new Object[] {genome});
    return shown.substring(1, shown.length() - 1);
  }

  @Override
  public boolean timeIsUp() {
    return search.timeIsUp();
  }
}
