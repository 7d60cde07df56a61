package io.forager.knapsack.internal.sat;

import com.google.ortools.sat.CpSolverStatus;
import io.forager.core.Search;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Instance;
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
  public static void solve(Attempt attempt) {
    Search<?> search = attempt.search();
    if (search.shouldStop()) {
      return;
    }
    long allowed =
        Math.min(search.evaluationsLeft(), search.options().stagnation().orElse(Long.MAX_VALUE));
    SatModel model = seededModel(attempt);
    CpSolverStatus status =
        run(attempt, model, search.isLimited() ? allowed / EVALUATIONS_PER_SECOND : OWN_EFFORT);
    if (status == CpSolverStatus.UNKNOWN) {
      return;
    }
    if (hasLargeNumbers(attempt) && !search.shouldStop()) {
      challenge(attempt);
    }
    if (status == CpSolverStatus.INFEASIBLE) {
      Conflict.report(attempt);
    } else {
      attempt.offerBound(model.bound(attempt.profits()));
    }
  }

  /** Briefly seeks a set that is worth as much as a proven best, and costs less. */
  public static void preferCheaper(Attempt attempt) {
    if (!attempt.isProven() || attempt.search().timeIsUp()) {
      return;
    }
    Instance instance = attempt.instance();
    SatModel model = new SatModel(instance.size(), attempt.rows());
    model.requireProfit(attempt.profits(), attempt.bestProfit());
    model.maximise(instance.withValues(Amounts.negated(instance.costs())).profits().units());
    attempt.best().ifPresent(model::hint);
    model.solve(attempt.search(), TIE_EFFORT, attempt::offer, () -> false);
  }

  /** Briefly seeks, in another way, a set that would show the first run's claim to be false. */
  private static void challenge(Attempt attempt) {
    SatModel model = seededModel(attempt);
    model.skipPresolve();
    run(
        attempt,
        model,
        Math.min(CHALLENGE_EFFORT, attempt.search().evaluationsLeft() / EVALUATIONS_PER_SECOND));
  }

  private static SatModel seededModel(Attempt attempt) {
    SatModel model = new SatModel(attempt.instance().size(), attempt.rows());
    model.maximise(attempt.profits());
    attempt.best().ifPresent(model::hint);
    return model;
  }

  private static CpSolverStatus run(Attempt attempt, SatModel model, double effort) {
    Search<?> search = attempt.search();
    CpSolverStatus status = model.solve(search, effort, attempt::offer, search::shouldStop);
    search.spend((long) Math.ceil(model.effortUsed() * EVALUATIONS_PER_SECOND));
    return status;
  }

  private static boolean hasLargeNumbers(Attempt attempt) {
    return Stream.concat(
            Stream.<long[]>of(attempt.profits()), attempt.rows().stream().map(Inequality::weights))
        .flatMapToLong(Arrays::stream)
        .anyMatch(number -> Math.abs(number) > LARGE);
  }
}
