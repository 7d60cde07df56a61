package io.forager.lotsizing.internal.mip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.forager.core.Search;
import io.forager.core.internal.work.Watchdog;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs SCIP or HiGHS: silent, on one thread, stopped with its search, and freed on closing. */
final class NativeSolver implements AutoCloseable {
  /** Well within the tolerance of a proof. */
  private static final double GAP = 1e-7;

  /** The least that the solvers allow for a row or a whole number. */
  private static final double FINE_TOLERANCE = 1e-9;

  /** On numbers beyond its range SCIP can loop within one node, which only a clock will end. */
  private static final long PATIENCE_MILLIS = 1000;

  private static final long PATIENCE_MILLIS_PER_VARIABLE = 20;

  /** What the solvers take for infinite. */
  private static final double HUGE = 1e19;

  /** So that the native clock never ends a solve just before the search sees its own limit. */
  private static final long LATE_MILLIS = 10;

  /**
   * Ctrl-C belongs to the caller, and a hint that names only switches is still worth completing.
   * The propagation of ranged rows can loop for minutes on huge numbers, and heeds no limit.
   */
  private static final String ALWAYS =
      """
      misc/catchctrlc = FALSE
      heuristics/completesol/maxunknownrate = 1
      constraints/linear/rangedrowpropagation = FALSE
      """;

  private static final String BRIEF =
      """
      separating/maxroundsroot = 3
      separating/maxrounds = 0
      presolving/maxrestarts = 0
      branching/pscost/priority = 100000
      """;

  /** Ten rounds of cuts give nearly all of the bound that more would. */
  private static final String BOUND =
      """
      separating/maxroundsroot = 10
      presolving/maxrestarts = 0
      branching/pscost/priority = 100000
      """;

  /** Probing and these heuristics take most of the time of a short solve from a good plan. */
  private static final String FROM_PLAN =
      Stream.of(
              "alns",
              "rens",
              "rins",
              "gins",
              "crossover",
              "mpec",
              "feaspump",
              "locks",
              "clique",
              "vbounds",
              "shiftandpropagate",
              "shifting",
              "intshifting",
              "randrounding",
              "zirounding",
              "oneopt",
              "adaptivediving",
              "conflictdiving",
              "distributiondiving",
              "farkasdiving",
              "fracdiving",
              "guideddiving",
              "linesearchdiving",
              "objpscostdiving",
              "pscostdiving",
              "rootsoldiving",
              "veclendiving")
          .map(heuristic -> "heuristics/" + heuristic + "/freq = -1\n")
          .collect(Collectors.joining("", "propagating/probing/maxprerounds = 0\n", ""));

  /** HiGHS hears of the gap only in its own words. */
  private static final String HIGHS = "output_flag=false\nthreads=1\nmip_rel_gap=" + GAP;

  final MPSolver model;

  /** Whether to ask for the finest tolerance, which is slower. */
  boolean fine;

  /**
   * Whether the numbers or the tolerance are beyond the range in which the solver can be trusted.
   */
  boolean doubted;

  private final Backend backend;

  /** How a solve ended. */
  enum End {
    SOLVED,
    INFEASIBLE,
    /** A limit came before any plan. */
    STOPPED,
    ABNORMAL
  }

  NativeSolver(Backend backend) {
    Loader.loadNativeLibraries();
    this.backend = backend;
    model = MPSolver.createSolver(backend.name());
    model.suppressOutput();
  }

  /** Whether it can start from given values. */
  boolean takesHints() {
    return backend == Backend.SCIP;
  }

  End run(Effort effort, Search<?> search) {
    if (search.timeIsUp()) {
      return End.STOPPED;
    }
    timeLimit(effort, search).ifPresent(model::setTimeLimit);
    model.setSolverSpecificParametersAsString(
        backend == Backend.SCIP
            ? ALWAYS + settings(effort.focus()) + "limits/totalnodes = " + effort.nodes()
            : HIGHS);
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, GAP);
    if (fine) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, FINE_TOLERANCE);
    }
    try (Watchdog watchdog = Watchdog.start(search::timeIsUp, model::interruptSolve)) {
      return switch (model.solve(parameters)) {
        case OPTIMAL, FEASIBLE -> End.SOLVED;
        case INFEASIBLE -> End.INFEASIBLE;
        case NOT_SOLVED -> End.STOPPED;
        default -> search.timeIsUp() ? End.STOPPED : End.ABNORMAL;
      };
    } catch (IllegalArgumentException e) {
      // HiGHS at its time limit reports a status unknown to the Java binding, and no plan.
      return search.timeLeft().isPresent() ? End.STOPPED : End.ABNORMAL;
    } finally {
      parameters.delete();
    }
  }

  private static String settings(Effort.Focus focus) {
    return switch (focus) {
      case THOROUGH -> "";
      case BRIEF -> BRIEF;
      case BRIEF_FROM_PLAN -> BRIEF + FROM_PLAN;
      case BOUND -> BOUND + FROM_PLAN;
    };
  }

  private OptionalLong timeLimit(Effort effort, Search<?> search) {
    LongStream.Builder limits = LongStream.builder();
    search
        .timeLeft()
        .ifPresent(
            left -> limits.add(LATE_MILLIS + (long) (effort.shareOfTimeLeft() * left.toMillis())));
    if (doubted) {
      limits.add(PATIENCE_MILLIS + PATIENCE_MILLIS_PER_VARIABLE * model.numVariables());
    }
    return limits.build().min();
  }

  /** The bound that a solved model has reached, whatever its status claims. */
  double bound() {
    double bound = Math.min(model.objective().value(), model.objective().bestBound());
    return Math.abs(bound) < HUGE ? bound : Double.NEGATIVE_INFINITY;
  }

  /** The nodes that a solved model with whole numbers took. */
  long nodes() {
    return backend == Backend.SCIP ? model.nodes() : 0;
  }

  @Override
  public void close() {
    model.delete();
  }
}
