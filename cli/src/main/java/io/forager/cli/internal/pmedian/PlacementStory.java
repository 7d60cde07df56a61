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
      case DISTANCE -> "Weighted " + distanceNoun(problem);
      case COST -> "Total cost";
      case COVER -> "Covered weight";
      case FEWEST -> problem.hasFixedCosts() ? "Opening cost" : "Sites needed";
      case LARGEST -> "Largest " + distanceNoun(problem);
    };
  }

  /** The unit of distances: km, minutes or whatever the input states. */
  static String distanceUnit(PMedianProblem problem) {
    String given = Story.unit(problem.reading(), "distance");
    return given.isEmpty() ? Story.unit(problem.reading(), "length") : given;
  }

  /** What the distances are to those who travel them. */
  static String distanceNoun(PMedianProblem problem) {
    return List.of("s", "min", "h").contains(distanceUnit(problem)) ? "time" : "distance";
  }

  static String objectiveUnit(PMedianProblem problem) {
    String weight = Story.unit(problem.reading(), "weight");
    return switch (problem.goal()) {
      case DISTANCE ->
          weight.isEmpty() ? distanceUnit(problem) : Story.times(weight, distanceUnit(problem));
      case COST -> Story.unit(problem.reading(), "money");
      case COVER -> weight;
      case FEWEST -> problem.hasFixedCosts() ? Story.unit(problem.reading(), "money") : "";
      case LARGEST -> distanceUnit(problem);
    };
  }

  static Story of(PMedianProblem problem, Placement plan) {
    Verdict verdict = problem.check(plan);
    List<String> sites = plan.sites();
    String names = sites.size() <= MOST_NAMED ? ": " + String.join(", ", sites) : "";
    String unit = distanceUnit(problem);
    String money = Story.unit(problem.reading(), "money");
    String weight = Story.unit(problem.reading(), "weight");
    Story story =
        new Story(
                "Open %d of %s%s; %s%s."
                    .formatted(
                        sites.size(),
                        Words.count(problem.sites().size(), "site"),
                        names,
                        outcome(problem, plan, verdict),
                        comparison(problem, plan)))
            .objective(objectiveName(problem), verdict.objective(), objectiveUnit(problem))
            .columnsIn(unit, "distance")
            .columnsIn(weight, "weight")
            .columnsIn(money, "fixed_cost");
    if (problem.goal() == Goal.COST) {
      story
          .figure("Opening cost", plan.openingCost(), money)
          .figure("Distance cost", plan.distanceCost(), money);
    }
    if (problem.goal() != Goal.DISTANCE) {
      story.figure("Mean " + distanceNoun(problem), plan.meanDistance(), unit);
    }
    story.figure("Largest " + distanceNoun(problem), plan.largestDistance(), unit);
    int leftOut = plan.uncovered().size();
    return leftOut == 0
        ? story
        : story.figure(
            problem.radius().isPresent() ? "Not covered" : "Unserved",
            Words.count(leftOut, "client")
                + " of weight "
                + Story.amount(plan.uncoveredWeight(), weight));
  }

  private static String outcome(PMedianProblem problem, Placement plan, Verdict verdict) {
    String unit = distanceUnit(problem);
    return switch (problem.goal()) {
      case DISTANCE ->
          "the mean %s is then %s"
              .formatted(
                  distanceNoun(problem), Story.amount(plan.meanDistance(), unit, HEADLINE_DIGITS));
      case COST ->
          "the total cost is then " + Story.amount(verdict.objective(), objectiveUnit(problem));
      case LARGEST ->
          "the largest %s is then %s"
              .formatted(
                  distanceNoun(problem),
                  Story.amount(plan.largestDistance(), unit, HEADLINE_DIGITS));
      case COVER, FEWEST ->
          (plan.uncovered().isEmpty() ? "every client" : share(plan) + " of the weight")
              + " is then covered within "
              + Story.amount(problem.radius().orElseThrow(), unit);
    };
  }

  /**
   * Against as many sites by the heaviest clients, where some are heavier and that plan is sound.
   */
  private static String comparison(PMedianProblem problem, Placement plan) {
    if (problem.clients().stream().mapToDouble(problem::weight).distinct().limit(2).count() < 2) {
      return "";
    }
    Placement plain = problem.nearHeaviestClients(plan.sites().size());
    Verdict verdict = problem.check(plain);
    String figure =
        switch (problem.goal()) {
          case DISTANCE ->
              Story.amount(plain.meanDistance(), distanceUnit(problem), HEADLINE_DIGITS);
          case COST -> Story.amount(verdict.objective(), objectiveUnit(problem));
          case LARGEST ->
              Story.amount(plain.largestDistance(), distanceUnit(problem), HEADLINE_DIGITS);
          case COVER, FEWEST -> share(plain);
        };
    boolean isSound =
        problem.goal() == Goal.FEWEST
            ? !plain.uncovered().isEmpty()
                && problem.sites().stream().allMatch(site -> problem.capacity(site).isEmpty())
            : verdict.isFeasible() && verdict.shortfall() == 0;
    return isSound && !plain.sites().equals(plan.sites())
        ? ", against " + figure + " with sites by the heaviest clients"
        : "";
  }

  /** Rounded down, so that a plan that leaves somebody out never reads 100%. */
  private static String share(Placement plan) {
    BigDecimal percent =
        BigDecimal.valueOf(plan.coveredShare()).movePointRight(2).setScale(1, RoundingMode.FLOOR);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }
}
