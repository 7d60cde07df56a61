package io.forager.benchmarks.network;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.Result;
import io.forager.core.table.Table;
import io.forager.networkdesign.Appraisal;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.DesignSolvers;
import io.forager.networkdesign.Project;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The targets of yes-or-no projects. */
final class ProjectSuites {
  private static final Pattern SHARE = Pattern.compile("(\\d+)%");
  private static final int GENERATED_PROJECTS = 50;

  /** The share of all projects' cost that the generated problem may spend. */
  private static final double GENERATED_BUDGET = 0.3;

  private ProjectSuites() {}

  static void rey(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "design-projects",
            "instance",
            "budget",
            "reference",
            "travel cost",
            "status",
            "bound",
            "evaluations",
            "seconds to best",
            "seconds");
    for (Map<String, String> row : protocol.referenceRows("network/practice/reference.csv")) {
      String file = Protocol.cell(row, "file");
      Matcher share = SHARE.matcher(Protocol.cell(row, "setting"));
      if (!share.find() || !protocol.wantsInstance(file)) {
        continue;
      }
      DesignProblem problem =
          withBudget(
              DesignFiles.read(
                  protocol.data("network/practice/" + file),
                  protocol.data("network/SiouxFalls_trips.tntp")),
              Integer.parseInt(share.group(1)) / 100.0);
      Result<Design> result =
          DesignSolvers.standard()
              .solve(problem, protocol.timed(problem.projects().size() > 10 ? 300 : 3));
      table.row(
          file,
          share.group(),
          AssignmentSuites.number(row, "value"),
          Protocol.rounded(result.objective(), 3),
          result.status().name(),
          Protocol.rounded(result.bound().orElse(Double.NaN), 0),
          result.evaluations(),
          Protocol.rounded(seconds(result.history().get(result.history().size() - 1).elapsed()), 2),
          Protocol.rounded(seconds(result.elapsed()), 2));
    }
    protocol.print(table.build());
  }

  static void chicago(Protocol protocol) {
    AssignmentProblem.Builder network =
        AssignmentFiles.read(
            protocol.data("network/ChicagoSketch_net.tntp"),
            protocol.data("network/ChicagoSketch_trips.tntp"));
    AssignmentProblem today = network.tollWeight(0.02).distanceWeight(0.04).build();
    Table.Builder table =
        Table.builder(
            "design-chicago",
            "seed",
            "today",
            "ranking",
            "standard",
            "saving over the ranking's, %",
            "bound",
            "evaluations",
            "seconds");
    for (int seed = 1; seed <= protocol.runs(1); seed++) {
      DesignProblem.Builder builder = DesignProblem.builder(today);
      GeneratedProjects.of(today, GENERATED_PROJECTS, seed).forEach(builder::project);
      DesignProblem problem = withBudget(builder, GENERATED_BUDGET);
      Result<Design> result = DesignSolvers.standard().solve(problem, protocol.timed(600));
      Appraisal nothing = problem.appraise(Design.building(List.of()));
      double before = nothing.before().orElseThrow().totalCost();
      double ranked =
          problem
              .check(ranking(problem, nothing, GENERATED_BUDGET * totalCost(problem)))
              .objective();
      table.row(
          seed,
          Protocol.rounded(before, 0),
          Protocol.rounded(ranked, 0),
          Protocol.rounded(result.objective(), 0),
          Protocol.rounded(100 * (ranked - result.objective()) / (before - ranked), 2),
          Protocol.rounded(result.bound().orElse(Double.NaN), 0),
          result.evaluations(),
          Protocol.rounded(seconds(result.elapsed()), 0));
    }
    protocol.print(table.build());
  }

  /**
   * What an agency does without a solver: it funds by worth alone over cost, while the money lasts.
   */
  private static Design ranking(DesignProblem problem, Appraisal appraisal, double budget) {
    ToDoubleFunction<Project> ratio =
        project -> appraisal.worthAlone(project.name()).orElseThrow() / project.cost();
    List<String> funded = new ArrayList<>();
    double left = budget;
    for (Project project :
        problem.projects().stream().sorted(Comparator.comparingDouble(ratio).reversed()).toList()) {
      if (ratio.applyAsDouble(project) > 0 && project.cost() <= left) {
        funded.add(project.name());
        left -= project.cost();
      }
    }
    return Design.building(funded);
  }

  private static DesignProblem withBudget(DesignProblem.Builder builder, double share) {
    return builder.theta(0).budget(share * totalCost(builder.build())).build();
  }

  private static double totalCost(DesignProblem problem) {
    return problem.projects().stream().mapToDouble(Project::cost).sum();
  }

  private static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }
}
