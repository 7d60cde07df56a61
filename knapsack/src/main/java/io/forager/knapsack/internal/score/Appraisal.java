package io.forager.knapsack.internal.score;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.fuzzy.Explanation;
import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzySystem;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A scoring worked out: ratings, weights, scores, ranks and present costs. Immutable. */
public final class Appraisal {
  /** Scores that differ only by rounding then tie, and all of them sum exactly in 64 bits. */
  private static final int SCORE_DECIMALS = 10;

  private final AppraisalBuilder scoring;
  private final List<Ratings> rated;
  private final Weights weights;
  private final List<String> warnings = new ArrayList<>();
  private final Instance instance;
  private final int[] ranks;

  /** Works out a copy of the scoring. */
  public Appraisal(AppraisalBuilder given) {
    scoring = new AppraisalBuilder(given);
    if (scoring.criteria.isEmpty()) {
      throw new InputException("there is no criterion; give at least one");
    }
    rated =
        scoring.criteria.stream()
            .map(criterion -> new Ratings(scoring, criterion, warnings))
            .toList();
    weights = new Weights(scoring, rated, warnings);
    List<BigDecimal> scores = scores(weights.shares);
    Map<String, BigDecimal> costTerms = new HashMap<>();
    Map<String, BigDecimal> maintenanceTerms = new HashMap<>();
    for (int index = 0; index < scores.size(); index++) {
      Project project = scoring.projects.get(index);
      BigDecimal initial = value(project.cost(), "cost", 0, costTerms);
      double upkeep =
          value(project.maintenance(), "maintenance", 3, maintenanceTerms).doubleValue()
              * annuity(project.life());
      scoring.data.appraise(
          index,
          scores.get(index),
          initial,
          Amounts.decimal("the maintenance of " + project.id(), upkeep));
    }
    IntStream.range(0, rated.size()).forEach(this::addMeasure);
    instance = scoring.data.build();
    ranks = ranks(scores.stream().mapToLong(score -> score.unscaledValue().longValue()).toArray());
  }

  /** On a frontier, a benefit counts its column and any other criterion its rating. */
  private void addMeasure(int index) {
    Criterion criterion = scoring.criteria.get(index);
    boolean isBenefit = criterion.system() == null && !criterion.isCost();
    for (int project = 0; project < scoring.projects.size(); project++) {
      scoring.data.setMeasure(
          project,
          criterion.name(),
          isBenefit
              ? BigDecimal.valueOf(rated.get(index).values[project]).round(Amounts.DIGITS)
              : asScore(rating(project, index)));
    }
  }

  private static BigDecimal asScore(double share) {
    return BigDecimal.valueOf(Math.round(share * Math.pow(10, SCORE_DECIMALS)), SCORE_DECIMALS);
  }

  /** A copy of the scoring. */
  public AppraisalBuilder toBuilder() {
    return new AppraisalBuilder(scoring);
  }

  /** The choice among the scored projects. */
  public Instance instance() {
    return instance;
  }

  /** The criteria's names. */
  public Ids criteria() {
    return scoring.criterionIds;
  }

  /** The criteria's weights. */
  public double[] weights() {
    return weights.shares.clone();
  }

  /** Saaty's ratio, where the weights come from comparisons. */
  public OptionalDouble consistencyRatio() {
    return weights.consistencyRatio;
  }

  /** Whether scores are linear in the weights. */
  public boolean isLinear() {
    return !scoring.usesTopsis;
  }

  /** Doubts about the input. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A project's rating on a criterion, from 0 to 1. */
  public double rating(int project, int criterion) {
    return rated.get(criterion).ratings[project];
  }

  /** A project's place by score, from 1; equal scores share one. */
  public int rank(int project) {
    return ranks[project];
  }

  /** The part of a project's score that is due to a criterion, by weight times rating. */
  public double contribution(int project, int criterion) {
    double sum = weightedSum(project, weights.shares);
    return sum == 0
        ? 0
        : instance.items().projects().values().get(project).doubleValue()
            * weights.shares[criterion]
            * rating(project, criterion)
            / sum;
  }

  /** How a fuzzy criterion came to its rating. */
  public Optional<Explanation> explain(int project, int criterion) {
    return explainer(criterion).apply(project);
  }

  /** The same for many projects in turn, on one thread. */
  public IntFunction<Optional<Explanation>> explainer(int criterion) {
    FuzzySystem system = scoring.criteria.get(criterion).system();
    if (system == null) {
      return project -> Optional.empty();
    }
    FuzzyEvaluator evaluator = system.withSampling(scoring.sampling).evaluator();
    return project -> {
      evaluator.reset();
      return Optional.of(evaluator.explain(rated.get(criterion).inputs[project]));
    };
  }

  /** The scores under any weights. */
  public List<BigDecimal> scores(double[] shares) {
    return Arrays.stream(unroundedScores(shares)).mapToObj(Appraisal::asScore).toList();
  }

  /** The same, as they are before rounding. */
  public double[] unroundedScores(double[] shares) {
    return scoring.usesTopsis
        ? closeness(shares)
        : IntStream.range(0, scoring.projects.size())
            .mapToDouble(project -> weightedSum(project, shares))
            .toArray();
  }

  private double weightedSum(int project, double[] shares) {
    double sum = 0;
    for (int criterion = 0; criterion < shares.length; criterion++) {
      sum += shares[criterion] * rating(project, criterion);
    }
    return sum;
  }

  /** Hwang and Yoon's TOPSIS: how far each project is from the worst, against from the best. */
  private double[] closeness(double[] shares) {
    double[] toBest = new double[scoring.projects.size()];
    double[] toWorst = new double[toBest.length];
    for (int criterion = 0; criterion < shares.length; criterion++) {
      double[] directions = rated.get(criterion).directions;
      var extremes = Arrays.stream(directions).summaryStatistics();
      for (int project = 0; project < toBest.length; project++) {
        toBest[project] +=
            Math.pow(shares[criterion] * (extremes.getMax() - directions[project]), 2);
        toWorst[project] +=
            Math.pow(shares[criterion] * (directions[project] - extremes.getMin()), 2);
      }
    }
    return IntStream.range(0, toBest.length)
        .mapToDouble(
            project ->
                toBest[project] + toWorst[project] == 0
                    ? 0.5
                    : Math.sqrt(toWorst[project])
                        / (Math.sqrt(toWorst[project]) + Math.sqrt(toBest[project])))
        .toArray();
  }

  private BigDecimal value(
      Amount amount, String scale, int printedDecimals, Map<String, BigDecimal> known) {
    String term = amount.term();
    return term == null
        ? amount.number()
        : known.computeIfAbsent(
            term,
            word ->
                BigDecimal.valueOf(
                        scoring.printed(
                            scoring.scale(scale).centroid(word, scoring.sampling), printedDecimals))
                    .round(Amounts.DIGITS));
  }

  /** What 1 at the end of each of so many years is worth today. */
  private double annuity(double years) {
    double rate = scoring.interestRate;
    return rate == 0 ? years : -Math.expm1(-years * Math.log1p(rate)) / rate;
  }

  private static int[] ranks(long[] scores) {
    long[] sorted = Arrays.stream(scores).sorted().toArray();
    Map<Long, Integer> rankOfScore = new HashMap<>();
    for (int at = 0; at < sorted.length; at++) {
      rankOfScore.put(sorted[at], sorted.length - at);
    }
    return Arrays.stream(scores).mapToInt(score -> rankOfScore.getOrDefault(score, 1)).toArray();
  }
}
