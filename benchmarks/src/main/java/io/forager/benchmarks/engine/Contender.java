package io.forager.benchmarks.engine;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.SolveOptions;
import io.forager.core.blackbox.BlackBoxProblem;
import io.forager.core.blackbox.BlackBoxSolver;
import io.forager.core.blackbox.BlackBoxSolvers;
import io.forager.core.blackbox.Point;
import io.forager.core.engine.Front;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One algorithm of one library, at its default settings. */
record Contender(String name, boolean findsFronts, Runner runner) {
  /** Makes one run. */
  @FunctionalInterface
  interface Runner {
    /** Returns the objectives of the front found; with one objective, anything. */
    List<double[]> run(Task task, int evaluations, long seed);
  }

  /** Ours and the peers', as far as the protocol wants them. */
  static List<Contender> all(Protocol protocol, boolean forFronts) {
    Stream<Contender> ours =
        Stream.of(
            forager("Forager standard", false, BlackBoxSolvers.standard()),
            forager("Forager CMA-ES", false, BlackBoxSolvers.cmaEs()),
            forager("Forager L-SHADE", false, BlackBoxSolvers.lShade()),
            forager("Forager front", true, BlackBoxSolvers.standard()));
    return Stream.concat(
            ours, Stream.of("MoeaContenders", "JMetalContenders").flatMap(Contender::peers))
        .filter(
            contender -> contender.findsFronts == forFronts && protocol.wantsSolver(contender.name))
        .toList();
  }

  private static Stream<Contender> peers(String className) {
    try {
      Object found =
          Class.forName(Contender.class.getPackageName() + "." + className)
              .getDeclaredMethod("all")
              .invoke(null);
      return ((List<?>) found).stream().map(Contender.class::cast);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a peer is missing; benchmarks/run builds with the peers", e);
    }
  }

  private static Contender forager(String name, boolean findsFronts, BlackBoxSolver solver) {
    return new Contender(
        name,
        findsFronts,
        (task, evaluations, seed) -> {
          SolveOptions options =
              SolveOptions.builder().seed(seed).evaluationLimit(evaluations).build();
          if (!findsFronts) {
            return List.of(new double[] {solver.solve(problem(task), options).evaluations()});
          }
          Front<Point> front = solver.front(problem(task), options);
          return IntStream.range(0, front.solutions().size()).mapToObj(front::objectives).toList();
        });
  }

  private static BlackBoxProblem problem(Task task) {
    BlackBoxProblem.Builder problem = BlackBoxProblem.builder();
    String[] variables = names("x", task.lower().length);
    String[] figures = names("f", task.goals() + task.constraints());
    for (int place = 0; place < variables.length; place++) {
      if (place < task.wholes()) {
        problem.integer(variables[place], (int) task.lower()[place], (int) task.upper()[place]);
      } else {
        problem.real(variables[place], task.lower()[place], task.upper()[place]);
      }
    }
    Arrays.stream(figures, 0, task.goals()).forEach(problem::minimise);
    Arrays.stream(figures, task.goals(), figures.length).forEach(name -> problem.atMost(name, 0));
    return problem
        .simulator(
            point -> {
              double[] x = new double[variables.length];
              for (int place = 0; place < x.length; place++) {
                x[place] =
                    place < task.wholes()
                        ? point.integer(variables[place])
                        : point.real(variables[place]);
              }
              double[] values = task.figures().apply(x);
              Map<String, Double> named = new HashMap<>();
              for (int place = 0; place < values.length; place++) {
                named.put(figures[place], values[place]);
              }
              return named;
            })
        .build();
  }

  private static String[] names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(place -> prefix + place).toArray(String[]::new);
  }
}
