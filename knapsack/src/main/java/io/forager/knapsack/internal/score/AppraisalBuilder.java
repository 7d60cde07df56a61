package io.forager.knapsack.internal.score;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.Sampling;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Projects, criteria and the way to score them, as a builder or reader gathers them. */
public final class AppraisalBuilder {
  /** The names of the scales. */
  public static final List<String> SCALES = List.of("weight", "cost", "maintenance", "rating");

  /** Where the weights come from. */
  public enum Weighting {
    GIVEN,
    PAIRWISE,
    ENTROPY
  }

  /** So many times more important is one criterion than another. */
  record Comparison(int first, int second, double ratio) {}

  final InstanceBuilder data;
  final List<Project> projects = new ArrayList<>();
  final List<Criterion> criteria = new ArrayList<>();
  final Ids criterionIds;
  final Map<Integer, Amount> weights = new HashMap<>();
  final List<Comparison> comparisons = new ArrayList<>();
  private final Map<String, Scale> scales = new HashMap<>();
  @Nullable Weighting weighting;
  boolean usesTopsis;
  boolean roundsAsPaper;
  double interestRate;
  Sampling sampling = Sampling.exact();

  /** An empty scoring. */
  public AppraisalBuilder() {
    data = new InstanceBuilder("project");
    criterionIds = new Ids("criterion");
  }

  /** An independent copy. */
  public AppraisalBuilder(AppraisalBuilder other) {
    data = new InstanceBuilder(other.data);
    criterionIds = other.criterionIds.copy();
    projects.addAll(other.projects);
    criteria.addAll(other.criteria);
    weights.putAll(other.weights);
    comparisons.addAll(other.comparisons);
    scales.putAll(other.scales);
    weighting = other.weighting;
    usesTopsis = other.usesTopsis;
    roundsAsPaper = other.roundsAsPaper;
    interestRate = other.interestRate;
    sampling = other.sampling;
  }

  /** The budgets and rules. */
  public InstanceBuilder data() {
    return data;
  }

  /** The criteria so far. */
  public List<Criterion> criteria() {
    return List.copyOf(criteria);
  }

  /** Their names. */
  public Ids criterionIds() {
    return criterionIds;
  }

  /** Adds a project and returns its index. */
  public int addProject(String id, Amount cost, Map<String, ? extends Number> columns) {
    Map<String, Double> numbers = new HashMap<>();
    columns.forEach(
        (column, value) ->
            numbers.put(column, Require.finite(column + " of " + id, value.doubleValue())));
    int project = data.addProject(id, BigDecimal.ZERO, cost.number());
    projects.add(new Project(id, cost, Amount.ZERO, 0, numbers, Map.of()));
    return project;
  }

  /** Sets a project's yearly cost and its life in years. */
  public void setMaintenance(int index, Amount yearly, double life) {
    Project project = projects.get(index);
    projects.set(
        index,
        new Project(
            project.id(),
            project.cost(),
            yearly,
            Require.nonNegative("the life of " + project.id(), life),
            project.columns(),
            project.words()));
  }

  /** Rates a project in a word, in a column that some criterion reads. */
  public void setWord(int index, String column, String word) {
    Project project = projects.get(index);
    Map<String, String> words = new HashMap<>(project.words());
    words.put(column, word);
    projects.set(
        index,
        new Project(
            project.id(),
            project.cost(),
            project.maintenance(),
            project.life(),
            project.columns(),
            words));
  }

  /** Adds a criterion and returns its index. */
  public int addCriterion(Criterion criterion) {
    int index = criterionIds.add(criterion.name());
    criteria.add(criterion);
    return index;
  }

  /** Sets a criterion's weight. */
  public void setWeight(int criterion, Amount weight) {
    weights.put(criterion, weight);
  }

  /** Says how many times more important one criterion is than another. */
  public void compare(int first, int second, double ratio) {
    String pair =
        Words.quote(criterionIds.get(first)) + " against " + Words.quote(criterionIds.get(second));
    Require.between("the ratio of " + pair, ratio, 1e-6, 1e6);
    if (first == second && ratio != 1) {
      throw new InputException(
          "the ratio of " + pair + " is " + Words.number(ratio) + "; give 1, or name two criteria");
    }
    comparisons.add(new Comparison(first, second, ratio));
  }

  /** Adds a word to one of the {@link #SCALES}; the first replaces any built-in words. */
  public void addTerm(
      String scale, String term, double from, double topFrom, double topTo, double to) {
    scales.put(
        scale, scales.getOrDefault(scale, Scale.empty(scale)).with(term, from, topFrom, topTo, to));
  }

  /** One of the {@link #SCALES}. Only weights have words of their own. */
  public Scale scale(String name) {
    Scale given = scales.get(name);
    if (given != null) {
      return given;
    }
    return name.equals("weight") ? Scale.fiveLevels(name) : Scale.empty(name);
  }

  /** Sets where the weights come from; by default, from comparisons if there are any. */
  public void setWeighting(Weighting weighting) {
    this.weighting = weighting;
  }

  /** Scores by TOPSIS, or by weighted sum. */
  public void setTopsis(boolean usesTopsis) {
    this.usesTopsis = usesTopsis;
  }

  /** Rounds as the paper's tables do. */
  public void setRoundsAsPaper(boolean roundsAsPaper) {
    this.roundsAsPaper = roundsAsPaper;
  }

  /** Sets the yearly rate at which maintenance is discounted. */
  public void setInterestRate(double rate) {
    interestRate = Amounts.rate("the interest rate", rate, 0);
  }

  /** Sets how centroids are computed. */
  public void setSampling(Sampling sampling) {
    this.sampling = sampling;
  }

  /** A number, rounded only where the paper's tables are to be reproduced. */
  double printed(double value, int decimals) {
    return roundsAsPaper
        ? BigDecimal.valueOf(value)
            .round(new MathContext(12))
            .setScale(decimals, RoundingMode.HALF_UP)
            .doubleValue()
        : value;
  }
}
