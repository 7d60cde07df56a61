package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.Solver;
import io.forager.core.engine.Evaluator;
import io.forager.core.internal.check.Require;
import io.forager.networkdesign.internal.genetic.DiploidMutation;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the three genetic algorithms. What is not set takes each one's own default.
 * Immutable.
 */
public final class GeneticSettings {
  final OptionalInt populationSize;
  final OptionalInt generations;
  final double crossoverRate;
  final OptionalDouble mutationRate;
  final double shape;
  final boolean elitism;
  final boolean inverseFitness;
  final DiploidMutation reading;
  final @Nullable Solver<AssignmentProblem, Flows> equilibrium;
  final @Nullable Evaluator<double[]> evaluator;

  private GeneticSettings(Builder builder) {
    populationSize = builder.populationSize;
    generations = builder.generations;
    crossoverRate = builder.crossoverRate;
    mutationRate = builder.mutationRate;
    shape = builder.shape;
    elitism = builder.elitism;
    inverseFitness = builder.inverseFitness;
    reading =
        new DiploidMutation(builder.textbookModulus, builder.printedAngle, builder.mutationPerPair);
    equilibrium = builder.equilibrium;
    evaluator = builder.evaluator;
  }

  /** The paper's settings. */
  public static GeneticSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects settings and checks each as it is set. */
  public static final class Builder {
    private OptionalInt populationSize = OptionalInt.empty();
    private OptionalInt generations = OptionalInt.empty();
    private double crossoverRate = 0.8;
    private OptionalDouble mutationRate = OptionalDouble.empty();
    private double shape = 3;
    private boolean elitism = true;
    private boolean inverseFitness;
    private boolean textbookModulus;
    private boolean printedAngle;
    private boolean mutationPerPair;
    private @Nullable Solver<AssignmentProblem, Flows> equilibrium;
    private @Nullable Evaluator<double[]> evaluator;

    private Builder() {}

    /** The number of members. Default 20 for the diploid algorithm and 100 for the others. */
    public Builder populationSize(int size) {
      populationSize = OptionalInt.of(Require.atLeast("population size", size, 2));
      return this;
    }

    /**
     * The number of generations. Default 3000 for the diploid algorithm and 2000 for the others.
     */
    public Builder generations(int count) {
      generations = OptionalInt.of(Require.atLeast("number of generations", count, 1));
      return this;
    }

    /** The chance that a pair of parents is crossed. Default 0.8. */
    public Builder crossoverRate(double rate) {
      crossoverRate = Require.fraction("crossover rate", rate);
      return this;
    }

    /**
     * The chance that a diploid gene mutates (default 0.03), or a bit (default 1 over their
     * number).
     */
    public Builder mutationRate(double rate) {
      mutationRate = OptionalDouble.of(Require.fraction("mutation rate", rate));
      return this;
    }

    /** How fast the diploid mutation's steps shrink: the paper's tau. Default 3. */
    public Builder shape(double shape) {
      this.shape = Require.positive("shape", shape);
      return this;
    }

    /** Whether the best member replaces the worst child. Default true; the paper prints none. */
    public Builder elitism(boolean wanted) {
      elitism = wanted;
      return this;
    }

    /** Whether the roulette weighs by 1/U in place of the worst U less U. Default false. */
    public Builder inverseFitness(boolean wanted) {
      inverseFitness = wanted;
      return this;
    }

    /**
     * Whether a diploid modulus may also shrink, and stays within half the range. Default false.
     */
    public Builder textbookModulus(boolean wanted) {
      textbookModulus = wanted;
      return this;
    }

    /** Whether the diploid angle's steps grow, as equation 27 is printed. Default false. */
    public Builder printedAngle(boolean wanted) {
      printedAngle = wanted;
      return this;
    }

    /**
     * Whether the diploid mutation rate is the mean number of genes changed in a pair of children.
     * Default false.
     */
    public Builder mutationPerPair(boolean wanted) {
      mutationPerPair = wanted;
      return this;
    }

    /**
     * Solves each design's equilibrium from cold with this solver, in place of {@link
     * DesignProblem#fitness()}.
     */
    public Builder equilibrium(Solver<AssignmentProblem, Flows> solver) {
      equilibrium = solver;
      return this;
    }

    /**
     * Has each generation scored elsewhere, such as on a cluster. An evaluator that applies the
     * problem's {@link DesignProblem#fitness()} to each vector gives exactly the local result.
     */
    public Builder evaluator(Evaluator<double[]> evaluator) {
      this.evaluator = evaluator;
      return this;
    }

    /** Builds the settings. */
    public GeneticSettings build() {
      if (equilibrium != null && evaluator != null) {
        throw new InputException(
            "both an equilibrium solver and an evaluator are set; keep the evaluator, and let it"
                + " use DesignProblem.fitness(solver)");
      }
      return new GeneticSettings(this);
    }
  }
}
