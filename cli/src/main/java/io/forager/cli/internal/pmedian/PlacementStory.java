package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.report.Story;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.pmedian.Goal;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.Placement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A placement in a sentence and a few figures, in the terms of its goal. */
final class PlacementStory {
  private static final int MOST_NAMED = 8;
  private static final int HEADLINE_DIGITS = 4;

  private PlacementStory() {}

  static String objectiveName(PMedianProblem problem) {
    return switch (problem.goal()) {
      case DISTANCE -> "Weighted distance";
      case COST -> "Total cost";
      case COVER -> "Covered weight";
      case FEWEST -> problem.hasFixedCosts() ? "Opening cost" : "Sites needed";
      case LARGEST -> "Largest distance";
    };
  }

  static Story of(PMedianProblem problem, Placement plan) {
    Verdict verdict = problem.check(plan);
    List<String> sites = plan.sites();
    String names = sites.size() <= MOST_NAMED ? ": " + String.join(", ", sites) : "";
    Story story =
        new Story(
                "Open %d of %s%s; %s."
                    .formatted(
                        sites.size(),
                        Words.count(problem.sites().size(), "site"),
                        names,
                        outcome(problem, plan, verdict)))
            .figure(objectiveName(problem), verdict.objective());
    if (problem.goal() == Goal.COST) {
      story.figure("Opening cost", plan.openingCost()).figure("Distance cost", plan.distanceCost());
    }
    if (problem.goal() != Goal.DISTANCE) {
      story.figure("Mean distance", plan.meanDistance());
    }
    story.figure("Largest distance", plan.largestDistance());
    int leftOut = plan.uncovered().size();
    return leftOut == 0
        ? story
        : story.figure(
            problem.radius().isPresent() ? "Not covered" : "Unserved",
            Words.count(leftOut, "client") + " of weight " + Story.number(plan.uncoveredWeight()));
  }

  private static String outcome(PMedianProblem problem, Placement plan, Verdict verdict) {
    return switch (problem.goal()) {
      case DISTANCE ->
          "the mean distance is then " + Words.number(plan.meanDistance(), HEADLINE_DIGITS);
      case COST -> "the total cost is then " + Story.number(verdict.objective());
      case LARGEST ->
          "the largest distance is then " + Words.number(plan.largestDistance(), HEADLINE_DIGITS);
      case COVER, FEWEST ->
          (plan.uncovered().isEmpty() ? "every client" : share(plan) + " of the weight")
              + " is then covered within "
              + Words.number(problem.radius().orElseThrow());
    };
  }

  /** Rounded down, so that a plan that leaves somebody out never reads 100%. */
  private static String share(Placement plan) {
    BigDecimal percent =
        BigDecimal.valueOf(plan.coveredShare()).movePointRight(2).setScale(1, RoundingMode.FLOOR);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }
}
