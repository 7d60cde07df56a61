package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.Progress;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a result or a verdict into the fields, figures and pictures that all commands share. */
final class Outcomes {
  private static final int MOST_POINTS = 2000;

  private Outcomes() {}

  static Map<String, @Nullable Object> fields(
      String command, String solver, Result<?> result, double readSeconds) {
    Map<String, @Nullable Object> fields = blank(command, solver, result.sense(), readSeconds);
    fields.put("status", result.status());
    fields.put("stopReason", result.stopReason());
    fields.put("objective", result.hasSolution() ? result.objective() : null);
    fields.put("shortfall", result.hasSolution() ? result.shortfall() : null);
    result.bound().ifPresent(bound -> fields.put("bound", bound));
    result.gap().ifPresent(gap -> fields.put("gap", gap));
    fields.put("seed", result.seed());
    fields.put("evaluations", result.evaluations());
    fields.put("solveSeconds", seconds(result.elapsed()));
    return fields;
  }

  static Map<String, @Nullable Object> fields(
      String command, Sense sense, Verdict verdict, double readSeconds) {
    Map<String, @Nullable Object> fields = blank(command, "check", sense, readSeconds);
    fields.put("status", verdict.isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE);
    fields.put("stopReason", StopReason.COMPLETED);
    fields.put("objective", verdict.objective());
    fields.put("shortfall", verdict.shortfall());
    fields.put("evaluations", 0);
    fields.put("solveSeconds", 0);
    return fields;
  }

  static Story withoutPlan(Result<?> result) {
    return new Story(
        result.status() == Status.INFEASIBLE
            ? "No plan can keep every rule; the warnings say why."
            : "No feasible plan was found, though one may exist; allow more time.");
  }

  static void addFigures(Story story, String solver, Result<?> result) {
    boolean proven = result.stopReason() == StopReason.PROVEN;
    story.figure(
        "Status",
        Choices.word(result.status())
            + " ("
            + Choices.word(result.stopReason()).replace('-', ' ')
            + ")");
    if (!proven && result.bound().isPresent()) {
      String gap =
          result.gap().isPresent()
              ? " (gap " + Story.percent(result.gap().getAsDouble()) + ")"
              : "";
      story.figure(
          result.sense() == Sense.MIN ? "Lower bound" : "Upper bound",
          Story.amount(result.bound().getAsDouble(), story.objectiveUnit()) + gap);
    }
    story.figure(
        "Solver",
        solver
            + ", seed "
            + result.seed()
            + ", "
            + Words.number(seconds(result.elapsed()), 2)
            + " s");
  }

  static List<Chart> convergence(Result<?> result) {
    List<Progress> history = result.history();
    if (!result.hasSolution() || history.size() < 2) {
      return List.of();
    }
    int stride = 1 + history.size() / MOST_POINTS;
    List<Point> best = new ArrayList<>();
    List<Point> bound = new ArrayList<>();
    for (int step = 0; step < history.size(); step += stride) {
      double time = seconds(history.get(step).elapsed());
      best.add(new Point(time, history.get(step).objective()));
      history.get(step).bound().ifPresent(value -> bound.add(new Point(time, value)));
    }
    best.add(new Point(seconds(result.elapsed()), result.objective()));
    result.bound().ifPresent(value -> bound.add(new Point(seconds(result.elapsed()), value)));
    Plot plot = new Plot("Convergence", "seconds", "objective").fromZero().steps("best plan", best);
    return List.of(bound.isEmpty() ? plot : plot.steps("bound", bound));
  }

  static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }

  private static Map<String, @Nullable Object> blank(
      String command, String solver, Sense sense, double readSeconds) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    List.of(
            "command",
            "solver",
            "status",
            "stopReason",
            "sense",
            "objective",
            "shortfall",
            "bound",
            "gap",
            "seed",
            "evaluations",
            "readSeconds",
            "solveSeconds")
        .forEach(name -> fields.put(name, null));
    fields.putAll(
        Map.of("command", command, "solver", solver, "sense", sense, "readSeconds", readSeconds));
    return fields;
  }
}
