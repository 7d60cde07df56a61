package io.forager.benchmarks.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomAdaptor;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/** MOEA Framework's algorithms at their defaults. A whole variable is a real one, rounded. */
final class MoeaContenders {
  private MoeaContenders() {}

  static List<Contender> all() {
    return List.of(
        contender("MOEA CMA-ES", false, CMAES::new),
        contender("MOEA DE", false, DifferentialEvolution::new),
        contender("MOEA GA", false, GeneticAlgorithm::new),
        contender("MOEA NSGA-II", true, NSGAII::new));
  }

  private static Contender contender(
      String name, boolean findsFronts, Function<Problem, Algorithm> maker) {
    return new Contender(
        name,
        findsFronts,
        (task, evaluations, seed) -> {
          WatchedRandom random = new WatchedRandom();
          PRNG.setRandom(random);
          PRNG.setSeed(seed);
          Algorithm algorithm = maker.apply(new Adapter(task, random));
          algorithm.run(evaluations);
          List<double[]> front = new ArrayList<>();
          algorithm.getResult().forEach(solution -> front.add(solution.getObjectiveValues()));
          return front;
        });
  }

  /**
   * Its CMA-ES draws until a sample is within the bounds, which once it has diverged takes for
   * ever. That ends the attempt here, and the tally starts a new one.
   */
  @SuppressWarnings("serial")
  private static final class WatchedRandom extends RandomAdaptor {
    private static final int MOST_IDLE_DRAWS = 1_000_000;

    int idleDraws;

    WatchedRandom() {
      super(new MersenneTwister());
    }

    @Override
    public synchronized double nextGaussian() {
      if (++idleDraws > MOST_IDLE_DRAWS) {
        throw new IllegalStateException("no sample falls within the bounds");
      }
      return super.nextGaussian();
    }
  }

  private static final class Adapter extends AbstractProblem {
    private final Task task;
    private final WatchedRandom random;

    Adapter(Task task, WatchedRandom random) {
      super(task.lower().length, task.goals(), task.constraints());
      this.task = task;
      this.random = random;
    }

    @Override
    public void evaluate(Solution solution) {
      random.idleDraws = 0;
      double[] x = RealVariable.getReal(solution);
      for (int place = 0; place < task.wholes(); place++) {
        x[place] = Math.rint(x[place]);
      }
      double[] figures = task.figures().apply(x);
      solution.setObjectiveValues(Arrays.copyOf(figures, task.goals()));
      solution.setConstraintValues(Arrays.copyOfRange(figures, task.goals(), figures.length));
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
      for (int place = 0; place < numberOfVariables; place++) {
        solution.setVariable(place, new RealVariable(task.lower()[place], task.upper()[place]));
      }
      for (int place = 0; place < numberOfConstraints; place++) {
        // Without its default slack, so that it calls feasible what the tally does.
        solution.setConstraint(place, LessThanOrEqual.to(0, 0));
      }
      return solution;
    }
  }
}
