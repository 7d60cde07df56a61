package io.forager.core.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares a budget among attempts of CMA-ES and L-SHADE. It reads no clock, so a run with one seed
 * and one budget always asks for the same candidates.
 *
 * <p>CMA-ES goes first, since it is soonest at the bottom of a smooth valley, but with choices or
 * switches it only refines what L-SHADE found. From then on the method that is behind its share has
 * the next attempt. Restarts of CMA-ES alternate between a doubled population and a small one with
 * short steps, as in Hansen's BIPOP-CMA-ES (2009).
 */
public final class Portfolio {
  /** The first step, as a share of the width: three of them span the box from its middle. */
  private static final double WIDE_STEP = 0.2;

  /** The first step from a caller's start, which is taken to be near something good. */
  private static final double STARTED_STEP = 0.05;

  /** L-SHADE's share. It wins on separable and rugged functions about as often as it loses. */
  private static final double EVOLUTION_SHARE = 0.5;

  /** With fewer evaluations for each gene, L-SHADE does not get far enough to be of use. */
  private static final long LEAST_EVOLUTION_PER_GENE = 200;

  /** With more, a second attempt is worth more than a longer one. */
  private static final long MOST_EVOLUTION_PER_GENE = 10_000;

  /** Without a budget, plans reach this far for each gene, or as far again as the run has come. */
  private static final long FIRST_ROUND_PER_GENE = 2000;

  /** The share of an attempt of L-SHADE over which its epsilon level falls. */
  private static final double EPSILON_SHARE = 0.25;

  /** The generations for each gene over which the level of CMA-ES falls. */
  private static final int EPSILON_GENERATIONS_PER_GENE = 30;

  /**
   * The first attempt starts within this share of the box, about its middle, and so meets no bound
   * early.
   */
  private static final double FIRST_SPREAD = 0.4;

  /** By how much each large restart grows the population, and how far in all. */
  private static final double GROWTH = 3;

  private static final double MOST_GROWTH = 243;

  /** The evaluations that small restarts get for each one of the large. */
  private static final double SMALL_SHARE = 0.3;

  private final Box box;
  private final Mix mix;
  private final long budget;
  private final RandomGenerator random;
  private double @Nullable [] start;
  private @Nullable Strategy attempt;
  private Turn turn = Turn.LARGE;
  private final long[] spentOn = new long[Turn.values().length];
  private List<Candidate> generation = List.of();
  private @Nullable Candidate best;
  private long spent;
  private int largeAttempts;

  /** The methods to use. */
  public enum Mix {
    CMA_ES,
    L_SHADE,
    BOTH
  }

  private enum Turn {
    LARGE,
    SMALL,
    EVOLUTION
  }

  /** Plans for a budget of evaluations; {@code Long.MAX_VALUE} if it is unknown. */
  public Portfolio(Box box, Mix mix, long budget, RandomGenerator random) {
    this.box = box;
    this.mix = mix;
    this.budget = budget;
    this.random = random;
  }

  /** Has the next attempt begin at this genome. */
  public void startAt(double[] genome) {
    start = genome;
  }

  /** The next generation, to be scored before {@link #tell}. */
  public List<Candidate> ask() {
    if (attempt == null) {
      turn = nextTurn();
      attempt = turn == Turn.EVOLUTION ? evolution() : adaptation();
      start = null;
    }
    generation = attempt.ask();
    spent += generation.size();
    spentOn[turn.ordinal()] += generation.size();
    return generation;
  }

  /** Learns from the scores. */
  public void tell() {
    for (Candidate candidate : generation) {
      best = best == null || candidate.compare(best, 0) < 0 ? candidate : best;
    }
    Objects.requireNonNull(attempt).tell();
    if (attempt.hasEnded()) {
      attempt = null;
      if (mix == Mix.BOTH && largeAttempts == 0 && best != null) {
        start = best.position;
      }
    }
  }

  private Turn nextTurn() {
    if (mix == Mix.L_SHADE || (mix == Mix.BOTH && favoursEvolution())) {
      return Turn.EVOLUTION;
    }
    return largeAttempts > 1
            && spentOn[Turn.SMALL.ordinal()] < SMALL_SHARE * spentOn[Turn.LARGE.ordinal()]
        ? Turn.SMALL
        : Turn.LARGE;
  }

  private boolean favoursEvolution() {
    if (spent == 0) {
      return IntStream.range(0, box.size())
          .anyMatch(gene -> box.isChoice(gene) || box.isSwitch(gene));
    }
    return evolutionBudget() >= LEAST_EVOLUTION_PER_GENE * box.size()
        && spentOn[Turn.EVOLUTION.ordinal()] < EVOLUTION_SHARE * spent;
  }

  private long evolutionBudget() {
    long owed = (long) (EVOLUTION_SHARE * (spent + ahead())) - spentOn[Turn.EVOLUTION.ordinal()];
    return mix == Mix.L_SHADE
        ? ahead()
        : Math.min(Math.min(owed, ahead()), MOST_EVOLUTION_PER_GENE * box.size());
  }

  /** The evaluations that can be planned for. */
  private long ahead() {
    return budget == Long.MAX_VALUE
        ? Math.max(spent, FIRST_ROUND_PER_GENE * box.size())
        : Math.max(1, budget - spent);
  }

  private Strategy evolution() {
    // A first attempt that cannot have its least budget takes all there is.
    long evaluations =
        Math.max(evolutionBudget(), Math.min(ahead(), LEAST_EVOLUTION_PER_GENE * box.size()));
    return new LShade(
        box, start, evaluations, new EpsilonLevel(EPSILON_SHARE * evaluations), random);
  }

  private Strategy adaptation() {
    double growth = Math.min(MOST_GROWTH, Math.pow(GROWTH, largeAttempts));
    double step = start == null ? WIDE_STEP : STARTED_STEP;
    if (turn == Turn.SMALL) {
      growth = Math.pow(growth / 2, Math.pow(random.nextDouble(), 2));
      step *= Math.pow(0.01, random.nextDouble());
    } else {
      largeAttempts++;
    }
    int population = (int) (growth * CmaEs.usualPopulation(box.size()));
    double record = best != null && best.violation == 0 ? best.cost : Double.POSITIVE_INFINITY;
    double horizon =
        Math.min((double) EPSILON_GENERATIONS_PER_GENE * box.size() * population, ahead() / 4.0);
    return new CmaEs(
        box,
        start == null ? randomStart() : start,
        step,
        population,
        new EpsilonLevel(horizon),
        record,
        random);
  }

  private double[] randomStart() {
    double spread = spent == 0 ? FIRST_SPREAD : 1;
    double[] position = new double[box.size()];
    Arrays.setAll(
        position,
        gene -> box.lower[gene] + box.width(gene) * (0.5 + spread * (random.nextDouble() - 0.5)));
    return position;
  }
}
