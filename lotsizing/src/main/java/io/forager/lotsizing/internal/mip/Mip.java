package io.forager.lotsizing.internal.mip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.forager.core.Search;
import io.forager.core.internal.work.Watchdog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One native model: silent, on one thread, stopped with its search, and freed on closing. */
final class Mip implements AutoCloseable {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double GAP = 1e-7;

  /** So that the native clock never ends a solve just before the search sees its own limit. */
  private static final long LATE_MILLIS = 10;

  /** Ctrl-C belongs to the caller, and a hint that names only set-ups is still worth completing. */
  private static final String ALWAYS =
      """
      misc/catchctrlc = FALSE
      heuristics/completesol/maxunknownrate = 1
      """;

  private static final String BRIEF =
      """
      separating/maxroundsroot = 3
      separating/maxrounds = 0
      presolving/maxrestarts = 0
      branching/pscost/priority = 100000
      """;

  private final MPSolver solver;
  private final Backend backend;
  private final List<MPVariable> hinted = new ArrayList<>();
  private final DoubleStream.Builder hints = DoubleStream.builder();
  private boolean hasIntegers;

  /** The bound is infinite if the model is proven infeasible. */
  record Outcome(boolean solved, double bound, long nodes) {
    static final Outcome NOTHING = new Outcome(false, -INFINITY, 0);
  }

  Mip(Backend backend) {
    Loader.loadNativeLibraries();
    this.backend = backend;
    solver = MPSolver.createSolver(backend.name());
    solver.suppressOutput();
  }

  MPVariable variable(double most, double cost, boolean whole) {
    MPVariable variable = solver.makeVar(0, most, whole, "");
    hasIntegers |= whole;
    if (cost != 0) {
      solver.objective().setCoefficient(variable, cost);
    }
    return variable;
  }

  /** A set-up's variable; none if it is closed. */
  @Nullable MPVariable setup(Fixing.State state, double cost) {
    if (state == Fixing.State.CLOSED) {
      return null;
    }
    MPVariable setup = variable(1, cost, true);
    if (state == Fixing.State.OPEN) {
      setup.setLb(1);
    }
    if (state != Fixing.State.FREE) {
      hinted.add(setup);
      hints.add(state == Fixing.State.HINTED_CLOSED ? 0 : 1);
    }
    return setup;
  }

  MPConstraint row(double least, double most) {
    return solver.makeConstraint(least, most);
  }

  /** Adds: quantity is at most factor times switch. */
  void link(MPVariable quantity, double factor, MPVariable onOff) {
    MPConstraint row = row(-INFINITY, 0);
    row.setCoefficient(quantity, 1);
    row.setCoefficient(onOff, -factor);
  }

  void addConstant(double cost) {
    solver.objective().setOffset(cost);
  }

  Outcome solve(Effort effort, Search<?> search) {
    if (search.timeIsUp()) {
      return Outcome.NOTHING;
    }
    search
        .timeLeft()
        .ifPresent(
            left ->
                solver.setTimeLimit(
                    LATE_MILLIS + (long) (effort.shareOfTimeLeft() * left.toMillis())));
    if (backend == Backend.SCIP) {
      solver.setSolverSpecificParametersAsString(
          ALWAYS + (effort.isBrief() ? BRIEF : "") + "limits/totalnodes = " + effort.nodes());
      if (!hinted.isEmpty()) {
        solver.setHint(hinted.toArray(MPVariable[]::new), hints.build().toArray());
      }
    } else {
      solver.setSolverSpecificParametersAsString("output_flag=false\nthreads=1");
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, GAP);
    MPSolver.ResultStatus status;
    try (Watchdog watchdog = Watchdog.start(search::timeIsUp, solver::interruptSolve)) {
      status = solver.solve(parameters);
    } catch (IllegalArgumentException e) {
      // HiGHS at its time limit reports a status unknown to the Java binding, and no plan.
      return Outcome.NOTHING;
    } finally {
      parameters.delete();
    }
    return outcome(status);
  }

  /** Asking a solver without a solution for its figures would make it write to the console. */
  private Outcome outcome(MPSolver.ResultStatus status) {
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return status == MPSolver.ResultStatus.INFEASIBLE
          ? new Outcome(false, INFINITY, 0)
          : Outcome.NOTHING;
    }
    double bound =
        status == MPSolver.ResultStatus.OPTIMAL
            ? solver.objective().value()
            : solver.objective().bestBound();
    return new Outcome(
        true,
        Math.abs(bound) < 1e19 ? bound : -INFINITY,
        hasIntegers && backend == Backend.SCIP ? solver.nodes() : 0);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
