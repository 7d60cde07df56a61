package io.forager.knapsack.internal.score;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The criteria's weights, which sum to 1: given, from pairwise comparisons, or from entropy. */
final class Weights {
  /** Saaty's mean consistency index of random matrices, by size. */
  private static final double[] RANDOM_INDEX = {
    0, 0, 0, 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59
  };

  private static final double ACCEPTABLE_RATIO = 0.1;
  private static final int POWER_STEPS = 2000;
  private static final double NO_INFORMATION = 1e-12;

  final double[] shares;
  OptionalDouble consistencyRatio = OptionalDouble.empty();
  private final AppraisalBuilder scoring;
  private final int count;

  Weights(AppraisalBuilder scoring, List<Ratings> rated, List<String> warnings) {
    this.scoring = scoring;
    count = rated.size();
    AppraisalBuilder.Weighting usual =
        scoring.comparisons.isEmpty()
            ? AppraisalBuilder.Weighting.GIVEN
            : AppraisalBuilder.Weighting.PAIRWISE;
    AppraisalBuilder.Weighting weighting = Objects.requireNonNullElse(scoring.weighting, usual);
    double[] raw =
        switch (weighting) {
          case GIVEN -> IntStream.range(0, count).mapToDouble(this::given).toArray();
          case PAIRWISE -> pairwise();
          case ENTROPY ->
              rated.stream().mapToDouble(criterion -> divergence(criterion.values)).toArray();
        };
    if (weighting != AppraisalBuilder.Weighting.PAIRWISE && !scoring.comparisons.isEmpty()) {
      warnings.add("the comparisons are not used; set the weighting to pairwise to use them");
    } else if (scoring.weighting == null
        && !scoring.comparisons.isEmpty()
        && !scoring.weights.isEmpty()) {
      warnings.add("the comparisons set the weights, so the given weights are not used");
    }
    if (consistencyRatio.orElse(0) > ACCEPTABLE_RATIO) {
      warnings.add(
          "the comparisons contradict each other: their consistency ratio is "
              + Words.number(consistencyRatio.getAsDouble(), 2)
              + "; revise them until it is 0.1 or less");
    }
    double sum = Arrays.stream(raw).sum();
    if (sum == 0) {
      warnings.add("every weight is 0, so all criteria count the same");
    }
    shares =
        Arrays.stream(raw)
            .map(weight -> scoring.printed(sum == 0 ? 1.0 / count : weight / sum, 2))
            .toArray();
  }

  private double given(int criterion) {
    Amount weight = scoring.weights.get(criterion);
    if (weight == null) {
      if (scoring.weights.isEmpty()) {
        return 1;
      }
      throw new InputException(
          "criterion "
              + Words.quote(scoring.criterionIds.get(criterion))
              + " has no weight, though others have; give it one");
    }
    String term = weight.term();
    return term == null
        ? weight.number().doubleValue()
        : scoring.scale("weight").centroid(term, scoring.sampling);
  }

  /** Saaty's analytic hierarchy process: the principal eigenvector of the comparisons. */
  private double[] pairwise() {
    double[][] matrix = comparisonMatrix();
    double[] vector = new double[count];
    Arrays.fill(vector, 1.0 / count);
    double eigenvalue = count;
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] next = new double[count];
      Arrays.setAll(
          next,
          row ->
              IntStream.range(0, count)
                  .mapToDouble(column -> matrix[row][column] * vector[column])
                  .sum());
      double sum = Arrays.stream(next).sum();
      boolean settled =
          IntStream.range(0, count)
              .allMatch(row -> Math.abs(next[row] / sum - vector[row]) < 1e-15);
      Arrays.setAll(vector, row -> next[row] / sum);
      eigenvalue = sum;
      if (settled) {
        break;
      }
    }
    consistencyRatio =
        OptionalDouble.of(
            count < 3
                ? 0
                : Math.max(0, eigenvalue - count)
                    / (count - 1)
                    / RANDOM_INDEX[Math.min(count, RANDOM_INDEX.length - 1)]);
    return vector;
  }

  /** A pair that is given more than once, either way round, takes the geometric mean. */
  private double[][] comparisonMatrix() {
    double[][] matrix = new double[count][count];
    int[][] times = new int[count][count];
    for (AppraisalBuilder.Comparison comparison : scoring.comparisons) {
      matrix[comparison.first()][comparison.second()] += Math.log(comparison.ratio());
      matrix[comparison.second()][comparison.first()] -= Math.log(comparison.ratio());
      times[comparison.first()][comparison.second()]++;
      times[comparison.second()][comparison.first()]++;
    }
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        if (row != column && times[row][column] == 0) {
          throw new InputException(
              "criteria "
                  + Words.quote(scoring.criterionIds.get(row))
                  + " and "
                  + Words.quote(scoring.criterionIds.get(column))
                  + " are not compared; give a ratio for every pair");
        }
        matrix[row][column] =
            row == column ? 1 : Math.exp(matrix[row][column] / times[row][column]);
      }
    }
    return matrix;
  }

  /** One less the normalised entropy of a column: 0 where it tells no projects apart. */
  private static double divergence(double[] values) {
    double low = Arrays.stream(values).reduce(0, Math::min);
    double sum = Arrays.stream(values).map(value -> value - low).sum();
    if (values.length < 2 || sum == 0) {
      return 0;
    }
    double entropy =
        Arrays.stream(values)
            .map(value -> (value - low) / sum)
            .filter(share -> share > 0)
            .map(share -> -share * Math.log(share))
            .sum();
    double divergence = 1 - entropy / Math.log(values.length);
    return divergence > NO_INFORMATION ? divergence : 0;
  }
}
