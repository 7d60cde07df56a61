package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.random.SplitMix;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * How far costs may stray from their estimates. Each project's cost is drawn from a triangle,
 * independently of the others, and all that it draws on any budget strays in proportion.
 *
 * <p>A project's draws depend on its id alone, so every plan is judged on the same trials.
 */
public final class Risk {
  /** Enough for a standard error below 0.4 percentage points. */
  public static final int TRIALS = 20_000;

  private final Items items;

  /** By project; null where the cost is certain. */
  private final @Nullable Triangle[] triangles;

  private final double confidence;

  /** The least and the most that a project may cost; a missing end is its estimate. */
  public record Range(@Nullable BigDecimal low, @Nullable BigDecimal high) {}

  /** The ends, as shares by which the cost lies below and above its estimate. */
  private record Triangle(double below, double above) {
    double quantile(double chance) {
      double width = below + above;
      return chance * width < below
          ? Math.sqrt(chance * width * below) - below
          : above - Math.sqrt((1 - chance) * width * above);
    }
  }

  /**
   * What became of a plan in all trials.
   *
   * @param overruns for each ceiling, the share of the trials that pass it
   * @param strayings for each ceiling, the mean of what is spent beyond the estimate
   * @param kept the share of the trials that keep every ceiling
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record Outcome(double[] overruns, double[] strayings, double kept) {}

  Risk(Items items, Map<Integer, Range> ranges, double confidence) {
    this(items, new Triangle[items.projects().size()], confidence);
    ranges.forEach((project, range) -> triangles[project] = triangle(project, range));
    if (confidence > 0 && ranges.isEmpty()) {
      throw new InputException(
          "a confidence needs uncertain costs; give the projects cost_low and cost_high (costRange"
              + " in Java)");
    }
  }

  private Risk(Items items, @Nullable Triangle[] triangles, double confidence) {
    this.items = items;
    this.triangles = triangles;
    this.confidence = confidence;
  }

  /** Whether any cost is uncertain. */
  public boolean exists() {
    return Arrays.stream(triangles).anyMatch(Objects::nonNull);
  }

  /** How often a plan must keep all its ceilings; 0 if nothing is asked. */
  public double confidence() {
    return confidence;
  }

  Risk withoutConfidence() {
    return new Risk(items, triangles, 0);
  }

  /** For each trial, the share by which a project's cost lies above its estimate. */
  public double[] draws(int project) {
    double[] draws = new double[TRIALS];
    Triangle triangle = triangles[project];
    if (triangle != null) {
      long seed =
          items
              .projects()
              .ids()
              .get(project)
              .chars()
              .asLongStream()
              .reduce(1, (sum, letter) -> SplitMix.mix(sum + letter));
      RandomGenerator random = new SplitMix(seed);
      for (int trial = 0; trial < TRIALS; trial++) {
        draws[trial] = triangle.quantile(random.nextDouble());
      }
    }
    return draws;
  }

  /** The mean of such draws. */
  public double mean(int project) {
    Triangle triangle = triangles[project];
    return triangle == null ? 0 : (triangle.above - triangle.below) / 3;
  }

  /** Their variance. */
  public double variance(int project) {
    Triangle triangle = triangles[project];
    return triangle == null
        ? 0
        : (Math.pow(triangle.below, 2)
                + triangle.below * triangle.above
                + Math.pow(triangle.above, 2))
            / 18;
  }

  /** By item, the uncertain part of what it draws on a ceiling and on those carried into it. */
  public double[] exposures(Budget ceiling) {
    Budget whole = ceiling.cumulative();
    Budget.Counts counts = whole.heading().counts();
    double[] exposures = new double[items.size()];
    for (int at = 0; counts != Budget.Counts.MEASURE && at < whole.items().length; at++) {
      int item = whole.items()[at];
      BigDecimal certain =
          counts == Budget.Counts.MAIN_COST
              ? items.projects().upkeeps().get(items.projectOf(item))
              : BigDecimal.ZERO;
      exposures[item] = whole.costs()[at].subtract(certain).doubleValue();
    }
    return exposures;
  }

  /** Runs all trials on a plan. */
  public Outcome simulate(List<Budget> ceilings, boolean[] chosen) {
    double[][] exposures = ceilings.stream().map(this::exposures).toArray(double[][]::new);
    double[][] strayings = new double[ceilings.size()][TRIALS];
    for (int item = 0; item < chosen.length; item++) {
      if (chosen[item] && triangles[items.projectOf(item)] != null) {
        double[] draws = draws(items.projectOf(item));
        for (int ceiling = 0; ceiling < strayings.length; ceiling++) {
          add(strayings[ceiling], exposures[ceiling][item], draws);
        }
      }
    }
    boolean[] failed = new boolean[TRIALS];
    double[] overruns = new double[strayings.length];
    for (int ceiling = 0; ceiling < strayings.length; ceiling++) {
      double slack = ceilings.get(ceiling).slack(chosen).doubleValue();
      int count = 0;
      for (int trial = 0; trial < TRIALS; trial++) {
        boolean over = strayings[ceiling][trial] > slack;
        failed[trial] |= over;
        count += over ? 1 : 0;
      }
      overruns[ceiling] = (double) count / TRIALS;
    }
    return new Outcome(
        overruns,
        Arrays.stream(strayings)
            .mapToDouble(trials -> Arrays.stream(trials).sum() / TRIALS)
            .toArray(),
        shareKept(failed));
  }

  /** The share of the trials that did not fail. */
  public static double shareKept(boolean[] failed) {
    int kept = 0;
    for (boolean trial : failed) {
      kept += trial ? 0 : 1;
    }
    return (double) kept / failed.length;
  }

  /** Says how a plan falls short of the confidence, if it does. */
  Optional<String> objection(List<Budget> ceilings, boolean[] chosen) {
    double kept = simulate(ceilings, chosen).kept();
    return kept >= confidence
        ? Optional.empty()
        : Optional.of(
            "the plan keeps its budgets in %s%% of the trials, and the confidence is %s%%"
                .formatted(Words.number(100 * kept), Words.number(100 * confidence)));
  }

  private static void add(double[] sums, double exposure, double[] draws) {
    if (exposure != 0) {
      for (int trial = 0; trial < sums.length; trial++) {
        sums[trial] += exposure * draws[trial];
      }
    }
  }

  private @Nullable Triangle triangle(int project, Range range) {
    BigDecimal estimate = items.projects().outlay(project);
    BigDecimal below = estimate.subtract(Objects.requireNonNullElse(range.low, estimate));
    BigDecimal above = Objects.requireNonNullElse(range.high, estimate).subtract(estimate);
    if (below.signum() == 0 && above.signum() == 0) {
      return null;
    }
    if (below.signum() < 0 || above.signum() < 0 || estimate.signum() == 0) {
      throw new InputException(
          "%s costs %s, with a range from %s to %s; give a cost above 0 that lies within its range"
              .formatted(
                  items.projects().quoted(project),
                  Amounts.plain(estimate),
                  Amounts.plain(estimate.subtract(below)),
                  Amounts.plain(estimate.add(above))));
    }
    return new Triangle(
        below.doubleValue() / estimate.doubleValue(), above.doubleValue() / estimate.doubleValue());
  }
}
