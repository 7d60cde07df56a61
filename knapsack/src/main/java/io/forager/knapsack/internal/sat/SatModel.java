package io.forager.knapsack.internal.sat;

import java.util.Arrays;
import io.forager.knapsack.internal.model.Inequality;
import java.util.function.IntPredicate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.function.Predicate;
import io.forager.core.Search;
import io.forager.core.internal.work.Watchdog;
import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;

/** A variable per item and a constraint per row, solved silently and repeatably on one worker. */
final class SatModel {
  private final CpModel model;
  private final CpSolver solver;
  private final BoolVar[] funded;

  SatModel(int items, List<Inequality> rows) {
    Loader.loadNativeLibraries();
    model = new CpModel();
    solver = new CpSolver();
    funded = new BoolVar[items];
    Arrays.setAll(funded, item -> model.newBoolVar(""));
    for (Inequality row : rows) {
      BoolVar[] members = Arrays.stream(row.items()).mapToObj(item -> funded[item]).toArray(BoolVar[]::new);
      model.addLessOrEqual(LinearExpr.weightedSum(members, row.weights()), row.capacity());
    }
  }

  void maximise(long[] profits) { model.maximize(LinearExpr.weightedSum(funded, profits)); }

  void requireProfit(long[] profits, long least) {
    model.addGreaterOrEqual(LinearExpr.weightedSum(funded, profits), least);
  }

  void hint(boolean[] chosen) {
    for (int item = 0; item < funded.length; item++) { model.addHint(funded[item], chosen[item] ? 1 : 0); }
  }

  /** Solves within the search's time and so many deterministic seconds; the taker says to go on. */
  CpSolverStatus solve(Search<?> search, double effort, Predicate<boolean[]> taker) {
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setLogSearchProgress(false).setAbsoluteGapLimit(0).setRandomSeed(Long.hashCode(search.options().seed()) & Integer.MAX_VALUE).setMaxDeterministicTime(effort);
    search.timeLeft().ifPresent(left -> solver.getParameters().setMaxTimeInSeconds(Math.max(0, left.toNanos() / 1e9) + 0.001));
    Relay relay = new Relay(taker);
    Watchdog watchdog = Watchdog.start(search::timeIsUp, solver::stopSearch);
    CpSolverStatus status;
    try (watchdog) {
      status = solver.solve(model, relay);
    } finally {
      relay.delete();
    }
    if (relay.failure != null) { throw relay.failure; }
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT refused the model: " + model.validate());
    }
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      taker.test(marks(item -> solver.booleanValue(funded[item])));
    }
    return status;
  }

  /** The bound of a solve that found a set. */
  long bound() {
    double bound = solver.bestObjectiveBound();
    return (long) (bound + 4 * Math.ulp(bound));
  }

  double effortUsed() { return solver.response().getDeterministicTime(); }

  private boolean[] marks(IntPredicate isFunded) {
    boolean[] chosen = new boolean[funded.length];
    for (int item = 0; item < chosen.length; item++) { chosen[item] = isFunded.test(item); }
    return chosen;
  }

  /** Passes sets on as they are found. No exception may cross the native frames. */
  private final class Relay extends CpSolverSolutionCallback {
    private final Predicate<boolean[]> taker;
    private final Thread caller = Thread.currentThread();
    private @Nullable RuntimeException failure;

    Relay(Predicate<boolean[]> taker) { this.taker = taker; }

    @Override
    public void onSolutionCallback() {
      try {
        if (caller.equals(Thread.currentThread()) && !taker.test(marks(item -> booleanValue(funded[item])))) { stopSearch(); }
      } catch (RuntimeException e) {
        failure = e;
        stopSearch();
      }
    }
  }
}
