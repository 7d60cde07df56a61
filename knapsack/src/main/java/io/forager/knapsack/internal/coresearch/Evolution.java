package io.forager.knapsack.internal.coresearch;

import io.forager.core.Search;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.engine.SteadyState;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.internal.check.Require;
import io.forager.knapsack.internal.model.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Chu and Beasley's (1998) genetic algorithm on the core's steady-state engine.
 *
 * @param flips the mean number of bits that mutation inverts in a child
 */
public record Evolution(int populationSize, double flips) {
  /** The default settings. */
  public static final Evolution USUAL = new Evolution(100, 2);

  /** Runs on all choices, which must be under ceilings only, until a limit or its own patience. */
  public void solve(Attempt attempt, Choices choices) {
    Prices prices = new Prices(choices, attempt.search()::timeIsUp);
    attempt.offerBound(choices.baseProfit + (long) Math.floor(prices.bound));
    Repair.of(choices, prices, IntStream.range(0, choices.groups()).toArray())
        .ifPresent(
            repair ->
                run(
                    attempt,
                    repair,
                    attempt.best().map(repair::encode).stream().toList(),
                    OptionalInt.empty(),
                    0));
  }

  /** Runs on the choices that a repair has open, from these genomes and random ones. */
  void run(
      Attempt attempt, Repair repair, List<BitString> known, OptionalInt patience, long stream) {
    Search<?> search = attempt.search();
    if (repair.size() == 0 || search.shouldStop()) {
      return;
    }
    Require.heapFor(
        "a population of " + populationSize, populationSize * (repair.size() / 4.0 + 200));
    Bits bits = Bits.of(repair.size());
    SteadyState.Builder<BitString> engine =
        SteadyState.builder(bits)
            .populationSize(populationSize)
            .crossover(bits.uniform(), 1)
            .mutation(bits.flip(), Math.min(0.5, flips / repair.size()))
            .repair(repair)
            .distinct();
    patience.ifPresent(engine::patience);
    List<BitString> starts = new ArrayList<>(known);
    RandomGenerator random = search.random(stream, 1);
    while (starts.size() < populationSize && !search.timeIsUp()) {
      starts.add(repair.randomSet(random));
    }
    Run<BitString> run =
        engine.build().start(Objective.maximise(repair::profit), starts, search, stream);
    while (run.step()) {
      if (run.improved()) {
        attempt.offer(repair.decode(run.best().orElseThrow()));
      }
    }
  }
}
