package io.forager.networkdesign.internal.design;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.internal.work.ScratchPool;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * The default design search: rough descents from many starts, a few at once, and a thorough one
 * from each new best design.
 *
 * @param <S> the solution that the search is offered
 */
public final class MultiStart<S> {
  private static final int BATCH = 4;
  private static final int MOST_STARTS = 40;

  /** Origins times links, summed over the starts of a search that has no limit. */
  private static final double EFFORT = 400_000;

  private static final double GAP = 1e-10;

  private final DesignSpace space;
  private final Search<S> search;
  private final Function<double[], S> wrapper;
  private final ParallelLoop loop;
  private final ScratchPool<Appraiser> appraisers;
  private final Appraiser first;
  private double[] best;

  /** A search that offers its designs through a wrapper. */
  public MultiStart(DesignSpace space, Search<S> search, Function<double[], S> wrapper) {
    this.space = space;
    this.search = search;
    this.wrapper = wrapper;
    loop = search.parallelLoop();
    appraisers = new ScratchPool<>(() -> new Appraiser(space, search::timeIsUp));
    first = new Appraiser(space, search::timeIsUp);
    best = space.lower;
  }

  /**
   * Searches from a design, until the search's limits or, with none, for an effort that suits the
   * size.
   */
  public void run(double[] start) {
    long began = System.nanoTime();
    best = space.fitted(start);
    double value = first.coldValue(best, GAP);
    if (Double.isNaN(value)) {
      return;
    }
    search.spend(1);
    search.offer(wrapper.apply(best), value);
    // The checker solves one more equilibrium from cold, to a tighter gap.
    search.reserve(Duration.ofNanos(2 * (System.nanoTime() - began)));
    if (search.shouldStop()) {
      return;
    }
    SystemBound.of(space, search::timeIsUp).ifPresent(search::offerBound);
    double work = (double) space.network.origins.size() * space.network.links();
    long starts =
        search.isLimited()
            ? Long.MAX_VALUE
            : (long) Math.min(MOST_STARTS, Math.max(1, EFFORT / work));
    for (long made = 0; made < starts && search.nextIteration(); made += BATCH) {
      double before = search.bestObjective();
      descend(LongStream.range(made, made + BATCH).mapToObj(this::startingDesign).toList(), false);
      if ((made == 0 || search.bestObjective() < before * (1 - 1e-8)) && !search.shouldStop()) {
        descend(List.of(best), true);
      }
    }
  }

  /**
   * Starts are in turn near the best design, anywhere, anywhere with links left out, and the best
   * with some links redrawn.
   */
  private double[] startingDesign(long number) {
    if (number == 0) {
      return best;
    }
    RandomGenerator random = search.random(number, 0);
    int kind = (int) (number % BATCH);
    double share = random.nextDouble(0.1, 0.7);
    double[] upper = space.usefulUpper(search.bestObjective());
    double[] design = new double[space.size()];
    for (int at = 0; at < design.length; at++) {
      double width = upper[at] - space.lower[at];
      double anywhere = space.lower[at] + width * random.nextDouble();
      boolean picked = random.nextDouble() < share;
      design[at] =
          switch (kind) {
            case 0 -> best[at] + 0.2 * share * width * random.nextGaussian();
            case 1 -> anywhere;
            case 2 -> picked ? anywhere : space.lower[at];
            default -> picked ? (random.nextBoolean() ? anywhere : space.lower[at]) : best[at];
          };
    }
    return design;
  }

  /** Each descent has its share of the evaluations left beforehand, so threads change nothing. */
  private void descend(List<double[]> starts, boolean thorough) {
    long left = search.evaluationsLeft();
    double[] upper = space.usefulUpper(search.bestObjective());
    int count = starts.size();
    Descent[] descents = new Descent[count];
    loop.run(
        count,
        slot -> {
          Appraiser appraiser = appraisers.borrow();
          long allowance = left / count + (slot < left % count ? 1 : 0);
          descents[slot] =
              new Descent(space, appraiser, first.routes(), starts.get(slot), upper, allowance);
          descents[slot].run(thorough);
          appraisers.giveBack(appraiser);
        });
    for (Descent descent : descents) {
      search.spend(descent.evaluations);
      if (search.offer(wrapper.apply(descent.best), descent.bestValue)) {
        best = descent.best;
      }
    }
  }
}
