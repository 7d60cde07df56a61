package io.forager.lotsizing.internal.search;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.random.Draws;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Scoreboard;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Frees some of the best plan's set-ups at a time, and lets a small MIP decide them. */
final class FixAndOptimise {
  private static final int AT_ONCE = 2;
  private static final int FREED_SETUPS = 70;
  private static final Effort EFFORT = new Effort(400, 0.15, true);

  private final Scoreboard<?> board;
  private final Instance instance;
  private final Models models;
  private final ParallelLoop loop;
  private final RandomGenerator random;
  private int turn;
  private double doubtfulSetups = FREED_SETUPS;

  FixAndOptimise(Scoreboard<?> board, Models models) {
    this.board = board;
    this.models = models;
    instance = board.instance();
    loop = board.search().parallelLoop();
    random = board.search().random(0, 0);
  }

  /**
   * Solves two neighbourhoods, each an evaluation, and says whether either gave a better plan.
   *
   * @param doubts for each set-up, how far the relaxation is from the best plan; null if unknown
   */
  boolean step(double @Nullable [][][] doubts) {
    Plan best = board.best().orElseThrow();
    int count = (int) board.search().spend(AT_ONCE);
    List<Fixing> fixings =
        IntStream.range(0, count)
            .mapToObj(
                slot ->
                    Fixing.around(
                        best, slot == 0 && doubts != null ? doubtful(doubts) : neighbourhood()))
            .toList();
    Models.Answer[] answers = new Models.Answer[count];
    double cost = board.search().bestObjective();
    loop.run(count, slot -> answers[slot] = models.solve(fixings.get(slot), cost, EFFORT));
    // The doubtful set grows for as long as the MIP settles it.
    doubtfulSetups *= answers[0].nodes() < EFFORT.nodes() ? 1.3 : 0.85;
    boolean improved = false;
    for (Models.Answer answer : answers) {
      improved |= answer.offerTo(board);
    }
    return improved;
  }

  private Fixing.Freed doubtful(double[][][] doubts) {
    int places = instance.sites() * instance.periods();
    double[] keys =
        Arrays.stream(doubts)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .map(doubt -> -(doubt + 0.02) * random.nextDouble())
            .toArray();
    BitSet freed = new BitSet();
    Arrays.stream(KeyedSort.lowest(keys, (int) Math.min(keys.length, doubtfulSetups)))
        .forEach(freed::set);
    return (product, site, period) ->
        freed.get(product * places + site * instance.periods() + period);
  }

  /**
   * In turn a window of periods, a group of products and a pair of plants, each cut down to size.
   */
  private Fixing.Freed neighbourhood() {
    int kind = turn++ % (instance.plants().length > 2 ? 3 : 2);
    int plants = kind == 2 ? 2 : Math.min(instance.plants().length, 4);
    int periods =
        kind == 1
            ? instance.periods()
            : Math.min(
                instance.periods(), Math.max(4, FREED_SETUPS / plants / instance.products()));
    int products = Math.min(instance.products(), Math.max(2, FREED_SETUPS / plants / periods));
    int first =
        Math.max(
            0,
            Math.min(
                instance.periods() - periods, random.nextInt(instance.periods()) - periods / 2));
    BitSet chosenProducts = sample(IntStream.range(0, instance.products()).toArray(), products);
    BitSet chosenPlants = sample(instance.plants().clone(), plants);
    return (product, site, period) ->
        chosenProducts.get(product)
            && chosenPlants.get(site)
            && period >= first
            && period < first + periods;
  }

  private BitSet sample(int[] values, int count) {
    Draws.sample(values, values.length, count, random);
    BitSet chosen = new BitSet();
    Arrays.stream(values, 0, count).forEach(chosen::set);
    return chosen;
  }
}
