package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an engine optimises: a sense, a way to score genomes, and any constraints. The infinity that
 * every number beats marks an infeasible genome; the other infinity and NaN are errors.
 *
 * <p>A score may depend only on the genome and its seed, and may be asked for on several threads at
 * once. It must not change or keep the genome.
 *
 * @param <G> the genome
 */
public final class Objective<G> {
  final List<Sense> senses;
  final List<String> constraints;
  private final Sense sense;
  private final Function<Search<?>, Evaluator<G>> evaluators;

  private Objective(
      List<Sense> senses, List<String> constraints, Function<Search<?>, Evaluator<G>> evaluators) {
    Require.atLeast("number of objectives", senses.size(), 1);
    this.senses = List.copyOf(senses);
    this.constraints = List.copyOf(constraints);
    sense = senses.get(0);
    this.evaluators = evaluators;
  }

  /** Minimises a function. */
  public static <G> Objective<G> minimise(ToDoubleFunction<? super G> function) {
    return of(Sense.MIN, (genome, seed) -> function.applyAsDouble(genome));
  }

  /** Maximises a function. */
  public static <G> Objective<G> maximise(ToDoubleFunction<? super G> function) {
    return of(Sense.MAX, (genome, seed) -> function.applyAsDouble(genome));
  }

  /** Optimises a function that needs random numbers, such as a simulation. */
  public static <G> Objective<G> of(Sense sense, Fitness<? super G> fitness) {
    return new Objective<>(
        List.of(sense), List.of(), search -> new LocalEvaluator<>(fitness, search));
  }

  /** Has whole batches scored elsewhere, such as on a cluster. */
  public static <G> Objective<G> batched(Sense sense, Evaluator<G> evaluator) {
    return batched(List.of(sense), List.of(), evaluator);
  }

  /**
   * Has whole batches scored elsewhere, each genome by {@link Batch#scoreAll}: a figure for each
   * objective, then the violation of each named constraint.
   */
  public static <G> Objective<G> batched(
      List<Sense> senses, List<String> constraints, Evaluator<G> evaluator) {
    return new Objective<>(senses, constraints, search -> evaluator);
  }

  /**
   * Adds a constraint, which holds where the function is 0 or less. Genomes then rank by Deb's
   * rules: by the sum of their violations first, and feasible ones by their objective.
   */
  public Objective<G> subjectTo(String name, ToDoubleFunction<? super G> violation) {
    if (constraints.contains(name)) {
      throw new InputException(
          "constraint " + Words.quote(name) + " is given twice; give each its own name");
    }
    return new Objective<>(
        senses,
        append(constraints, name),
        inserting(senses.size() + constraints.size(), violation));
  }

  /** Adds a further objective to minimise, for a {@link ParetoSearch}. */
  public Objective<G> andMinimise(ToDoubleFunction<? super G> function) {
    return and(Sense.MIN, function);
  }

  /** Adds a further objective to maximise, for a {@link ParetoSearch}. */
  public Objective<G> andMaximise(ToDoubleFunction<? super G> function) {
    return and(Sense.MAX, function);
  }

  /** Whether the first objective is minimised or maximised. */
  public Sense sense() {
    return sense;
  }

  /** The same objective over genomes that are first decoded, wherever its batches are scored. */
  public <H> Objective<H> decoding(Function<? super H, ? extends G> decoder) {
    return new Objective<>(
        senses,
        constraints,
        search -> {
          Evaluator<G> evaluator = evaluators.apply(search);
          return batch -> evaluator.evaluate(new Decoded<>(batch, decoder));
        });
  }

  Evaluator<G> evaluator(Search<?> search) {
    return evaluators.apply(search);
  }

  void requireFigures(int count) {
    if (count != senses.size() + constraints.size()) {
      throw new InputException(
          "the evaluator gave "
              + Words.count(count, "figure")
              + "; give "
              + Words.count(senses.size(), "objective")
              + " and then "
              + Words.count(constraints.size(), "violation"));
    }
  }

  /** The constraints that these figures break, each with its violation. */
  List<String> brokenBy(double[] figures) {
    return IntStream.range(senses.size(), figures.length)
        .filter(place -> figures[place] > 0)
        .mapToObj(
            place ->
                Words.quote(constraints.get(place - senses.size()))
                    + " by "
                    + Words.number(figures[place]))
        .toList();
  }

  private Objective<G> and(Sense sense, ToDoubleFunction<? super G> function) {
    return new Objective<>(append(senses, sense), constraints, inserting(senses.size(), function));
  }

  private Function<Search<?>, Evaluator<G>> inserting(
      int place, ToDoubleFunction<? super G> figure) {
    return search -> {
      Evaluator<G> evaluator = evaluators.apply(search);
      return batch -> evaluator.evaluate(new ExtendedBatch<>(batch, this, place, figure));
    };
  }

  private static <T> List<T> append(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  private record Decoded<H, G>(Batch<H> batch, Function<? super H, ? extends G> decoder)
      implements Batch<G> {
    @Override
    public int size() {
      return batch.size();
    }

    @Override
    public G genome(int index) {
      return decoder.apply(batch.genome(index));
    }

    @Override
    public long seed(int index) {
      return batch.seed(index);
    }

    @Override
    public void score(int index, double objective) {
      batch.score(index, objective);
    }

    @Override
    public void scoreAll(int index, double[] figures) {
      batch.scoreAll(index, figures);
    }

    @Override
    public boolean timeIsUp() {
      return batch.timeIsUp();
    }
  }
}
