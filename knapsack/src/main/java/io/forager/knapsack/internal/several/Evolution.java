package io.forager.knapsack.internal.several;

import io.forager.core.Search;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.engine.SteadyState;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.internal.check.Require;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Packing;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Chu and Beasley's (1998) genetic algorithm on the core's steady-state engine.
 *
 * @param flips the mean number of bits that mutation inverts in a child
 */
public record Evolution(int populationSize, double flips) {
  /** The default settings. */
  public static final Evolution USUAL = new Evolution(100, 2);

  /** Runs on the whole packing until the search or the engine's own patience ends it. */
  public void solve(Board board, Packing packing) {
    Prices prices = new Prices(packing, board.search()::timeIsUp);
    board.offerBound(packing.baseProfit() + (long) prices.bound);
    run(board, packing.restrict(prices.byUtility(), item -> false), true, OptionalInt.empty(), 0);
  }

  /** Runs on a feasible packing in order of falling utility, perhaps from the board's best set. */
  void run(Board board, Packing packing, boolean fromBest, OptionalInt patience, long stream) {
    Search<?> search = board.search();
    if (packing.size() == 0 || search.shouldStop()) {
      return;
    }
    Require.heapFor(
        "a population of " + populationSize, populationSize * (packing.size() / 4.0 + 200));
    Bits bits = Bits.of(packing.size());
    Repair repair = new Repair(packing);
    SteadyState.Builder<BitString> engine =
        SteadyState.builder(bits)
            .populationSize(populationSize)
            .crossover(bits.uniform(), 1)
            .mutation(bits.flip(), Math.min(0.5, flips / packing.size()))
            .repair(repair)
            .distinct();
    patience.ifPresent(engine::patience);
    List<BitString> starts = new ArrayList<>();
    board.best().filter(best -> fromBest).ifPresent(best -> starts.add(encode(packing, best)));
    RandomGenerator random = search.random(stream, 1);
    while (starts.size() < populationSize && !search.timeIsUp()) {
      starts.add(repair.randomSet(random));
    }
    Run<BitString> run =
        engine.build().start(Objective.maximise(repair::profit), starts, search, stream);
    while (run.step()) {
      if (run.improved()) {
        board.offer(packing.expand(run.best().orElseThrow()::get));
      }
    }
  }

  private static BitString encode(Packing packing, boolean[] chosen) {
    BitString set = BitString.zeros(packing.size());
    for (int item = 0; item < packing.size(); item++) {
      set.set(item, chosen[packing.origins()[item]]);
    }
    return set;
  }
}
