package io.forager.lotsizing.internal.search;

import io.forager.core.Search;
import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.bound.Pricing;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Scoreboard;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import java.util.Optional;

/**
 * The order of work in the default solver. Rounds grow, so that short and long limits both suit it.
 */
public final class StandardSearch {
  /** Beyond this many arcs a sub-problem's LP costs more than the annealing it would replace. */
  private static final double MOST_MIP_ARCS = 25_000;

  /** Up to this many, the whole MIP gets a turn in each round, to prove the plan. */
  private static final double MOST_PROVABLE_ARCS = 8000;

  /** Up to this many, it usually settles the problem at once. */
  private static final double TINY_ARCS = 300;

  /** A larger MIP would overrun its time before it had anything to say about a first plan. */
  private static final double MOST_RESCUE_VARIABLES = 30_000;

  private static final double ANT_WORK = 5e7;
  private static final double PRICING_WORK = 3e7;
  private static final int ROUNDS_UNASKED = 3;

  private final Scoreboard<?> board;
  private final Search<?> search;
  private final Instance instance;
  private final Network network;
  private final boolean exact;
  private final boolean pheromone;
  private final Pricing pricing;
  private final Colony colony;
  private final Models models;
  private final FixAndOptimise improver;
  private final double arcs;

  private StandardSearch(Scoreboard<?> board, Network network, boolean pheromone) {
    this.board = board;
    this.network = network;
    this.pheromone = pheromone;
    search = board.search();
    instance = board.instance();
    exact = Network.isExactFor(instance);
    arcs = Network.arcs(instance);
    pricing = new Pricing(network, search);
    colony = new Colony(board, network, pricing);
    models = new Models(instance, exact ? network : null, Backend.SCIP, search);
    improver = new FixAndOptimise(board, models);
  }

  /** Solves by what suits the problem's structure. Only a benchmark switches the pheromone off. */
  public static void run(Scoreboard<?> board, boolean pheromone) {
    Instance instance = board.instance();
    if (Models.hasSetups(instance)) {
      Require.heapFor(
          "planning "
              + instance.products()
              + " products over "
              + instance.sites()
              + " sites and "
              + instance.periods()
              + " periods",
          12 * Network.arcs(instance));
    }
    Optional<Network> network =
        Models.hasSetups(instance)
            ? Network.of(instance, board.search()).filter(Network::canServeAll)
            : Optional.empty();
    if (network.isPresent()) {
      new StandardSearch(board, network.get(), pheromone).run();
    } else {
      Models.solveWhole(board, Backend.SCIP);
    }
  }

  private void run() {
    // Where the network is only a relaxation, the first plan takes an ant and then a MIP.
    price(PRICING_WORK / 2, exact ? search.evaluationsLeft() - 1 : search.evaluationsLeft() / 4);
    if (!search.shouldStop()) {
      colony.run(
          0,
          1,
          1,
          (long)
              (1e6
                  + 1e5 * network.capacities().length
                  + 3e3 * network.sources().length
                  + 5e3 * Math.pow(instance.plants().length * instance.periods(), 2)));
    }
    if (!exact && board.best().isEmpty() && !search.shouldStop()) {
      completePattern(firstPlanEffort(0));
    }
    if (arcs <= TINY_ARCS && board.best().isPresent() && !search.shouldStop()) {
      models.solveFree(board, new Effort(500, 0.25, false));
    }
    for (int round = 0;
        !search.shouldStop() && (search.isLimited() || round < ROUNDS_UNASKED);
        round++) {
      price(PRICING_WORK * (1 << Math.min(round, 6)), search.evaluationsLeft() / 2);
      if (!search.shouldStop()) {
        long work =
            (long)
                (ANT_WORK
                    * Math.sqrt(network.sources().length / 200.0)
                    * Math.pow(1.6, Math.min(round, 10)));
        int guided = pheromone && colony.hasFit() ? 3 : 0;
        colony.run(guided, 4 - guided, 2, Math.min(work, (long) (2e6 * network.sources().length)));
      }
      if (board.best().isEmpty()
          && (!exact || Models.variables(instance) <= MOST_RESCUE_VARIABLES)
          && !search.shouldStop()) {
        findFirstPlan(round);
      }
      if (board.best().isPresent() && (arcs <= MOST_MIP_ARCS || !exact)) {
        optimise(round);
      }
    }
  }

  private void price(double work, long mostBlocks) {
    for (long block = Math.min(mostBlocks, 3 + (long) (work / arcs));
        block > 0 && !pricing.hasStalled() && !search.shouldStop();
        block--) {
      pricing.raise(board);
    }
  }

  /**
   * The colony has no plan: either nothing fits, or the problem has rules that the network leaves
   * out.
   */
  private void findFirstPlan(int round) {
    Effort effort = firstPlanEffort(round);
    completePattern(effort);
    if (board.best().isEmpty()
        && round == 0
        && !models.explain(board, effort.shareOfTimeLeft())
        && !search.shouldStop()) {
      models.solveFree(board, effort);
    }
  }

  private void completePattern(Effort effort) {
    if (colony.hasFit()) {
      search.spend(1);
      models.solve(colony.hint(), effort).plan().ifPresent(board::offer);
    }
  }

  private static Effort firstPlanEffort(int round) {
    return new Effort(50L << Math.min(round, 20), 0.3, false);
  }

  private void optimise(int round) {
    int failures = 0;
    while (failures < (exact ? 1 : 3) + round / 2 && !search.shouldStop()) {
      failures = improver.step(exact ? doubts() : null) ? 0 : failures + 1;
    }
    if (arcs <= MOST_PROVABLE_ARCS && round % 2 == 1 && !search.shouldStop()) {
      models.solveFree(board, new Effort(100L << Math.min(round, 20), 0.25, false));
    }
  }

  private double[][][] doubts() {
    boolean[] open = network.pattern(board.best().orElseThrow());
    double[] averages = pricing.averages();
    double[][][] doubts = new double[instance.products()][instance.sites()][instance.periods()];
    for (Source source : network.sources()) {
      if (source.kind() == Source.Kind.SETUP) {
        doubts[source.product()][source.place() / instance.periods()][
                source.place() % instance.periods()] =
            Math.abs(averages[source.id()] - (open[source.id()] ? 1 : 0));
      }
    }
    return doubts;
  }
}
