package io.forager.knapsack.internal.several;

import io.forager.core.Search;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Packing;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * The default for several rows. Each round evolves the core of items that the relaxation is least
 * sure of, branches on neighbourhoods of the best set, and then tries for a proof.
 */
public final class CoreSearch {
  private static final int OWN_ROUNDS = 6;
  private static final int PATIENCE = 10_000;
  private static final long FIRST_PROOF_NODES = 20_000;
  private static final long PROOF_NODES_PER_ROUND = 200_000;
  private static final long NEIGHBOURHOOD_NODES = 20_000;
  private static final int NEIGHBOURHOODS_PER_ROUND = 8;
  private static final int SMALLEST_CORE = 40;

  private final Board board;
  private final Search<?> search;
  private final Packing packing;
  private final Prices prices;
  private final int[] byDoubt;
  private int neighbourhoodSize = 30;

  /** What should follow a core search. */
  public enum Next {
    NOTHING,
    /** The numbers are too fine for a proof in doubles, or floors or requirements held out. */
    CP_SAT
  }

  private CoreSearch(Board board, Packing packing) {
    this.board = board;
    this.packing = packing;
    search = board.search();
    prices = new Prices(packing, search::timeIsUp);
    byDoubt = prices.byDoubt();
  }

  /** Searches a packing. */
  public static Next solve(Board board, Packing packing) {
    boolean onlyCeilings = packing.hasOnlyCeilings();
    long rounds = onlyCeilings && board.search().isLimited() ? Long.MAX_VALUE : OWN_ROUNDS;
    Branching.Outcome outcome = new CoreSearch(board, packing).run(rounds, onlyCeilings);
    if (outcome == Branching.Outcome.PROVEN && board.best().isPresent()) {
      board.offerBound(board.bestProfit());
      return Next.NOTHING;
    }
    return outcome == Branching.Outcome.DOUBTFUL || !onlyCeilings ? Next.CP_SAT : Next.NOTHING;
  }

  private Branching.Outcome run(long rounds, boolean mayEvolve) {
    Branching.Outcome outcome = prove(FIRST_PROOF_NODES);
    if (board.best().isEmpty()) {
      return outcome;
    }
    board.offerBound(packing.baseProfit() + (long) prices.bound);
    for (int round = 0;
        round < rounds && outcome == Branching.Outcome.CUT_SHORT && !search.shouldStop();
        round++) {
      RandomGenerator random = search.random(round, 2);
      if (mayEvolve) {
        evolveCore(round, random);
      }
      for (int turn = 0; turn < NEIGHBOURHOODS_PER_ROUND && !search.shouldStop(); turn++) {
        searchNeighbourhood(random);
      }
      // Rounds 1, 2, 4, 8 and so on, so that proofs take a steady share of the time.
      if (Integer.bitCount(round + 1) == 1) {
        outcome = prove(PROOF_NODES_PER_ROUND * (round + 1));
      }
    }
    return outcome;
  }

  /** Branches on all items that a better set could have otherwise than the relaxation does. */
  private Branching.Outcome prove(long nodes) {
    double margin = prices.bound - (board.lacking(packing.baseProfit()) + 1);
    int[] open =
        Arrays.stream(byDoubt)
            .filter(
                item ->
                    Math.abs(prices.reducedProfits[item])
                        <= Math.max(0, margin) + 1e-9 * Math.abs(prices.bound))
            .toArray();
    int[] core = Arrays.copyOf(open, Math.min(open.length, Branching.MOST_ITEMS));
    Branching.Outcome outcome =
        Branching.search(board, packing.restrict(core, prices::favours), nodes);
    return core.length == open.length ? outcome : Branching.Outcome.CUT_SHORT;
  }

  private void evolveCore(int round, RandomGenerator random) {
    int size =
        Math.min(packing.size(), SMALLEST_CORE + packing.budgets() + random.nextInt(SMALLEST_CORE));
    Packing core = packing.restrict(Arrays.copyOf(byDoubt, size), prices::favours);
    if (core.isFeasible()) {
      Packing ordered =
          core.restrict(new Prices(core, search::timeIsUp).byUtility(), item -> false);
      Evolution.USUAL.run(board, ordered, false, OptionalInt.of(PATIENCE), round);
    }
  }

  /** Frees some items, the doubtful more often, and holds the rest as the best set has them. */
  private void searchNeighbourhood(RandomGenerator random) {
    boolean[] best = board.best().orElseThrow();
    IntPredicate isTaken = item -> best[packing.origins()[item]];
    double[] keys = new double[packing.size()];
    for (int rank = 0; rank < keys.length; rank++) {
      int item = byDoubt[rank];
      boolean departs = isTaken.test(item) != prices.favours(item);
      keys[item] =
          (departs ? 0 : rank) * random.nextDouble(0.2, 1) + random.nextDouble(neighbourhoodSize);
    }
    int[] freed = KeyedSort.lowest(keys, Math.min(keys.length, neighbourhoodSize));
    boolean exhausted =
        Branching.search(board, packing.restrict(freed, isTaken), NEIGHBOURHOOD_NODES)
            != Branching.Outcome.CUT_SHORT;
    neighbourhoodSize =
        Math.max(10, Math.min(Branching.MOST_ITEMS, neighbourhoodSize + (exhausted ? 1 : -1)));
  }
}
