package io.forager.benchmarks.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.singleobjective.GeneticAlgorithmBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.UniformCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.problem.singleobjective.OneMax;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * jMetal under the rules of the {@link Race}. It lacks Gaussian mutation and a uniform crossover of
 * reals.
 */
@SuppressWarnings("serial")
public class JMetalRace {
  /** One run on Rastrigin's function. */
  @Benchmark
  public double rastrigin(Race race) {
    return onReals(
        race,
        genes -> {
          double sum = 0;
          for (double gene : genes) {
            sum += Race.rastrigin(gene);
          }
          return sum;
        });
  }

  /** One run on an objective that costs nothing. */
  @Benchmark
  public double free(Race race) {
    return onReals(race, genes -> Math.abs(genes.get(0)));
  }

  private static double onReals(Race race, ToDoubleFunction<List<Double>> cost) {
    AbstractDoubleProblem problem =
        new AbstractDoubleProblem() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            race.count();
            solution.objectives()[0] = cost.applyAsDouble(solution.variables());
            return solution;
          }
        };
    problem.numberOfObjectives(1);
    problem.variableBounds(
        Collections.nCopies(Race.DIMENSIONS, -Race.LIMIT),
        Collections.nCopies(Race.DIMENSIONS, Race.LIMIT));
    return race.finish(run(race, problem, new UniformReals(), new Gaussian()));
  }

  /** One run on OneMax. */
  @Benchmark
  public double oneMax(Race race) {
    OneMax problem =
        new OneMax(Race.BITS) {
          @Override
          public BinarySolution evaluate(BinarySolution solution) {
            race.count();
            solution.objectives()[0] = -solution.variables().get(0).cardinality();
            return solution;
          }
        };
    return race.finish(
        -run(
            race,
            problem,
            new UniformCrossover<>(Race.CROSSOVER_RATE),
            new BitFlipMutation<>(1.0 / Race.BITS)));
  }

  private static <S extends Solution<?>> double run(
      Race race, Problem<S> problem, CrossoverOperator<S> crossover, MutationOperator<S> mutation) {
    JMetalRandom.getInstance().setSeed(race.nextSeed());
    Comparator<S> byCost = Comparator.comparingDouble(solution -> solution.objectives()[0]);
    EvolutionaryAlgorithm<S> algorithm =
        new GeneticAlgorithmBuilder<>(
                "race", problem, Race.POPULATION, Race.POPULATION, crossover, mutation)
            .setTermination(new TerminationByEvaluations(Race.POPULATION * (Race.GENERATIONS + 1)))
            .setReplacement(
                (parents, children) -> {
                  children.set(
                      children.indexOf(Collections.max(children, byCost)),
                      Collections.min(parents, byCost));
                  return children;
                })
            .build();
    algorithm.run();
    return Collections.min(algorithm.result(), byCost).objectives()[0];
  }

  private static final class UniformReals implements CrossoverOperator<DoubleSolution> {
    @Override
    public List<DoubleSolution> execute(List<DoubleSolution> parents) {
      JMetalRandom random = JMetalRandom.getInstance();
      DoubleSolution first = (DoubleSolution) parents.get(0).copy();
      DoubleSolution second = (DoubleSolution) parents.get(1).copy();
      boolean crossed = random.nextDouble() < Race.CROSSOVER_RATE;
      for (int gene = 0; crossed && gene < Race.DIMENSIONS; gene++) {
        if (random.nextDouble() < 0.5) {
          first.variables().set(gene, second.variables().set(gene, first.variables().get(gene)));
        }
      }
      return List.of(first, second);
    }

    @Override
    public double crossoverProbability() {
      return Race.CROSSOVER_RATE;
    }

    @Override
    public int numberOfRequiredParents() {
      return 2;
    }

    @Override
    public int numberOfGeneratedChildren() {
      return 2;
    }
  }

  private static final class Gaussian implements MutationOperator<DoubleSolution> {
    private final SplittableRandom noise = new SplittableRandom(1);

    @Override
    public DoubleSolution execute(DoubleSolution child) {
      JMetalRandom random = JMetalRandom.getInstance();
      for (int gene = 0; gene < Race.DIMENSIONS; gene++) {
        if (random.nextDouble() < mutationProbability()) {
          child
              .variables()
              .set(
                  gene,
                  Race.clamp(child.variables().get(gene) + Race.DEVIATION * noise.nextGaussian()));
        }
      }
      return child;
    }

    @Override
    public double mutationProbability() {
      return 1.0 / Race.DIMENSIONS;
    }
  }
}
