package io.forager.knapsack.internal.coresearch;

import io.forager.core.Search;
import io.forager.knapsack.internal.model.Attempt;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * The default for several rows. Each round evolves the core of choices that the relaxation is least
 * sure of, branches on neighbourhoods of the best set, and then tries for a proof. The core concept
 * follows Puchinger, Raidl and Pferschy, "The Multidimensional Knapsack Problem: Structure and
 * Algorithms" (2010).
 */
public final class CoreSearch {
  /** The rounds of a search that the caller did not limit, or that CP-SAT is to take over. */
  private static final int OWN_ROUNDS = 6;

  /** With more choices than this, CP-SAT gains less in a second than further rounds do. */
  private static final int MOST_FOR_CP_SAT = 5000;

  private static final int PATIENCE = 10_000;
  private static final long FIRST_PROOF_NODES = 20_000;
  private static final long PROOF_NODES_PER_ROUND = 200_000;

  /**
   * The steps of a round. Walking pays most within windows, and descending where there are none.
   */
  private static final Steps WITH_WINDOWS = new Steps(200, 8);

  private static final Steps WITHOUT_WINDOWS = new Steps(20, 30);

  /** The first round is cut by this factor, since a small problem needs only its proof. */
  private static final int FIRST_ROUND_CUT = 4;

  private static final int SMALLEST_CORE = 40;
  private static final double ROUNDING = 1e-9;

  private final Attempt attempt;
  private final Search<?> search;
  private final Choices choices;
  private final Prices prices;

  private record Steps(int walking, int descending) {}

  /** What should follow a core search. */
  public enum Next {
    NOTHING,
    /** The numbers are too fine for a proof in doubles, or floors, rules or many rows held out. */
    CP_SAT
  }

  private CoreSearch(Attempt attempt, Choices choices) {
    this.attempt = attempt;
    this.choices = choices;
    search = attempt.search();
    prices = new Prices(choices, search::timeIsUp);
  }

  /** Searches among choices that are not known to be infeasible. */
  public static Next solve(Attempt attempt, Choices choices) {
    boolean suitsCpSat =
        choices.size() <= MOST_FOR_CP_SAT
            && (!choices.hasOnlyCeilings() || choices.capacities.length > Prices.MOST_ROWS);
    long rounds = attempt.search().isLimited() && !suitsCpSat ? Long.MAX_VALUE : OWN_ROUNDS;
    Branching.Outcome outcome = new CoreSearch(attempt, choices).run(rounds);
    if (attempt.best().isEmpty()) {
      return Next.CP_SAT;
    }
    if (outcome == Branching.Outcome.PROVEN) {
      attempt.offerBound(attempt.bestProfit());
      return Next.NOTHING;
    }
    return outcome == Branching.Outcome.DOUBTFUL || suitsCpSat ? Next.CP_SAT : Next.NOTHING;
  }

  private Branching.Outcome run(long rounds) {
    Rounding.offer(attempt, choices, prices.favourites);
    offerBound();
    Branching.Outcome outcome = prove(FIRST_PROOF_NODES);
    if (attempt.best().isEmpty()) {
      return outcome;
    }
    offerBound();
    Walk walk = new Walk(attempt, choices, prices);
    Descent descent = new Descent(attempt, choices, prices);
    Steps steps = walk.hasWindows() ? WITH_WINDOWS : WITHOUT_WINDOWS;
    for (int round = 0;
        round < rounds && outcome == Branching.Outcome.CUT_SHORT && !search.shouldStop();
        round++) {
      RandomGenerator random = search.random(round, 2);
      if (choices.hasOnlyCeilings()) {
        if (choices.size() <= 2 * choices.groups() || descent.isStuck()) {
          evolveCore(round, random);
        }
      } else if (descent.isStuck()) {
        return Branching.Outcome.DOUBTFUL;
      }
      int cut = round == 0 ? FIRST_ROUND_CUT : 1;
      for (int turn = 0; turn < steps.walking / cut && !search.shouldStop(); turn++) {
        walk.step(random);
      }
      for (int turn = 0; turn < steps.descending / cut && !search.shouldStop(); turn++) {
        descent.step(random);
      }
      // Rounds 1, 2, 4, 8 and so on, so that proofs take a steady share of the time.
      if (Integer.bitCount(round + 1) == 1) {
        outcome = prove(PROOF_NODES_PER_ROUND * (round + 1));
      }
    }
    return outcome;
  }

  private void offerBound() {
    if (attempt.best().isPresent()) {
      attempt.offerBound(choices.baseProfit + (long) Math.floor(prices.bound));
    }
  }

  /** Branches on every choice that a better set could have in place of its group's favourite. */
  private Branching.Outcome prove(long nodes) {
    double margin =
        Math.max(0, prices.bound - (attempt.lacking(choices.baseProfit) + 1))
            + ROUNDING * Math.abs(prices.bound);
    int open = prices.rivalsWithin(margin);
    int[] core = Arrays.copyOf(prices.rivals, Math.min(open, Branching.MOST_CHOICES));
    Branching.Outcome outcome =
        new Branching(
                attempt,
                Core.around(choices, prices.favourites, core, Core.NO_BAN),
                attempt.bestProfit())
            .search(nodes);
    return core.length == open ? outcome : Branching.Outcome.CUT_SHORT;
  }

  private void evolveCore(int round, RandomGenerator random) {
    int size =
        Math.min(
            prices.rivals.length,
            SMALLEST_CORE + choices.capacities.length + random.nextInt(SMALLEST_CORE));
    int[] groups =
        Arrays.stream(prices.rivals, 0, size)
            .map(choice -> choices.groupOf[choice])
            .distinct()
            .toArray();
    Repair.of(choices, prices, groups)
        .ifPresent(
            repair ->
                Evolution.USUAL.run(attempt, repair, List.of(), OptionalInt.of(PATIENCE), round));
  }
}
