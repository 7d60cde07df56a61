package io.forager.benchmarks.pmedian;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.stream.IntStream;

/**
 * The textbook model of each goal on OR-Tools' SCIP, with the strong rows that tie each assignment
 * to its site. The solution is just its objective. Building the model counts in its time, and one
 * of more than a million pairs is not built at all.
 */
final class PlainMip implements Solver<Instance, Double> {
  private static final long MOST_PAIRS = 1_000_000;
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Override
  public Result<Double> solve(Instance problem, Double start, SolveOptions options) {
    return solve(problem, options);
  }

  @Override
  public Result<Double> solve(Instance problem, SolveOptions options) {
    Loader.loadNativeLibraries();
    MPSolver solver = MPSolver.createSolver("SCIP");
    boolean maximises = problem.question().goal() == Question.Kind.COVER;
    try (Search<Double> search = Search.start(maximises ? Sense.MAX : Sense.MIN, options)) {
      if (problem.hasRadius() || (long) problem.clientCount() * problem.siteCount() <= MOST_PAIRS) {
        build(problem, solver);
        solver.objective().setOptimizationDirection(maximises);
        run(solver, search);
      }
      return search.finish(Verdict::of);
    } finally {
      solver.delete();
    }
  }

  private static void run(MPSolver solver, Search<Double> search) {
    search.timeLeft().ifPresent(left -> solver.setTimeLimit(Math.max(1, left.toMillis())));
    solver.setSolverSpecificParametersAsString(
        "randomization/randomseedshift=" + (search.options().seed() & Short.MAX_VALUE));
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Tolerances.PROOF);
    MPSolver.ResultStatus status = solver.solve(exact);
    if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
      search.offer(solver.objective().value(), solver.objective().value());
      search.offerBound(solver.objective().bestBound());
    }
    if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE) {
      search.stop(StopReason.PROVEN);
    }
  }

  private static void build(Instance problem, MPSolver solver) {
    MPVariable[] open = new MPVariable[problem.siteCount()];
    MPConstraint count =
        solver.makeConstraint(
            problem.facilities(), problem.hasFreeCount() ? NONE : problem.facilities());
    for (int site = 0; site < open.length; site++) {
      open[site] =
          solver.makeIntVar(
              problem.sites().required()[site] ? 1 : 0,
              problem.sites().forbidden()[site] ? 0 : 1,
              "");
      count.setCoefficient(open[site], 1);
      solver.objective().setCoefficient(open[site], problem.sites().fixedCosts()[site]);
    }
    if (problem.hasRadius()) {
      addCover(problem, solver, open);
    } else {
      addAssignment(problem, solver, open);
    }
  }

  private static void addCover(Instance problem, MPSolver solver, MPVariable[] open) {
    boolean everyone = problem.question().goal() == Question.Kind.FEWEST;
    Distances.Finder finder =
        problem
            .distances()
            .within(problem.question().radius())
            .among(IntStream.range(0, open.length).toArray());
    Shortlist near = new Shortlist();
    for (int client = 0; client < problem.clientCount(); client++) {
      MPVariable covered = solver.makeNumVar(everyone ? 1 : 0, 1, "");
      solver
          .objective()
          .setCoefficient(covered, everyone ? 0 : problem.clients().weights()[client]);
      MPConstraint row = solver.makeConstraint(0, NONE);
      row.setCoefficient(covered, -1);
      for (int rank = finder.find(client, open.length, near) - 1; rank >= 0; rank--) {
        row.setCoefficient(open[near.id(rank)], 1);
      }
    }
  }

  private static void addAssignment(Instance problem, MPSolver solver, MPVariable[] open) {
    boolean center = problem.question().goal() == Question.Kind.LARGEST;
    boolean capacitated = problem.isCapacitated();
    MPVariable largest = solver.makeNumVar(0, NONE, "");
    solver.objective().setCoefficient(largest, 1);
    MPConstraint[] capacities = new MPConstraint[capacitated ? open.length : 0];
    for (int site = 0; site < capacities.length; site++) {
      capacities[site] = solver.makeConstraint(-NONE, 0);
      capacities[site].setCoefficient(open[site], -problem.sites().capacities()[site]);
    }
    for (int client = 0; client < problem.clientCount(); client++) {
      MPConstraint once = solver.makeConstraint(1, 1);
      MPConstraint farthest = solver.makeConstraint(-NONE, 0);
      farthest.setCoefficient(largest, -1);
      for (int site = 0; site < open.length; site++) {
        MPVariable share = solver.makeVar(0, 1, capacitated && !problem.question().split(), "");
        double distance = problem.distances().between(client, site);
        once.setCoefficient(share, 1);
        MPConstraint ifOpen = solver.makeConstraint(-NONE, 0);
        ifOpen.setCoefficient(share, 1);
        ifOpen.setCoefficient(open[site], -1);
        if (center) {
          farthest.setCoefficient(share, distance);
        } else {
          solver.objective().setCoefficient(share, problem.rate(client) * distance);
        }
        if (capacitated) {
          capacities[site].setCoefficient(share, problem.clients().loads()[client]);
        }
      }
    }
  }
}
