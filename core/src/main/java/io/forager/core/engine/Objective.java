package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.Sense;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What an engine optimises: a sense, and a way to score genomes. The infinity that every number
 * beats marks an infeasible genome; the other infinity and NaN are errors.
 *
 * <p>A score may depend only on the genome and its seed, and may be asked for on several threads at
 * once. It must not change or keep the genome.
 *
 * @param <G> the genome
 */
public final class Objective<G> {
  private final Sense sense;
  private final Function<Search<?>, Evaluator<G>> evaluators;

  private Objective(Sense sense, Function<Search<?>, Evaluator<G>> evaluators) {
    this.sense = sense;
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
    return new Objective<>(sense, search -> new LocalEvaluator<>(fitness, search));
  }

  /** Has whole batches scored elsewhere, such as on a cluster. */
  public static <G> Objective<G> batched(Sense sense, Evaluator<G> evaluator) {
    return new Objective<>(sense, search -> evaluator);
  }

  /** Whether scores are minimised or maximised. */
  public Sense sense() {
    return sense;
  }

  /** The same objective over genomes that are first decoded, wherever its batches are scored. */
  public <H> Objective<H> decoding(Function<? super H, ? extends G> decoder) {
    return new Objective<>(
        sense,
        search -> {
          Evaluator<G> evaluator = evaluators.apply(search);
          return batch -> evaluator.evaluate(new Decoded<>(batch, decoder));
        });
  }

  Evaluator<G> evaluator(Search<?> search) {
    return evaluators.apply(search);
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
    public boolean timeIsUp() {
      return batch.timeIsUp();
    }
  }
}
