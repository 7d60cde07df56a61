package io.forager.knapsack.internal.sat;

import com.google.ortools.sat.CpSolverStatus;
import io.forager.core.Search;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Instance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs CP-SAT within a search. One evaluation is a millisecond of its deterministic time. */
public final class SatSearch {
  private static final double EVALUATIONS_PER_SECOND = 1000;

  /** Deterministic seconds for a search that the caller did not limit. */
  private static final double OWN_EFFORT = 20;

  private static final double TIE_EFFORT = 0.2;
  private static final double CHALLENGE_EFFORT = 0.2;

  /** Products of larger numbers leave 64 bits, which is where CP-SAT has been seen to go wrong. */
  private static final long LARGE = Integer.MAX_VALUE;

  private SatSearch() {}

  /** Solves the plain model, for as long as the search allows. */
  public static void solve(Board board) {
    Search<?> search = board.search();
    if (search.shouldStop()) {
      return;
    }
    long allowed =
        Math.min(search.evaluationsLeft(), search.options().stagnation().orElse(Long.MAX_VALUE));
    SatModel model = seededModel(board);
    CpSolverStatus status =
        run(board, model, search.isLimited() ? allowed / EVALUATIONS_PER_SECOND : OWN_EFFORT);
    if (status == CpSolverStatus.UNKNOWN) {
      return;
    }
    if (hasLargeNumbers(board) && !search.shouldStop()) {
      challenge(board);
    }
    if (status == CpSolverStatus.INFEASIBLE) {
      Conflict.report(board);
    } else {
      board.offerBound(model.bound(board.profits()));
    }
  }

  /** Briefly seeks a set that is worth as much as a proven best, and costs less. */
  public static void preferCheaper(Board board) {
    if (!board.isProven() || board.search().timeIsUp()) {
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

  /** Briefly seeks, in another way, a set that would show the first run's claim to be false. */
  private static void challenge(Board board) {
    SatModel model = seededModel(board);
    model.skipPresolve();
    run(
        board,
        model,
        Math.min(CHALLENGE_EFFORT, board.search().evaluationsLeft() / EVALUATIONS_PER_SECOND));
  }

  private static SatModel seededModel(Board board) {
    SatModel model = new SatModel(board.instance().size(), board.rows());
    model.maximise(board.profits());
    board.best().ifPresent(model::hint);
    return model;
  }

  private static CpSolverStatus run(Board board, SatModel model, double effort) {
    Search<?> search = board.search();
    CpSolverStatus status = model.solve(search, effort, board::offer, search::shouldStop);
    search.spend((long) Math.ceil(model.effortUsed() * EVALUATIONS_PER_SECOND));
    return status;
  }

  private static boolean hasLargeNumbers(Board board) {
    return Stream.concat(
            Stream.<long[]>of(board.profits()), board.rows().stream().map(Inequality::weights))
        .flatMapToLong(Arrays::stream)
        .anyMatch(number -> Math.abs(number) > LARGE);
  }
}
