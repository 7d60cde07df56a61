package io.forager.lotsizing.internal.search;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Frees some of the best plan's set-ups at a time, and lets a small MIP decide them and all
 * quantities (Helber and Sahling, 2010).
 */
final class FixAndOptimise {
  private static final int AT_ONCE = 2;
  private static final int FREED_SETUPS = 70;
  private static final long NODES = 400;
  private static final double SHARE_OF_TIME = 0.15;

  /**
   * The doubtful set grows by one factor while the MIP settles it, and else shrinks by the other.
   */
  private static final double GROWTH = 1.3;

  private static final double SHRINKING = 0.85;

  /** Added to each doubt, so that any set-up has a chance. */
  private static final double LEAST_DOUBT = 0.02;

  private final Incumbent<?> incumbent;
  private final Instance instance;
  private final Models models;
  private final Guide guide;
  private final Effort effort;
  private final ParallelLoop loop;
  private final RandomGenerator random;
  private final Neighbourhoods neighbourhoods;
  private double doubtfulSetups = FREED_SETUPS;

  FixAndOptimise(Incumbent<?> incumbent, Models models, Guide guide) {
    this.incumbent = incumbent;
    this.models = models;
    this.guide = guide;
    effort =
        new Effort(
            NODES,
            SHARE_OF_TIME,
            guide.exactNetwork() == null ? Effort.Focus.BRIEF_FROM_PLAN : Effort.Focus.BRIEF);
    instance = incumbent.instance();
    loop = incumbent.search().parallelLoop();
    random = incumbent.search().random(0, 0);
    neighbourhoods = new Neighbourhoods(instance, FREED_SETUPS, random);
  }

  /** Solves two neighbourhoods, each an evaluation, and says whether either gave a better plan. */
  boolean step() {
    Plan best = incumbent.best().orElseThrow();
    Optional<ToDoubleFunction<Lot>> doubts = guide.doubts(best);
    int count = (int) incumbent.search().spend(AT_ONCE);
    List<Fixing> fixings =
        IntStream.range(0, count)
            .mapToObj(
                slot ->
                    Fixing.around(
                        best,
                        slot == 0 && doubts.isPresent()
                            ? doubtful(doubts.get())
                            : neighbourhoods.next()))
            .toList();
    Models.Answer[] answers = new Models.Answer[count];
    double cost = incumbent.search().bestObjective();
    loop.run(count, slot -> answers[slot] = models.solve(fixings.get(slot), cost, effort));
    doubtfulSetups *= answers[0].nodes() < NODES ? GROWTH : SHRINKING;
    boolean improved = false;
    for (Models.Answer answer : answers) {
      improved |= answer.offerTo(incumbent);
    }
    return improved;
  }

  private Fixing.Freed doubtful(ToDoubleFunction<Lot> doubts) {
    List<Lot> lots = new ArrayList<>();
    for (int product = 0; product < instance.products(); product++) {
      for (int resource : instance.resourcesOf(product)) {
        for (int period = 0; period < instance.periods(); period++) {
          lots.add(new Lot(product, resource, period));
        }
      }
    }
    double[] keys =
        lots.stream()
            .mapToDouble(lot -> -(doubts.applyAsDouble(lot) + LEAST_DOUBT) * random.nextDouble())
            .toArray();
    Set<Lot> freed =
        Arrays.stream(KeyedSort.lowest(keys, (int) Math.min(keys.length, doubtfulSetups)))
            .mapToObj(lots::get)
            .collect(Collectors.toSet());
    return (product, resource, period) -> freed.contains(new Lot(product, resource, period));
  }
}
