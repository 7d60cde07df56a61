package io.forager.knapsack.internal.method;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
import io.forager.core.internal.check.Words;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Incumbent;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Items;
import io.forager.knapsack.internal.model.Risk;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Finds a plan that keeps its ceilings often enough in the simulation.
 *
 * <p>It asks that each budget's mean spending, and some standard deviations more, fit its ceiling.
 * The deviation is a square root, which its tangent at the last plan makes linear. Bisection seeks
 * the fewest deviations whose best plan passes, and the simulation alone judges that.
 */
final class Confidence {
  private static final int ROUNDS = 10;

  /** The step in deviations until one plan has passed and one has failed. */
  private static final double STEP = 0.5;

  /** Keeps the first guess finite. */
  private static final double SUREST = 1 - 1.0 / Risk.TRIALS;

  private static final MathContext SAFE_DIGITS = new MathContext(9);

  private final Incumbent incumbent;
  private final Search<?> search;
  private final Instance instance;
  private final Consumer<Attempt> method;

  private Confidence(Incumbent incumbent, Consumer<Attempt> method) {
    this.incumbent = incumbent;
    this.method = method;
    search = incumbent.search();
    instance = incumbent.instance();
  }

  static void run(Incumbent incumbent, Consumer<Attempt> method) {
    new Confidence(incumbent, method).run();
  }

  private void run() {
    Result<boolean[]> certain = solve(List.of(), ROUNDS / 2);
    if (!needsMargin(certain)
        && certain.stopReason() != StopReason.PROVEN
        && search.isLimited()
        && !search.shouldStop()) {
      // A better plan may yet need a margin, so some of the limit is kept back.
      certain = solve(List.of(), 2);
    }
    certain.warnings().forEach(search::warn);
    certain.bound().ifPresent(search::offerBound);
    boolean proven = certain.stopReason() == StopReason.PROVEN;
    if (needsMargin(certain)) {
      bisect(certain.solution());
      proven = proven && RiskEnumeration.complete(incumbent);
      if (!proven && incumbent.best().isEmpty()) {
        playSafe(certain.solution());
      }
      if (incumbent.best().isEmpty()) {
        search.warn(
            "no plan "
                + (proven ? "" : "was found that ")
                + "keeps the rules, and its budgets in "
                + Words.number(100 * instance.risk().confidence())
                + "% of the trials; ask for less confidence, or raise a ceiling");
      }
    }
    if (proven) {
      search.stop(StopReason.PROVEN);
    }
  }

  private void bisect(boolean[] first) {
    boolean[] last = first;
    double tooFew = Double.NaN;
    double enough = Double.NaN;
    double deviations = deviationsFor(instance.risk().confidence());
    for (int round = 0; round < ROUNDS && !search.shouldStop(); round++) {
      Result<boolean[]> result = solve(safeCeilings(last, deviations), ROUNDS - round);
      if (needsMargin(result)) {
        tooFew = deviations;
      } else {
        enough = deviations;
      }
      last = result.hasSolution() ? result.solution() : last;
      if (Double.isNaN(enough)) {
        deviations += STEP * (round + 1);
      } else {
        deviations = Double.isNaN(tooFew) ? enough - STEP : (tooFew + enough) / 2;
      }
    }
  }

  /**
   * One more solve, even if the time is up, with a margin that nearly always passes: it shares the
   * allowed overruns out among the ceilings, and adds a step.
   */
  private void playSafe(boolean[] last) {
    double ofEach = 1 - (1 - instance.risk().confidence()) / instance.ceilings().size();
    Result<boolean[]> result = solve(safeCeilings(last, deviationsFor(ofEach) + STEP), 1);
    if (result.hasSolution()) {
      offer(result.solution());
    }
  }

  /** How many standard deviations above its mean a normal sum stays below so often. */
  private static double deviationsFor(double share) {
    return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(Math.min(SUREST, share));
  }

  /** Whether a solve has a plan that fails the simulation. One that passes is offered. */
  private boolean needsMargin(Result<boolean[]> result) {
    return result.hasSolution() && !offer(result.solution());
  }

  /** Offers a set if it passes the simulation, and says whether it does. */
  private boolean offer(boolean[] chosen) {
    if (Arrays.equals(chosen, incumbent.best().orElse(null))) {
      return true;
    }
    long startNanos = System.nanoTime();
    boolean passes = instance.check(chosen).isFeasible();
    // The last solve is followed by a simulation, and so is the whole search.
    search.reserve(Duration.ofNanos(2 * (System.nanoTime() - startNanos)));
    if (passes) {
      incumbent.offer(chosen);
    }
    return passes;
  }

  private List<Budget> safeCeilings(boolean[] last, double deviations) {
    return instance.ceilings().stream()
        .flatMap(ceiling -> safeCeiling(ceiling, last, deviations).stream())
        .toList();
  }

  private Optional<Budget> safeCeiling(Budget ceiling, boolean[] last, double deviations) {
    Risk risk = instance.risk();
    Items items = instance.items();
    double[] exposures = risk.exposures(ceiling);
    double[] variances = new double[exposures.length];
    Arrays.setAll(
        variances,
        item -> exposures[item] * exposures[item] * risk.variance(items.projectOf(item)));
    double variance =
        IntStream.range(0, last.length)
            .filter(item -> last[item])
            .mapToDouble(item -> variances[item])
            .sum();
    double deviation =
        Math.sqrt(
            variance > 0
                ? variance
                : Arrays.stream(variances).filter(own -> own > 0).average().orElse(0));
    if (deviation == 0) {
      return Optional.empty();
    }
    Budget whole = ceiling.cumulative();
    List<BigDecimal> costs = whole.byItem(last.length);
    List<BigDecimal> safeCosts =
        IntStream.range(0, last.length)
            .mapToObj(
                item ->
                    shifted(
                        costs.get(item),
                        exposures[item] * risk.mean(items.projectOf(item))
                            + deviations * variances[item] / (2 * deviation)))
            .toList();
    return Optional.of(
        Budget.onMeasure(
            "likely spending on " + whole.name(),
            true,
            safeCosts,
            shifted(whole.amount(), -deviations * deviation / 2)));
  }

  private static BigDecimal shifted(BigDecimal amount, double change) {
    return change == 0
        ? amount
        : amount.add(BigDecimal.valueOf(change), SAFE_DIGITS).max(BigDecimal.ZERO);
  }

  /** Solves with costs taken as certain, on its share of what is left of the limits. */
  private Result<boolean[]> solve(List<Budget> further, int sharers) {
    SolveOptions.Builder own =
        SolveOptions.builder().seed(search.options().seed()).cancelWhen(search::timeIsUp);
    search
        .timeLeft()
        .ifPresent(left -> own.timeLimit(Duration.ofNanos(Math.max(1, left.toNanos() / sharers))));
    search.options().stagnation().ifPresent(own::stagnation);
    if (search.options().evaluationLimit().isPresent()) {
      own.evaluationLimit(Math.max(1, search.evaluationsLeft() / sharers));
    }
    Result<boolean[]> result =
        Methods.solve(instance.withoutConfidence().with(further), own.build(), method);
    search.spend(result.evaluations());
    return result;
  }
}
