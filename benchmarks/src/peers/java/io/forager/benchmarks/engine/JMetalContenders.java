package io.forager.benchmarks.engine;

import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * jMetal's algorithms at their defaults, and NSGA-II with the usual settings of its paper. Its
 * single-objective algorithms compare objectives alone, so they get the violation as a penalty.
 */
@SuppressWarnings("serial")
final class JMetalContenders {
  private static final int POPULATION = 100;
  private static final double INDEX = 20;

  /** Above every feasible objective of the tasks, which makes the penalty Deb's rules. */
  private static final double PENALTY = 1e7;

  private JMetalContenders() {}

  static List<Contender> all() {
    JMetalLogger.logger.setLevel(java.util.logging.Level.OFF);
    return List.of(
        new Contender("jMetal CMA-ES", false, JMetalContenders::cmaEs),
        new Contender("jMetal DE", false, JMetalContenders::differentialEvolution),
        new Contender("jMetal NSGA-II", true, JMetalContenders::nsga2));
  }

  private static List<double[]> cmaEs(Task task, int evaluations, long seed) {
    new CovarianceMatrixAdaptationEvolutionStrategy.Builder(problem(task, seed))
        .setMaxEvaluations(evaluations)
        .build()
        .run();
    return List.of();
  }

  private static List<double[]> differentialEvolution(Task task, int evaluations, long seed) {
    new DifferentialEvolutionBuilder(problem(task, seed))
        .setMaxEvaluations(evaluations)
        .build()
        .run();
    return List.of();
  }

  private static List<double[]> nsga2(Task task, int evaluations, long seed) {
    EvolutionaryAlgorithm<DoubleSolution> algorithm =
        new NSGAIIBuilder<>(
                problem(task, seed),
                POPULATION,
                POPULATION,
                new SBXCrossover(0.9, INDEX),
                new PolynomialMutation(1.0 / task.lower().length, INDEX))
            .setTermination(new TerminationByEvaluations(evaluations))
            .build();
    algorithm.run();
    return algorithm.result().stream().map(DoubleSolution::objectives).toList();
  }

  private static AbstractDoubleProblem problem(Task task, long seed) {
    JMetalRandom.getInstance().setSeed(seed);
    AbstractDoubleProblem problem =
        new AbstractDoubleProblem() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            double[] x = new double[task.lower().length];
            for (int place = 0; place < x.length; place++) {
              double value = solution.variables().get(place);
              x[place] = place < task.wholes() ? Math.rint(value) : value;
            }
            double[] figures = task.figures().apply(x);
            double violation = 0;
            for (int place = task.goals(); place < figures.length; place++) {
              violation += Math.max(0, figures[place]);
            }
            figures[0] = violation > 0 ? PENALTY + violation : figures[0];
            System.arraycopy(figures, 0, solution.objectives(), 0, task.goals());
            return solution;
          }
        };
    problem.numberOfObjectives(task.goals());
    problem.variableBounds(
        Arrays.stream(task.lower()).boxed().toList(), Arrays.stream(task.upper()).boxed().toList());
    return problem;
  }
}
