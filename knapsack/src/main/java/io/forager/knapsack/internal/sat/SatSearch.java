package io.forager.knapsack.internal.sat;

import com.google.ortools.sat.CpSolverStatus;
import io.forager.core.Search;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Instance;
import java.math.BigDecimal;

/** Runs CP-SAT within a search. One evaluation is a millisecond of its deterministic time. */
public final class SatSearch {
  private static final double EVALUATIONS_PER_SECOND = 1000;

  /** Deterministic seconds for a search that the caller did not limit. */
  private static final double OWN_EFFORT = 20;

  private static final double TIE_EFFORT = 0.2;

  private SatSearch() {}

  /** Solves the plain model, for as long as the search allows. */
  public static void solve(Board board) {
    Search<?> search = board.search();
    if (search.shouldStop()) {
      return;
    }
    SatModel model = new SatModel(board.instance().size(), board.rows());
    model.maximise(board.profits());
    board.best().ifPresent(model::hint);
    long allowed =
        Math.min(search.evaluationsLeft(), search.options().stagnation().orElse(Long.MAX_VALUE));
    double effort = search.isLimited() ? allowed / EVALUATIONS_PER_SECOND : OWN_EFFORT;
    long[] found = {Long.MIN_VALUE};
    CpSolverStatus status =
        model.solve(
            search,
            effort,
            chosen -> {
              found[0] = Math.max(found[0], board.instance().profits().sum(chosen));
              board.offer(chosen);
            },
            search::shouldStop);
    search.spend((long) Math.ceil(model.effortUsed() * EVALUATIONS_PER_SECOND));
    if (status == CpSolverStatus.OPTIMAL) {
      board.offerBound(found[0]);
    } else if (status == CpSolverStatus.FEASIBLE) {
      board.offerBound(model.bound());
    } else if (status == CpSolverStatus.INFEASIBLE) {
      Conflict.report(board);
    }
  }

  /** Briefly seeks a set that is worth as much as a proven best, and costs less. */
  public static void preferCheaper(Board board) {
    if (!board.isProven() || !board.settlesTies() || board.search().timeIsUp()) {
      return;
    }
    Instance instance = board.instance();
    SatModel model = new SatModel(instance.size(), board.rows());
    model.requireProfit(board.profits(), board.bestProfit());
    model.maximise(
        instance
            .withValues(instance.costs().stream().map(BigDecimal::negate).toList())
            .profits()
            .units());
    board.best().ifPresent(model::hint);
    model.solve(board.search(), TIE_EFFORT, board::offer, () -> false);
  }
}
