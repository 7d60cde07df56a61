package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.genome.Crossover;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.front.Crowding;
import io.forager.core.internal.front.Niching;
import io.forager.core.internal.front.Thinning;
import io.forager.core.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The engine for several objectives, over any encoding: NSGA-II (Deb and others 2002) for two, and
 * NSGA-III (Deb and Jain 2014) for more. Parents and children compete together, and nobody survives
 * in place of a genome that dominates it. It is immutable and serves any number of runs at once.
 *
 * <p>{@link #front} gives the trade-offs. As a solver, and for a listener or a target, its best
 * genome is the best in the first objective. Stagnation counts from the last child that dominated a
 * member of the front or extended it. If nothing else stops a run, 250 generations do.
 *
 * @param <G> the genome
 */
public final class ParetoSearch<G> extends Engine<G> {
  final Encoding<G> encoding;
  final int populationSize;
  final Variation<G> variation;
  final Assessor.Improvement<G> improvement;
  private final int mostCrowdedGoals;

  private ParetoSearch(Builder<G> builder) {
    encoding = builder.encoding;
    populationSize = builder.populationSize;
    // Parents survive anyway, so an uncrossed copy would gain nothing.
    variation = builder.variation.orDefaultsOf(encoding, 1);
    improvement = new Assessor.Improvement<>(builder.repair, null);
    mostCrowdedGoals = builder.mostCrowdedGoals;
  }

  /** Starts from 100 members and, until you give an operator, the encoding's default operators. */
  public static <G> Builder<G> builder(Encoding<G> encoding) {
    return new Builder<>(encoding);
  }

  /** Finds the genomes that no other beats in every objective: at most one for each member. */
  public Front<G> front(Objective<G> objective, SolveOptions options) {
    try (Search<G> search = Search.start(objective.sense(), options)) {
      Run<G> run = start(objective, List.of(), search, 0);
      Result<G> result = complete(run, objective, search);
      Map<String, Sense> goals = new LinkedHashMap<>();
      objective.senses.forEach(sense -> goals.put("objective_" + (goals.size() + 1), sense));
      Table.Builder table =
          Table.builder(
              "front",
              Stream.concat(Stream.of("genome"), goals.keySet().stream()).toArray(String[]::new));
      List<double[]> values = new ArrayList<>();
      for (Individual<G> member : run.undominated()) {
        double[] own = new double[objective.senses.size()];
        Arrays.setAll(own, goal -> objective.senses.get(goal).cost(member.figures[goal]));
        values.add(own);
        table.row(
            Stream.concat(Stream.of(Assessor.show(member.genome)), Arrays.stream(own).boxed())
                .toArray());
      }
      return Front.of(result, goals, run.front(), values, table.build());
    }
  }

  @Override
  public Run<G> start(Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    if (objective.senses.size() < 2) {
      throw new InputException(
          "there is one objective, and a front needs two or more; add one, or use another engine");
    }
    return new ParetoRun<>(this, objective, starts, search, stream);
  }

  Thinning thinning(int goals, RandomGenerator random) {
    return goals <= mostCrowdedGoals
        ? new Crowding(goals)
        : new Niching(goals, populationSize, random);
  }

  /**
   * Collects the engine's parts.
   *
   * @param <G> the genome
   */
  public static final class Builder<G> {
    private final Encoding<G> encoding;
    private final Variation<G> variation = new Variation<>();
    private int populationSize = 100;
    private int mostCrowdedGoals = 2;
    private @Nullable LocalSearch<G> repair;

    private Builder(Encoding<G> encoding) {
      this.encoding = encoding;
    }

    /** The number of members, which is also the most that a front holds. */
    public Builder<G> populationSize(int size) {
      populationSize = Require.atLeast("population size", size, 2);
      return this;
    }

    /** Crosses each pair of parents with this chance, and otherwise copies them. */
    public Builder<G> crossover(Crossover<G> crossover, double rate) {
      variation.crossover(crossover, rate);
      return this;
    }

    /** Mutates every child at this rate: for the built-in operators, a chance per gene. */
    public Builder<G> mutation(Mutation<G> mutation, double rate) {
      variation.mutation(mutation, rate);
      return this;
    }

    /** Repairs every new or changed genome. */
    public Builder<G> repair(LocalSearch<G> repair) {
      this.repair = repair;
      return this;
    }

    /** Spreads the front by NSGA-II's crowding distance, at any number of objectives. */
    public Builder<G> nsga2() {
      mostCrowdedGoals = Integer.MAX_VALUE;
      return this;
    }

    /** Spreads the front along NSGA-III's directions, at any number of objectives. */
    public Builder<G> nsga3() {
      mostCrowdedGoals = 0;
      return this;
    }

    /** Builds the engine. */
    public ParetoSearch<G> build() {
      return new ParetoSearch<>(this);
    }
  }
}
