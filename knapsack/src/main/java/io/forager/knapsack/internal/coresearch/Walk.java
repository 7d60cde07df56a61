package io.forager.knapsack.internal.coresearch;

import io.forager.knapsack.internal.model.Attempt;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A walk from plan to plan, each the best that branching finds among some freed choices. Now and
 * then a pick is banned and the plan may get a little worse, as in annealing, so the walk does not
 * stick.
 *
 * <p>Where choices draw on few budgets each, as a programme's do, it mostly frees those within a
 * window of a few budgets. Branching fills so few almost exactly.
 */
final class Walk {
  private static final long ALL_BUDGETS = -1;
  private static final long NODES = 1000;

  /** The numbers of budgets in a window; the last stands for all. */
  private static final int[] WIDTHS = {2, 3, 4, 5, Long.SIZE};

  /**
   * So many choices are tried in making a window, and no more than so many looked at in filling it.
   */
  private static final int WINDOW_TRIES = 50;

  private static final int MOST_SCANNED = 20_000;

  /**
   * The noise in a choice's loss when the least are freed lies between these shares of the gap to
   * the bound. Little suits large problems, and much suits small ones.
   */
  private static final double LEAST_NOISE = 0.005;

  private static final double MOST_NOISE = 0.2;

  /** The mean of what a step with a ban may lose, as a share of that gap. */
  private static final double TEMPERATURE = 0.3;

  private final Attempt attempt;
  private final Choices choices;
  private final Prices prices;

  /** By choice, a bit for each budget that it draws on. Beyond 64, budgets share their bits. */
  private final long[] footprints;

  /** One for each width. */
  private final List<Neighbourhood> neighbourhoods;

  private int[] picks = {};
  private long profit;
  private long bestKnown = Long.MIN_VALUE;

  Walk(Attempt attempt, Choices choices, Prices prices) {
    this.attempt = attempt;
    this.choices = choices;
    this.prices = prices;
    neighbourhoods =
        Stream.generate(() -> new Neighbourhood(attempt, choices, NODES))
            .limit(WIDTHS.length)
            .toList();
    footprints = new long[choices.size()];
    Arrays.setAll(
        footprints,
        choice ->
            Arrays.stream(choices.uses.rows()[choice])
                .filter(row -> row < choices.budgets)
                .mapToLong(row -> 1L << row)
                .reduce(0, (first, second) -> first | second));
  }

  /** Whether any choice draws on so few budgets that windows can be made. */
  boolean hasWindows() {
    return Arrays.stream(footprints)
        .anyMatch(
            budgets ->
                budgets != 0 && Long.bitCount(budgets) <= Math.min(WIDTHS[0], choices.budgets - 1));
  }

  /** Takes one step. The attempt must have a set. */
  void step(RandomGenerator random) {
    double gap = prices.bound - attempt.lacking(choices.baseProfit);
    // The walk returns to the best set when that is news, or when it has strayed by the whole gap.
    if (attempt.bestProfit() > bestKnown || profit < attempt.bestProfit() - gap) {
      picks = choices.picksOf(attempt.best().orElseThrow());
      profit = choices.profit(picks);
    }
    int kind = random.nextInt(WIDTHS.length);
    int[] candidates = candidates(gap, random);
    long window = window(candidates, WIDTHS[kind], random);
    Neighbourhood neighbourhood =
        neighbourhoods.get(window == ALL_BUDGETS ? WIDTHS.length - 1 : kind);
    int[] within =
        Arrays.stream(candidates).filter(choice -> (changed(choice) & ~window) == 0).toArray();
    int[] freed = neighbourhood.lowest(within, noisyLosses(within, gap, random));
    boolean bans = freed.length > 0 && random.nextBoolean();
    int banned = bans ? picks[choices.groupOf[freed[random.nextInt(freed.length)]]] : Core.NO_BAN;
    long toBeat =
        bans ? profit - 1 - (long) (TEMPERATURE * gap * random.nextExponential()) : profit;
    neighbourhood
        .search(picks, freed, banned, toBeat)
        .ifPresent(
            found -> {
              picks = found;
              profit = choices.profit(found);
            });
    bestKnown = attempt.bestProfit();
  }

  /**
   * The choices, beside the picks, that a better plan could hold; a sample if they are very many.
   */
  private int[] candidates(double gap, RandomGenerator random) {
    int promising = prices.rivalsWithin(gap);
    IntStream rivals =
        promising <= MOST_SCANNED
            ? Arrays.stream(prices.rivals, 0, promising)
            : IntStream.concat(
                Arrays.stream(prices.rivals, 0, MOST_SCANNED / 2),
                random
                    .ints(MOST_SCANNED / 2, MOST_SCANNED / 2, promising)
                    .map(rank -> prices.rivals[rank]));
    return IntStream.concat(Arrays.stream(prices.favourites), rivals)
        .filter(choice -> picks[choices.groupOf[choice]] != choice)
        .toArray();
  }

  /**
   * Joins the budgets of random changes that overlap, up to a width; all bits if none is that
   * narrow.
   */
  private long window(int[] candidates, int width, RandomGenerator random) {
    long window = 0;
    for (int tries = 0;
        tries < WINDOW_TRIES && candidates.length > 0 && width < choices.budgets;
        tries++) {
      long budgets = changed(candidates[random.nextInt(candidates.length)]);
      if ((window == 0 || (window & budgets) != 0) && Long.bitCount(window | budgets) <= width) {
        window |= budgets;
      }
    }
    return window == 0 ? ALL_BUDGETS : window;
  }

  /** The budgets that may change if a choice takes its group's pick's place. */
  private long changed(int choice) {
    return footprints[choice] | footprints[picks[choices.groupOf[choice]]];
  }

  /** What each candidate loses against its group's pick, with noise. */
  private double[] noisyLosses(int[] candidates, double gap, RandomGenerator random) {
    double noise = gap * LEAST_NOISE * Math.pow(MOST_NOISE / LEAST_NOISE, random.nextDouble());
    double[] keys = new double[candidates.length];
    for (int at = 0; at < keys.length; at++) {
      keys[at] =
          prices.losses[candidates[at]]
              - prices.losses[picks[choices.groupOf[candidates[at]]]]
              + noise * random.nextDouble();
    }
    return keys;
  }
}
