package io.forager.networkdesign;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.project.ProjectWorth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What a design changes: the traffic before and after it, and the worth of each project. A figure
 * is absent if time ran out before it was found. Immutable.
 */
public final class Appraisal {
  /** Both equilibria get this far before either is refined, in case time runs out. */
  private static final double ROUGH_GAP = 1e-6;

  /** Flows further from equilibrium than the usual gap of practice would mislead. */
  private static final double USABLE_GAP = 1e-4;

  /** Flows this near equilibrium are right in every digit that a summary shows. */
  private static final double FINE_GAP = 1e-10;

  final DesignProblem problem;
  final Design design;
  final Optional<ProjectWorth> worth;

  private final Optional<Flows> before;
  private final Optional<Flows> after;
  private final List<String> warnings;

  Appraisal(
      DesignProblem problem,
      Design design,
      Optional<Flows> before,
      Optional<Flows> after,
      Optional<ProjectWorth> worth,
      List<String> warnings) {
    this.problem = problem;
    this.design = design;
    this.before = before;
    this.after = after;
    this.worth = worth;
    this.warnings = warnings;
  }

  static Appraisal of(DesignProblem problem, Design design, SolveOptions options) {
    try (Search<Design> search = Search.start(Sense.MIN, options)) {
      SolveOptions within =
          SolveOptions.builder().threads(options.threads()).cancelWhen(search::timeIsUp).build();
      AssignmentProblem built = problem.network(design);
      Solver<AssignmentProblem, Flows> rough =
          AssignmentSolvers.standard(AssignmentSettings.builder().gap(ROUGH_GAP).build());
      Result<Flows> roughAfter = rough.solve(built, within);
      Result<Flows> roughBefore = rough.solve(problem.network(), within);
      Result<Flows> after = refined(built, roughAfter, within);
      Result<Flows> before = refined(problem.network(), roughBefore, within);
      Optional<ProjectWorth> worth =
          problem.funding.map(
              funding -> new ProjectWorth(funding.space(), problem.planOf(design), search));
      List<String> warnings = new ArrayList<>();
      doubt("before", before).ifPresent(warnings::add);
      doubt("after", after).ifPresent(warnings::add);
      if (worth.filter(found -> Arrays.stream(found.alone).anyMatch(Double::isNaN)).isPresent()) {
        warnings.add(
            "time ran out before every project's worth was found; checking the saved plan finds"
                + " them all");
      }
      return new Appraisal(
          problem, design, usable(before), usable(after), worth, List.copyOf(warnings));
    }
  }

  /** The traffic on today's network. */
  public Optional<Flows> before() {
    return before;
  }

  /** The traffic on {@link DesignProblem#network(Design)}. */
  public Optional<Flows> after() {
    return after;
  }

  /** The travel cost that a project, with those that it requires, saves on today's network. */
  public OptionalDouble worthAlone(String project) {
    return figure(project, found -> found.alone);
  }

  /**
   * The travel cost that a project saves beside the rest of the plan. One that is built is taken
   * out with all that require it. Any other is put in with all that it requires and in place of its
   * alternatives, whatever the budget.
   */
  public OptionalDouble worthInPlan(String project) {
    return figure(project, found -> found.inPlan);
  }

  /**
   * Each link of {@link DesignProblem#network(Design)} that a project builds or changes, by index.
   */
  public Map<Integer, String> projectByLink() {
    return problem
        .funding
        .map(
            funding -> Collections.unmodifiableMap(funding.space().worksOf(problem.planOf(design))))
        .orElse(Map.of());
  }

  /** A sentence on each figure that is absent or rough. */
  public List<String> warnings() {
    return warnings;
  }

  private OptionalDouble figure(String project, Function<ProjectWorth, double[]> figures) {
    int index =
        problem
            .funding
            .map(funding -> funding.space().names)
            .orElse(new Ids("project"))
            .indexOf(project);
    double figure = worth.map(found -> figures.apply(found)[index]).orElse(Double.NaN);
    return Double.isNaN(figure) ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }

  private static Result<Flows> refined(
      AssignmentProblem network, Result<Flows> rough, SolveOptions options) {
    if (!rough.hasSolution() || options.isCancelled()) {
      return rough;
    }
    Result<Flows> fine = AssignmentSolvers.standard().solve(network, rough.solution(), options);
    return gap(fine) <= gap(rough) ? fine : rough;
  }

  private static Optional<String> doubt(String when, Result<Flows> result) {
    if (gap(result) > USABLE_GAP) {
      return Optional.of(
          "the traffic "
              + when
              + " the design was not found in time, and is left out; checking the saved plan finds"
              + " it");
    }
    return gap(result) > FINE_GAP
        ? Optional.of(
            "the traffic " + when + " the design has a gap of " + Words.number(gap(result), 3))
        : Optional.empty();
  }

  private static Optional<Flows> usable(Result<Flows> result) {
    return gap(result) <= USABLE_GAP ? Optional.of(result.solution()) : Optional.empty();
  }

  private static double gap(Result<Flows> result) {
    return result.hasSolution() ? result.gap().orElseThrow() : Double.POSITIVE_INFINITY;
  }
}
