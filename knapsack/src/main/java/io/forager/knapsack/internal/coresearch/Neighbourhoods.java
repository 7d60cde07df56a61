package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Attempt;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A walk from plan to plan, each the best that branching finds among some freed choices. Now and
 * then a pick is banned and the plan may get a little worse, as in annealing, so the walk does not
 * stick.
 *
 * <p>Where choices draw on few budgets each, as a programme's do, it mostly frees those within a
 * window of a few budgets. Branching fills so few almost exactly.
 */
final class Neighbourhoods {
  private static final long ALL_BUDGETS = -1;
  private static final int FIRST_SIZE = 30;
  private static final int SMALLEST_SIZE = 10;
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

  /** By width, how many choices to free: more while searches run to their end, and else fewer. */
  private final int[] sizes = new int[WIDTHS.length];

  private int[] picks = {};
  private long profit;
  private long bestKnown = Long.MIN_VALUE;

  Neighbourhoods(Attempt attempt, Choices choices, Prices prices) {
    this.attempt = attempt;
    this.choices = choices;
    this.prices = prices;
    Arrays.fill(sizes, FIRST_SIZE);
    footprints = new long[choices.size()];
    Arrays.setAll(
        footprints,
        choice ->
            Arrays.stream(choices.uses.rows()[choice])
                .filter(row -> row < choices.budgets)
                .mapToLong(row -> 1L << row)
                .reduce(0, (first, second) -> first | second));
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
    kind = window == ALL_BUDGETS ? WIDTHS.length - 1 : kind;
    int[] freed =
        leastLoss(
            Arrays.stream(candidates).filter(choice -> (changed(choice) & ~window) == 0).toArray(),
            sizes[kind],
            gap,
            random);
    boolean bans = freed.length > 0 && random.nextBoolean();
    int banned = bans ? picks[choices.groupOf[freed[random.nextInt(freed.length)]]] : Core.NO_BAN;
    long toBeat =
        bans ? profit - 1 - (long) (TEMPERATURE * gap * random.nextExponential()) : profit;
    Branching branching =
        new Branching(attempt, Core.around(choices, picks, freed, banned), toBeat);
    boolean ended = branching.search(NODES) != Branching.Outcome.CUT_SHORT;
    sizes[kind] =
        Math.max(SMALLEST_SIZE, Math.min(Branching.MOST_CHOICES, sizes[kind] + (ended ? 1 : -1)));
    branching
        .best()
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

  private int[] leastLoss(int[] candidates, int count, double gap, RandomGenerator random) {
    double noise = gap * LEAST_NOISE * Math.pow(MOST_NOISE / LEAST_NOISE, random.nextDouble());
    double[] keys = new double[candidates.length];
    for (int at = 0; at < keys.length; at++) {
      keys[at] =
          prices.losses[candidates[at]]
              - prices.losses[picks[choices.groupOf[candidates[at]]]]
              + noise * random.nextDouble();
    }
    return Arrays.stream(KeyedSort.lowest(keys, Math.min(keys.length, count)))
        .map(at -> candidates[at])
        .toArray();
  }
}
