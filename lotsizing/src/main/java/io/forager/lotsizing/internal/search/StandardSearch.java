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
import org.jspecify.annotations.Nullable;

/** The order of work in the default solver. {@link Budget} says how much of each. */
public final class StandardSearch {
  private static final int ROUNDS_UNASKED = 3;
  private static final int ANTS = 4;
  private static final int GUIDED_ANTS = 3;
  private static final int ITERATIONS_PER_ROUND = 2;
  private static final double BYTES_PER_ARC = 12;

  private final Scoreboard<?> board;
  private final Search<?> search;
  private final Instance instance;
  private final Network network;
  private final boolean pheromone;
  private final Pricing pricing;
  private final Colony colony;
  private final Models models;
  private final FixAndOptimise improver;
  private final Budget budget;

  private StandardSearch(Scoreboard<?> board, Network network, boolean pheromone) {
    this.board = board;
    this.network = network;
    this.pheromone = pheromone;
    search = board.search();
    instance = board.instance();
    budget = new Budget(network);
    pricing = new Pricing(network, search);
    colony = new Colony(board, network, pricing);
    models =
        new Models(instance, Network.isExactFor(instance) ? network : null, Backend.SCIP, search);
    improver = new FixAndOptimise(board, models);
  }

  /** Solves by what suits the problem's structure. Only a benchmark switches the pheromone off. */
  public static void run(Scoreboard<?> board, boolean pheromone) {
    Instance instance = board.instance();
    if (Models.refute(board, Backend.SCIP)) {
      return;
    }
    if (!Models.hasSetups(instance)) {
      // One MIP will do, unless its numbers are beyond the solver and the network is small.
      boolean settled = Models.solveWhole(board, Backend.SCIP);
      if (settled
          || Network.arcs(instance) > Models.MOST_TIGHT_ARCS
          || board.search().shouldStop()) {
        return;
      }
    }
    Require.heapFor(
        "planning "
            + instance.products()
            + " products over "
            + instance.sites()
            + " sites and "
            + instance.periods()
            + " periods",
        BYTES_PER_ARC * Network.arcs(instance));
    Optional<Network> network = Network.of(instance, board.search()).filter(Network::canServeAll);
    if (network.isPresent()) {
      new StandardSearch(board, network.get(), pheromone).run();
    } else if (Models.hasSetups(instance)) {
      Models.solveWhole(board, Backend.SCIP);
    }
  }

  private void run() {
    start();
    for (int round = 0;
        !search.shouldStop() && (search.isLimited() || round < ROUNDS_UNASKED);
        round++) {
      price(budget.pricingBlocks(round, search.evaluationsLeft()));
      if (!search.shouldStop()) {
        int guided = pheromone && colony.hasFit() ? GUIDED_ANTS : 0;
        colony.run(guided, ANTS - guided, ITERATIONS_PER_ROUND, budget.antWork(round));
      }
      if (lacksPlan() && budget.allowsRescue()) {
        findFirstPlan(round);
      }
      if (board.best().isPresent()) {
        optimise(round);
      }
    }
  }

  /** A first bound and a first plan, as soon as can be. */
  private void start() {
    price(budget.firstPricingBlocks(search.evaluationsLeft()));
    if (!search.shouldStop()) {
      colony.run(0, 1, 1, budget.firstAntWork());
    }
    if (lacksPlan()) {
      completePattern(budget.firstPlan(0));
    }
    if (budget.allowsQuickProof() && !search.shouldStop()) {
      models.solveFree(board, Budget.QUICK_PROOF);
    }
  }

  private boolean lacksPlan() {
    return board.best().isEmpty() && !search.shouldStop();
  }

  private void price(long blocks) {
    for (long block = 0; block < blocks && !pricing.hasStalled() && !search.shouldStop(); block++) {
      pricing.raise(board);
    }
  }

  /**
   * The colony has no plan: either nothing fits, or the problem has rules that the network leaves
   * out.
   */
  private void findFirstPlan(int round) {
    Effort effort = budget.firstPlan(round);
    completePattern(effort);
    if (round == 0
        && board.best().isEmpty()
        && !models.explain(board, effort.shareOfTimeLeft())
        && !search.shouldStop()) {
      models.solveFree(board, effort);
    }
  }

  private void completePattern(Effort effort) {
    if (colony.hasFit()) {
      search.spend(1);
      models.solve(colony.hint(), search.bestObjective(), effort).offerTo(board);
    }
  }

  private void optimise(int round) {
    int failures = 0;
    while (failures < budget.patience(round) && !search.shouldStop()) {
      failures = improver.step(doubts()) ? 0 : failures + 1;
    }
    if (budget.allowsProof(round) && !search.shouldStop()) {
      models.solveFree(board, budget.proof(round));
    }
  }

  /** How far the relaxation is from each set-up of the best plan; null if it lacks some rules. */
  private double @Nullable [][][] doubts() {
    if (!Network.isExactFor(instance)) {
      return null;
    }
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
