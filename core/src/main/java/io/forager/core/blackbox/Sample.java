package io.forager.core.blackbox;

import io.forager.core.genome.Crossover;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import io.forager.core.genome.Reals;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A genome that carries its evaluated point, so that a front's members still have their figures.
 */
final class Sample {
  final double[] genes;
  private @Nullable Point point;

  Sample(double[] genes) {
    this.genes = genes;
  }

  void note(Point evaluated) {
    point = evaluated;
  }

  Point point() {
    return Objects.requireNonNull(point);
  }

  /** Samples with the default operators of their genes. */
  static Encoding<Sample> encoding(Reals reals) {
    return new Encoding<>() {
      @Override
      public Sample random(RandomGenerator random) {
        return new Sample(reals.random(random));
      }

      @Override
      public Sample copy(Sample sample) {
        return copyInto(sample, new Sample(new double[sample.genes.length]));
      }

      @Override
      public Sample copyInto(Sample sample, Sample spare) {
        reals.copyInto(sample.genes, spare.genes);
        spare.point = sample.point;
        return spare;
      }

      @Override
      public Optional<Crossover<Sample>> defaultCrossover() {
        return reals
            .defaultCrossover()
            .map(own -> (first, second, random) -> own.cross(first.genes, second.genes, random));
      }

      @Override
      public Optional<Mutation<Sample>> defaultMutation() {
        return reals
            .defaultMutation()
            .map(own -> (sample, rate, random) -> own.mutate(sample.genes, rate, random));
      }

      @Override
      public double defaultMutationRate() {
        return reals.defaultMutationRate();
      }
    };
  }
}
