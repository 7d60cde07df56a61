package io.forager.lotsizing.internal.mip;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Scoreboard;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.network.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds and solves the form that suits a problem. Solves are independent, and may go on at once.
 */
public final class Models {
  /**
   * Beyond this the tight form's first LP takes longer than the textbook form takes to find plans.
   */
  public static final double MOST_TIGHT_ARCS = 60_000;

  private static final int MOST_FAULTS = 5;
  private static final double NODE_WORK = 1e7;

  private final Instance instance;
  private final @Nullable Network network;
  private final Backend backend;
  private final Search<?> search;

  /** The bound holds for the set-ups as fixed; it is infinite if they allow no plan. */
  public record Answer(Optional<Plan> plan, double bound, long nodes) {}

  /** Uses the facility-location form if a network is given, which must be exact for the problem. */
  public Models(Instance instance, @Nullable Network network, Backend backend, Search<?> search) {
    this.instance = instance;
    this.network = network;
    this.backend = backend;
    this.search = search;
  }

  /** Whether a problem has a set-up cost or time anywhere. */
  public static boolean hasSetups(Instance instance) {
    return instance.any(Term.SETUP_COST, cost -> cost > 0)
        || instance.any(Term.SETUP_TIME, time -> time > 0);
  }

  /** About how many variables the textbook form has. */
  public static double variables(Instance instance) {
    return (double) instance.products()
        * instance.periods()
        * (3 * instance.sites() + instance.lanes().size());
  }

  /**
   * Solves the whole problem with one MIP, from the best plan if there is one. A node is an
   * evaluation.
   */
  public static void solveWhole(Scoreboard<?> board, Backend backend) {
    Instance instance = board.instance();
    Search<?> search = board.search();
    boolean tight =
        hasSetups(instance)
            && Network.isExactFor(instance)
            && Network.arcs(instance) <= MOST_TIGHT_ARCS;
    Models models =
        new Models(
            instance, tight ? Network.of(instance, search).orElse(null) : null, backend, search);
    long nodes =
        search.isLimited()
            ? Math.min(
                search.evaluationsLeft(), search.options().stagnation().orElse(Integer.MAX_VALUE))
            : (long)
                Math.ceil(NODE_WORK / (tight ? 4 * Network.arcs(instance) : variables(instance)));
    Answer answer = models.solveFree(board, new Effort(nodes, 1, false));
    search.spend(Math.max(0, answer.nodes() - 1));
    if (board.best().isEmpty() && !search.timeIsUp()) {
      models.explain(board, 1);
    }
  }

  /** Solves with every set-up free, which is one evaluation, and offers what comes of it. */
  public Answer solveFree(Scoreboard<?> board, Effort effort) {
    search.spend(1);
    Answer answer =
        solve(
            board
                .best()
                .map(best -> Fixing.around(best, (product, site, period) -> true))
                .orElse(Fixing.NONE),
            effort);
    answer.plan().ifPresent(board::offer);
    if (answer.bound() < Mip.INFINITY) {
      board.offerBound(answer.bound());
    } else if (board.best().isEmpty()) {
      search.stop(StopReason.PROVEN);
    }
    return answer;
  }

  /** Solves with some set-ups fixed. */
  public Answer solve(Fixing fixing, Effort effort) {
    if (search.timeIsUp()) {
      return new Answer(Optional.empty(), -Mip.INFINITY, 0);
    }
    if (network == null) {
      return solveStock(fixing, effort);
    }
    try (Mip mip = new Mip(backend)) {
      LocationModel model = new LocationModel(network, mip, fixing, search::timeIsUp);
      Mip.Outcome outcome = mip.solve(effort, search);
      return new Answer(
          outcome.solved() ? Optional.of(model.plan()) : Optional.empty(),
          outcome.bound(),
          outcome.nodes());
    }
  }

  /**
   * Finds how little the rules must give, and warns where. If they need not, that is a plan; if
   * they provably must, the search ends as infeasible. Says whether either was shown.
   */
  public boolean explain(Scoreboard<?> board, double shareOfTimeLeft) {
    try (Mip mip = new Mip(backend)) {
      StockModel model =
          new StockModel(instance, mip, new StockModel.Span(0, instance.periods()), true)
              .build(Fixing.NONE, search::timeIsUp);
      Mip.Outcome outcome = mip.solve(new Effort(500, shareOfTimeLeft, false), search);
      if (!outcome.solved()) {
        return false;
      }
      Plan.Builder plan = new Plan.Builder(instance);
      model.addTo(plan);
      if (model.faults().isEmpty()) {
        return board.offer(plan.buildCleaned());
      }
      boolean proven = outcome.bound() > 100 * Ledger.TOLERANCE;
      board.noteNearestMiss(model.faults().stream().limit(MOST_FAULTS).toList());
      if (proven) {
        search.stop(StopReason.PROVEN);
      }
      return proven;
    }
  }

  /** Where nothing is carried over, each period is a small model of its own. */
  private Answer solveStock(Fixing fixing, Effort effort) {
    boolean linked =
        instance.any(Term.HOLDING_COST, Double::isFinite)
            || instance.any(Term.BACKLOG_COST, Double::isFinite);
    int parts = linked ? 1 : instance.periods();
    Plan.Builder plan = new Plan.Builder(instance);
    double bound = 0;
    long nodes = 0;
    for (int part = 0; part < parts; part++) {
      try (Mip mip = new Mip(backend)) {
        StockModel model =
            new StockModel(
                    instance,
                    mip,
                    new StockModel.Span(part, linked ? instance.periods() : part + 1),
                    false)
                .build(fixing, search::timeIsUp);
        Mip.Outcome outcome =
            mip.solve(
                new Effort(
                    Math.max(1, (effort.nodes() - nodes) / (parts - part)),
                    effort.shareOfTimeLeft() / (parts - part),
                    effort.isBrief()),
                search);
        if (!outcome.solved()) {
          return new Answer(Optional.empty(), outcome.bound(), nodes);
        }
        model.addTo(plan);
        bound += outcome.bound();
        nodes += outcome.nodes();
      }
    }
    return new Answer(Optional.of(plan.buildCleaned()), bound, nodes);
  }
}
