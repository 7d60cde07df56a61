package io.forager.knapsack.internal.sat;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import io.forager.core.Search;
import io.forager.core.internal.work.Watchdog;
import io.forager.knapsack.internal.model.Inequality;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A variable per item and a constraint per row, solved silently and repeatably on one worker. */
final class SatModel {
  /** CP-SAT stops a little early by its own clock, so that only backs up the watchdog. */
  private static final double GRACE_SECONDS = 1;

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
      BoolVar[] members =
          Arrays.stream(row.items()).mapToObj(item -> funded[item]).toArray(BoolVar[]::new);
      model.addLessOrEqual(LinearExpr.weightedSum(members, row.weights()), row.capacity());
    }
  }

  void maximise(long[] profits) {
    model.maximize(LinearExpr.weightedSum(funded, profits));
  }

  void requireProfit(long[] profits, long least) {
    model.addGreaterOrEqual(LinearExpr.weightedSum(funded, profits), least);
  }

  /** Solves the rows as they stand, by other code than the usual way runs. */
  void skipPresolve() {
    solver.getParameters().setCpModelPresolve(false);
  }

  void hint(boolean[] chosen) {
    for (int item = 0; item < funded.length; item++) {
      model.addHint(funded[item], chosen[item] ? 1 : 0);
    }
  }

  /** Solves within the search's time and so many deterministic seconds, or until it is done. */
  CpSolverStatus solve(
      Search<?> search, double effort, Consumer<boolean[]> taker, BooleanSupplier isDone) {
    solver
        .getParameters()
        .setNumWorkers(1)
        .setCatchSigintSignal(false)
        .setLogSearchProgress(false)
        .setAbsoluteGapLimit(0)
        // In 9.15 this step loses sets once coefficients pass about 4e9.
        .setPresolveInclusionWorkLimit(0)
        .setRandomSeed(Long.hashCode(search.options().seed()) & Integer.MAX_VALUE)
        .setMaxDeterministicTime(effort);
    search
        .timeLeft()
        .ifPresent(
            left ->
                solver
                    .getParameters()
                    .setMaxTimeInSeconds(Math.max(0, left.toMillis() / 1e3) + GRACE_SECONDS));
    Relay relay = new Relay(taker, isDone);
    Watchdog watchdog = Watchdog.start(search::timeIsUp, solver::stopSearch);
    CpSolverStatus status;
    try (watchdog) {
      status = solver.solve(model, relay);
    } finally {
      relay.delete();
    }
    if (relay.failure != null) {
      throw relay.failure;
    }
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT refused the model: " + model.validate());
    }
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      taker.accept(marks(item -> solver.booleanValue(funded[item])));
    }
    return status;
  }

  /** The bound of a solve that found a set and maximised these profits. */
  long bound(long[] profits) {
    if (solver.response().getStatus() == CpSolverStatus.OPTIMAL) {
      return IntStream.range(0, funded.length)
          .filter(item -> solver.booleanValue(funded[item]))
          .mapToLong(item -> profits[item])
          .sum();
    }
    double bound = solver.bestObjectiveBound();
    return (long) (bound + 4 * Math.ulp(bound));
  }

  double effortUsed() {
    return solver.response().getDeterministicTime();
  }

  private boolean[] marks(IntPredicate isFunded) {
    boolean[] chosen = new boolean[funded.length];
    for (int item = 0; item < chosen.length; item++) {
      chosen[item] = isFunded.test(item);
    }
    return chosen;
  }

  /** Passes sets on as they are found. No exception may cross the native frames. */
  private final class Relay extends CpSolverSolutionCallback {
    private final Consumer<boolean[]> taker;
    private final BooleanSupplier isDone;
    private final Thread caller = Thread.currentThread();
    private @Nullable RuntimeException failure;

    Relay(Consumer<boolean[]> taker, BooleanSupplier isDone) {
      this.isDone = isDone;
      this.taker = taker;
    }

    @Override
    public void onSolutionCallback() {
      try {
        if (caller.equals(Thread.currentThread())) {
          taker.accept(marks(item -> booleanValue(funded[item])));
          if (isDone.getAsBoolean()) {
            stopSearch();
          }
        }
      } catch (RuntimeException e) {
        failure = e;
        stopSearch();
      }
    }
  }
}
