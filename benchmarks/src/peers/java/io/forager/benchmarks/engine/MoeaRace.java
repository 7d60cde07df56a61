package io.forager.benchmarks.engine;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.Mutation;
import org.moeaframework.core.operator.TypeSafeCrossover;
import org.moeaframework.core.operator.UniformCrossover;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.binary.BitFlip;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.AbstractProblem;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * MOEA Framework under the rules of the {@link Race}. It lacks Gaussian mutation and a uniform
 * crossover of bits.
 */
public class MoeaRace {
  /** One run on Rastrigin's function. */
  @Benchmark
  public double rastrigin(Race race) {
    return onReals(
        race,
        solution -> {
          race.count();
          double sum = 0;
          for (int gene = 0; gene < Race.DIMENSIONS; gene++) {
            sum += Race.rastrigin(RealVariable.getReal(solution.getVariable(gene)));
          }
          return sum;
        });
  }

  /** One run on an objective that costs nothing. */
  @Benchmark
  public double free(Race race) {
    return onReals(
        race,
        solution -> {
          race.count();
          return Math.abs(RealVariable.getReal(solution.getVariable(0)));
        });
  }

  private static double onReals(Race race, ToDoubleFunction<Solution> cost) {
    Problem problem =
        new Problem(Race.DIMENSIONS, () -> new RealVariable(-Race.LIMIT, Race.LIMIT), cost);
    return race.finish(
        run(
            race,
            problem,
            new CompoundVariation(new UniformCrossover(Race.CROSSOVER_RATE), new Gaussian())));
  }

  /** One run on OneMax. */
  @Benchmark
  public double oneMax(Race race) {
    Problem problem =
        new Problem(
            1,
            () -> new BinaryVariable(Race.BITS),
            solution -> {
              race.count();
              return -((BinaryVariable) solution.getVariable(0)).cardinality();
            });
    return race.finish(
        -run(
            race, problem, new CompoundVariation(new UniformBits(), new BitFlip(1.0 / Race.BITS))));
  }

  private static double run(Race race, Problem problem, Variation variation) {
    PRNG.setSeed(race.nextSeed());
    GeneticAlgorithm algorithm = new GeneticAlgorithm(problem);
    algorithm.setInitialPopulationSize(Race.POPULATION);
    algorithm.setVariation(variation);
    algorithm.run(Race.POPULATION * (Race.GENERATIONS + 1));
    return algorithm.getResult().get(0).getObjectiveValue(0);
  }

  private static final class Problem extends AbstractProblem {
    private final Supplier<Variable> variables;
    private final ToDoubleFunction<Solution> cost;

    Problem(int size, Supplier<Variable> variables, ToDoubleFunction<Solution> cost) {
      super(size, 1);
      this.variables = variables;
      this.cost = cost;
    }

    @Override
    public void evaluate(Solution solution) {
      solution.setObjectiveValue(0, cost.applyAsDouble(solution));
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(numberOfVariables, 1);
      for (int variable = 0; variable < numberOfVariables; variable++) {
        solution.setVariable(variable, variables.get());
      }
      return solution;
    }
  }

  private static final class Gaussian implements Mutation {
    @Override
    public String getName() {
      return "gaussian";
    }

    @Override
    public Solution mutate(Solution parent) {
      Solution child = parent.copy();
      for (int gene = 0; gene < Race.DIMENSIONS; gene++) {
        if (PRNG.nextDouble() < 1.0 / Race.DIMENSIONS) {
          RealVariable variable = (RealVariable) child.getVariable(gene);
          variable.setValue(Race.clamp(variable.getValue() + Race.DEVIATION * PRNG.nextGaussian()));
        }
      }
      return child;
    }
  }

  private static final class UniformBits extends TypeSafeCrossover<BinaryVariable> {
    UniformBits() {
      super(BinaryVariable.class, Race.CROSSOVER_RATE);
    }

    @Override
    public String getName() {
      return "uniform";
    }

    @Override
    public void evolve(BinaryVariable first, BinaryVariable second) {
      for (int bit = 0; bit < Race.BITS; bit++) {
        boolean value = first.get(bit);
        if (value != second.get(bit) && PRNG.nextBoolean()) {
          first.set(bit, !value);
          second.set(bit, value);
        }
      }
    }
  }
}
