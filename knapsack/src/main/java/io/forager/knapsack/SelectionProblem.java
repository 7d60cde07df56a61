package io.forager.knapsack;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import io.forager.fuzzy.Explanation;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Sampling;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.Appraisal;
import io.forager.knapsack.internal.score.AppraisalBuilder;
import io.forager.knapsack.internal.score.Criterion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Projects, scored on weighted criteria, to be chosen under budgets and rules. Building it does the
 * scoring; {@link #knapsack} is the choice that remains. Immutable.
 *
 * <p>After Nosoohi and Shetab-Boushehri, "A Conceptual Methodology for Transportation Projects
 * Selection", IJIEPR 22(2), 2011.
 */
public final class SelectionProblem {
  /** Where the weights come from. */
  public enum Weighting {
    /** The numbers or words given; equal weights if there are none. */
    GIVEN,
    /** Pairwise comparisons, by Saaty's analytic hierarchy process. */
    PAIRWISE,
    /** The data: the more a criterion tells projects apart, the more it weighs. */
    ENTROPY
  }

  /** How ratings and weights make a score from 0 to 1. */
  public enum Scoring {
    /** The sum of weight times rating. */
    WEIGHTED_SUM,
    /** Closeness to the best value of every criterion, against the worst. */
    TOPSIS
  }

  /** A kind of number that words can stand for. */
  public enum Quantity {
    /** A criterion's weight. Until a term is added, VL, L, M, H and VH run from 0 to 1. */
    WEIGHT,
    /** A project's initial cost. */
    COST,
    /** A project's yearly maintenance. */
    MAINTENANCE,
    /** A rating on any criterion. Until a term is added, VL to VH span the criterion's range. */
    RATING
  }

  final Appraisal appraisal;
  private final KnapsackProblem knapsack;

  private SelectionProblem(Appraisal appraisal) {
    this.appraisal = appraisal;
    knapsack = new KnapsackProblem(appraisal.instance(), appraisal.toBuilder().data());
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return knapsack.reading();
  }

  /** An empty problem. */
  public static Builder builder() {
    return new Builder(new AppraisalBuilder());
  }

  /** A builder that holds this problem. */
  public Builder toBuilder() {
    return new Builder(appraisal.toBuilder());
  }

  /** The choice to solve: each project is an item with its score and its present cost. */
  public KnapsackProblem knapsack() {
    return knapsack;
  }

  /** The projects' ids, in order. */
  public List<String> projects() {
    return knapsack.items();
  }

  /** The criteria's names, in order. */
  public List<String> criteria() {
    return appraisal.criteria().list();
  }

  /** A criterion's share of the total weight. */
  public double weight(String criterion) {
    return appraisal.weights()[appraisal.criteria().indexOf(criterion)];
  }

  /** Where comparisons set the weights, how far they contradict each other; up to 0.1 is usual. */
  public OptionalDouble consistencyRatio() {
    return appraisal.consistencyRatio();
  }

  /** A project's rating on a criterion, from 0 for the worst to 1 for the best. */
  public double rating(String project, String criterion) {
    return appraisal.rating(index(project), appraisal.criteria().indexOf(criterion));
  }

  /** The part of a project's score that is due to a criterion, shared by weight times rating. */
  public double contribution(String project, String criterion) {
    return appraisal.contribution(index(project), appraisal.criteria().indexOf(criterion));
  }

  /** The rules that fired for a project; empty for a plain criterion. */
  public Optional<Explanation> explain(String project, String criterion) {
    return appraisal.explain(index(project), appraisal.criteria().indexOf(criterion));
  }

  /** A project's score, to ten decimals. */
  public double score(String project) {
    return knapsack.value(project);
  }

  /** A project's place by score, from 1; equal scores share one. */
  public int rank(String project) {
    return appraisal.rank(index(project));
  }

  /** A project's initial cost plus its discounted maintenance. */
  public double presentCost(String project) {
    return knapsack.cost(project);
  }

  /** Doubts about the scoring, such as a project that no rule covers. */
  public List<String> warnings() {
    return appraisal.warnings();
  }

  /** A portfolio's total score and each rule it breaks. */
  public Verdict check(Portfolio portfolio) {
    return knapsack.check(portfolio);
  }

  @Override
  public String toString() {
    return Words.count(projects().size(), "project") + " scored on " + Words.list(criteria());
  }

  private int index(String project) {
    return appraisal.instance().ids().indexOf(project);
  }

  /** Collects projects, criteria, budgets and rules. Add a thing before naming it. */
  public static final class Builder extends PortfolioRules<Builder> {
    private final AppraisalBuilder scoring;

    Builder(AppraisalBuilder scoring) {
      super(scoring.data());
      this.scoring = scoring;
    }

    /** Adds a project with its initial cost and the columns that the criteria read. */
    public Builder project(String id, double cost, Map<String, ? extends Number> columns) {
      scoring.addProject(id, Amount.of("the cost of " + id, cost), columns);
      return this;
    }

    /** The same, with a {@linkplain #term term} for the cost. */
    public Builder project(String id, String cost, Map<String, ? extends Number> columns) {
      scoring.addProject(id, Amount.of(cost), columns);
      return this;
    }

    /** Rates a project in a word: a {@linkplain #term term}, or one of a fuzzy input's own. */
    public Builder rating(String id, String column, String term) {
      scoring.setWord(data.ids().indexOf(id), column, term);
      return this;
    }

    /** Sets what a project costs at the end of each year of its life. */
    public Builder maintenance(String id, double yearly, double years) {
      scoring.setMaintenance(
          data.ids().indexOf(id), Amount.of("the maintenance of " + id, yearly), years);
      return this;
    }

    /** The same, with a {@linkplain #term term} for the yearly cost. */
    public Builder maintenance(String id, String yearly, double years) {
      scoring.setMaintenance(data.ids().indexOf(id), Amount.of(yearly), years);
      return this;
    }

    /** The yearly rate, such as 0.05, at which maintenance is discounted; 0 by default. */
    public Builder interestRate(double rate) {
      scoring.setInterestRate(rate);
      return this;
    }

    /**
     * Adds a criterion that a system with one output rates from the columns named as its inputs.
     */
    public Builder fuzzyCriterion(String name, FuzzySystem system) {
      scoring.addCriterion(Criterion.fuzzy(name, system));
      return this;
    }

    /** Adds a column of which more is better, rated from 0 (or a lower value) to its largest. */
    public Builder benefitCriterion(String column) {
      return benefitCriterion(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The same over a stated range, so that no project's rating depends on the others. */
    public Builder benefitCriterion(String column, double min, double max) {
      scoring.addCriterion(Criterion.plain(column, column, false, min, max));
      return this;
    }

    /** Adds a column of which less is better: its rating is 1 less that of a benefit. */
    public Builder costCriterion(String column) {
      return costCriterion(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The same over a stated range. */
    public Builder costCriterion(String column, double min, double max) {
      scoring.addCriterion(Criterion.plain(column, column, true, min, max));
      return this;
    }

    /** Sets a criterion's weight, 0 or more; weights are scaled to sum to 1. */
    public Builder weight(String criterion, double weight) {
      scoring.setWeight(
          scoring.criterionIds().indexOf(criterion),
          Amount.of("the weight of " + criterion, weight));
      return this;
    }

    /** The same, with a {@linkplain #term term}. */
    public Builder weight(String criterion, String term) {
      scoring.setWeight(scoring.criterionIds().indexOf(criterion), Amount.of(term));
      return this;
    }

    /** Says how many times more a criterion matters than another. Give every pair. */
    public Builder compare(String criterion, String other, double ratio) {
      scoring.compare(
          scoring.criterionIds().indexOf(criterion), scoring.criterionIds().indexOf(other), ratio);
      return this;
    }

    /** Defines a word as a trapezoid; it stands for the centroid. */
    public Builder term(
        Quantity quantity, String term, double from, double topFrom, double topTo, double to) {
      scoring.addTerm(quantity.name().toLowerCase(Locale.ROOT), term, from, topFrom, topTo, to);
      return this;
    }

    /** By default, pairwise if there are comparisons, else given. */
    public Builder weighting(Weighting weighting) {
      scoring.setWeighting(AppraisalBuilder.Weighting.valueOf(weighting.name()));
      return this;
    }

    /** By default, the weighted sum. */
    public Builder scoring(Scoring method) {
      scoring.setTopsis(method == Scoring.TOPSIS);
      return this;
    }

    /**
     * How all centroids are computed: exactly by default, {@link Sampling#matlab()} in the paper.
     */
    public Builder sampling(Sampling sampling) {
      scoring.setSampling(sampling);
      return this;
    }

    /**
     * Rounds as the paper's tables do: weights and ratings to two decimals, cost terms to whole
     * numbers and maintenance terms to three decimals. Off by default.
     */
    public Builder paperRounding(boolean rounds) {
      scoring.setRoundsAsPaper(rounds);
      return this;
    }

    /** Scores the projects and builds the problem. */
    public SelectionProblem build() {
      return new SelectionProblem(new Appraisal(scoring));
    }

    @Override
    Builder self() {
      return this;
    }
  }
}
