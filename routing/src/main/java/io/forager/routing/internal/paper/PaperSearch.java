package io.forager.routing.internal.paper;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.engine.Engine;
import io.forager.core.engine.MutationSearch;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Reduction;
import io.forager.core.engine.Run;
import io.forager.core.engine.SteadyState;
import io.forager.core.genome.Crossover;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The paper's four solvers with one set of constants. Each maximises the paper's fitness. */
public record PaperSearch(
    int visits,
    double reloadBelow,
    int populationSize,
    double mutationRate,
    double mutationDeviation,
    double startDeviation,
    int tournamentSize) {
  private static final int PAPER_EVALUATIONS = 3000;

  /** Which of the four. */
  public enum Kind {
    ROW_EA,
    COLUMN_EA,
    HILL_CLIMBER,
    BIASED_RANDOM
  }

  /**
   * Searches, for the paper's 3000 evaluations if nothing is limited, and hands on better plans.
   */
  public void run(
      Kind kind, TimedInstance instance, Search<?> search, Consumer<List<Visit>> listener) {
    requirePapersModel(instance);
    Require.heapFor(
        "the tables of visit times",
        8.0 * visits * instance.geography().size() * (populationSize + 8));
    Decoder decoder = new Decoder(instance, visits, reloadBelow);
    double[] ideal = decoder.idealTimes();
    TimeTables tables = new TimeTables(ideal, visits, startDeviation);
    int evaluations = search.isLimited() ? Integer.MAX_VALUE : PAPER_EVALUATIONS;
    Engine<double[]> engine =
        switch (kind) {
          case ROW_EA ->
              evolution(
                  tables,
                  TimeTables.byRow(instance.rules().start(), instance.rules().horizon()),
                  evaluations);
          case COLUMN_EA -> evolution(tables, tables.byColumn(), evaluations);
          case HILL_CLIMBER ->
              MutationSearch.hillClimber(tables, TimeTables.noise(mutationDeviation), mutationRate)
                  .withIterations(evaluations - 1);
          case BIASED_RANDOM ->
              MutationSearch.biasedRandom(tables, TimeTables.noise(startDeviation), 1)
                  .withIterations(evaluations - 1);
        };
    // Only the first population is a batch that threads could share, so one decoder is enough.
    Objective<double[]> fitness =
        Objective.maximise(
            genome -> {
              synchronized (decoder) {
                return decoder.fitness(genome);
              }
            });
    Run<double[]> run =
        engine.start(
            fitness, engine instanceof MutationSearch<?> ? List.of(ideal) : List.of(), search, 0);
    while (run.step()) {
      if (run.improved()) {
        listener.accept(decoder.plan(run.best().orElseThrow()));
      }
    }
  }

  private static void requirePapersModel(TimedInstance instance) {
    Steps steps = instance.rules().steps();
    Map<String, Boolean> unknown = new LinkedHashMap<>();
    unknown.put("pinned stops", !instance.pins().isEmpty());
    unknown.put(
        "a truck with several shifts",
        instance.trucks().stream().anyMatch(truck -> truck.shifts().ends().length > 1));
    unknown.put("drivers", instance.hasDrivers());
    unknown.put("breaks", instance.drivers().stream().anyMatch(each -> !each.breaks().isEmpty()));
    unknown.put("sources", instance.sitesOf(Site.Kind.SOURCE).anyMatch(site -> site > 0));
    unknown.put("orders", instance.sitesOf(Site.Kind.ORDER).findAny().isPresent());
    unknown.put(
        "sites that bar a truck",
        instance.sites().stream().anyMatch(site -> !site.barred().isEmpty()));
    unknown.put("steps of time or quantity", steps.time() > 0 || steps.quantity() > 0);
    unknown.values().removeIf(present -> !present);
    if (!unknown.isEmpty()) {
      throw new InputException(
          "the published solvers do not know "
              + Words.list(unknown.keySet())
              + "; use the standard solver");
    }
  }

  private Engine<double[]> evolution(
      TimeTables tables, Crossover<double[]> crossover, int evaluations) {
    return SteadyState.builder(tables)
        .populationSize(populationSize)
        .crossover(crossover, 1)
        .mutation(TimeTables.noise(mutationDeviation), mutationRate)
        .reduction(tournamentSize == 0 ? Reduction.worst() : Reduction.tournament(tournamentSize))
        .iterations(Math.max(0, evaluations - populationSize))
        .build();
  }
}
