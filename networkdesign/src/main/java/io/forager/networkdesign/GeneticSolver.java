package io.forager.networkdesign;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Replacement;
import io.forager.core.engine.Selection;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.genome.Diploids;
import io.forager.core.genome.Encoding;
import io.forager.core.internal.operator.PolarSteps;
import io.forager.networkdesign.internal.design.DesignSpace;
import io.forager.networkdesign.internal.design.WarmFitness;
import io.forager.networkdesign.internal.genetic.BinaryCoding;
import io.forager.networkdesign.internal.genetic.DiploidMutation;
import io.forager.networkdesign.internal.genetic.StatisticalControl;
import java.time.Duration;
import java.util.List;

/** The paper's three genetic algorithms, assembled from the core's generational engine. */
record GeneticSolver(Kind kind, GeneticSettings settings) implements Solver<DesignProblem, Design> {
  private static final double DIPLOID_MUTATION_RATE = 0.03;

  enum Kind {
    DIPLOID(20, 3000),
    SIMPLE(100, 2000),
    STATISTICAL(100, 2000);

    final int populationSize;
    final int generations;

    Kind(int populationSize, int generations) {
      this.populationSize = populationSize;
      this.generations = generations;
    }
  }

  @Override
  public Result<Design> solve(DesignProblem problem, SolveOptions options) {
    return solveFrom(problem, List.of(), options);
  }

  @Override
  public Result<Design> solve(DesignProblem problem, Design start, SolveOptions options) {
    problem.requireCandidates();
    return solveFrom(problem, List.of(problem.vectorOf(start)), options);
  }

  private Result<Design> solveFrom(
      DesignProblem problem, List<double[]> starts, SolveOptions options) {
    problem.requireCandidates();
    try (Search<Design> search = Search.start(Sense.MIN, options)) {
      DesignSpace space = problem.space;
      Objective<double[]> objective = objective(problem, search);
      // Bits cannot code every start exactly, so it is priced as it stands.
      starts.forEach(
          start ->
              search.offer(
                  problem.design(start), problem.check(problem.design(start)).objective()));
      if (kind == Kind.DIPLOID) {
        Diploids diploids = Diploids.between(space.lower, space.upper);
        diploidEngine(diploids, space)
            .start(
                objective.decoding(diploids::decode),
                starts.stream().map(diploids::encode).toList(),
                search,
                0)
            .complete(search, genome -> problem.design(diploids.decode(genome)));
      } else {
        BinaryCoding coding = new BinaryCoding(space.lower, space.upper);
        binaryEngine(coding.length())
            .start(
                objective.decoding(coding::decode),
                starts.stream().map(coding::encode).toList(),
                search,
                0)
            .complete(search, bits -> problem.design(coding.decode(bits)));
      }
      return problem.finish(search);
    }
  }

  private Objective<double[]> objective(DesignProblem problem, Search<Design> search) {
    if (settings.evaluator != null) {
      return Objective.batched(Sense.MIN, settings.evaluator);
    }
    if (settings.equilibrium != null) {
      return Objective.of(Sense.MIN, problem.fitness(settings.equilibrium, search::timeIsUp));
    }
    long began = System.nanoTime();
    WarmFitness fitness =
        new WarmFitness(problem.space, DesignProblem.FITNESS_GAP, search::timeIsUp);
    // The checker solves one more equilibrium from cold, to a tighter gap.
    search.reserve(Duration.ofNanos(2 * (System.nanoTime() - began)));
    return Objective.of(Sense.MIN, fitness);
  }

  private GeneticAlgorithm<double[][]> diploidEngine(Diploids diploids, DesignSpace space) {
    double rate = settings.mutationRate.orElse(DIPLOID_MUTATION_RATE);
    DiploidMutation reading = settings.reading;
    boolean usual = reading.equals(new DiploidMutation(false, false, false));
    return engine(diploids)
        .crossover(diploids.meiosis(), settings.crossoverRate)
        .control(
            (population, variation, random) -> {
              double progress = (double) population.generation() / generations();
              variation.mutation(
                  usual
                      ? diploids.nonUniform(settings.shape, progress)
                      : reading.at(
                          new PolarSteps(settings.shape, progress), space.lower, space.upper),
                  rate);
            })
        .build();
  }

  private GeneticAlgorithm<BitString> binaryEngine(int length) {
    Bits bits = Bits.of(length);
    double rate = settings.mutationRate.orElse(1.0 / length);
    return kind == Kind.SIMPLE
        ? engine(bits)
            .crossover(bits.onePoint(), settings.crossoverRate)
            .mutation(bits.flip(), rate)
            .build()
        : engine(bits).control(new StatisticalControl(settings.crossoverRate, rate)).build();
  }

  private <G> GeneticAlgorithm.Builder<G> engine(Encoding<G> encoding) {
    return GeneticAlgorithm.builder(encoding)
        .populationSize(settings.populationSize.orElse(kind.populationSize))
        .iterations(generations())
        .selection(
            settings.inverseFitness
                ? Selection.roulette((cost, worst) -> 1 / Math.max(cost, 1e-300))
                : Selection.roulette())
        .replacement(Replacement.elitist(settings.elitism ? 1 : 0));
  }

  private int generations() {
    return settings.generations.orElse(kind.generations);
  }
}
