package io.forager.pmedian.internal.standard;

import io.forager.pmedian.internal.cover.ClientWeighting;
import io.forager.pmedian.internal.cover.CoverAnnealing;
import io.forager.pmedian.internal.cover.Coverage;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for sets of sites that leave out no more than they may, at less than the best cost. */
final class CoverSearch {
  /** List entries that the first epoch may visit. Each later one gets that many more. */
  private static final long WORK = 30_000_000;

  /** A small problem gets only this much work for each of its entries. */
  private static final long WORK_PER_ENTRY = 2_000;

  /** Pricing and checking a plan takes as long as visiting so many entries for each client. */
  private static final long PRICING_WORK = 200;

  /** Where it is the main search, its effort grows this many times as fast. */
  private static final int GROWTH = 8;

  private static final int MOST_EFFORT = 40;

  /** With at most this share of the clients unserved, a fixed number of sites may serve all. */
  private static final double FEW_UNSERVED = 0.02;

  /** Annealing visits each open site so often in the first epoch. */
  private static final int SWEEPS = 800;

  private final Incumbent incumbent;
  private final Instance instance;
  private final RandomGenerator random;
  private final boolean equalCosts;

  /** The weights that it has learnt stay useful for as long as the candidates are the same. */
  private @Nullable ClientWeighting weighting;

  private @Nullable Coverage known;

  CoverSearch(Incumbent incumbent, RandomGenerator random) {
    this.incumbent = incumbent;
    this.random = random;
    instance = incumbent.instance();
    equalCosts =
        Arrays.stream(instance.allowedSites())
                .filter(site -> !instance.sites().required()[site])
                .mapToDouble(site -> instance.sites().fixedCosts()[site])
                .distinct()
                .count()
            <= 1;
  }

  /** Whether swaps have nothing to add where distance is free: all their prices would tie. */
  boolean suffices() {
    return equalCosts;
  }

  /**
   * Whether {@link #begin} would undo a descent by swaps: it anneals, or aims at a given number.
   */
  boolean needsNoDescent() {
    if (!instance.hasFreeCount()) {
      return !instance.countsDistance() && instance.facilities() > 1;
    }
    return instance.reach().allowance() == 0
        && !incumbent.fallsShort()
        && incumbent.costToBeat() < incumbent.score().cost();
  }

  /** A first good cover, before any bound is known. */
  void begin(Candidates candidates) {
    if (instance.facilities() > 1 && !incumbent.hasLeastShortfall() && !incumbent.shouldStop()) {
      incumbent.search().spend(1);
      int[] start = candidates.own(incumbent.best().sites());
      int[] sites =
          new CoverAnnealing(coverage(candidates), random)
              .afresh(start, SWEEPS, incumbent::timeIsUp);
      incumbent.offer(new Plan(instance, candidates.original(sites)));
    }
    improve(candidates, 0);
  }

  /** Does nothing unless cover is what stands between the best plan and a better one. */
  void improve(Candidates candidates, int epoch) {
    boolean fewer = instance.hasFreeCount() && !instance.countsDistance();
    if (incumbent.shouldStop() || !(fewer || mayServeAll())) {
      return;
    }
    incumbent.search().spend(1);
    Coverage coverage = coverage(candidates);
    int effort = 1 + Math.min(fewer ? GROWTH * epoch : epoch, MOST_EFFORT);
    if (instance.reach().allowance() == 0) {
      coverAll(coverage, effort * Math.min(WORK, WORK_PER_ENTRY * coverage.entries()));
    } else if (fewer && equalCosts) {
      coverEnough(coverage, effort * SWEEPS);
    }
  }

  private boolean mayServeAll() {
    return instance.facilities() > 1
        && !incumbent.hasLeastShortfall()
        && incumbent.shortfallBound() == 0
        && incumbent.best().unserved().filter(instance::matters).count()
            <= FEW_UNSERVED * instance.clientCount();
  }

  Coverage coverage(Candidates candidates) {
    if (known == null || known.candidates() != candidates) {
      known = new Coverage(candidates);
      weighting = null;
    }
    return known;
  }

  private void coverAll(Coverage coverage, long work) {
    Candidates candidates = coverage.candidates();
    boolean free = instance.hasFreeCount();
    if (weighting == null) {
      weighting =
          new ClientWeighting(coverage, site -> free ? candidates.fixedCost(site) : 1, random);
      weighting.start(candidates.own(incumbent.best().sites()));
    }
    ClientWeighting search = weighting;
    long mostWork = search.work() + work;
    while (!incumbent.shouldStop()) {
      double budget = free ? incumbent.costCutoff() : instance.facilities();
      Optional<int[]> cover = search.findCover(budget, mostWork, incumbent::timeIsUp);
      if (cover.isEmpty()) {
        return;
      }
      int[] sites =
          candidates.original(free ? pared(search, candidates, cover.get()) : cover.get());
      int[] filled =
          free
              ? sites
              : IntStream.concat(Arrays.stream(sites), Arrays.stream(incumbent.best().sites()))
                  .distinct()
                  .limit(instance.facilities())
                  .toArray();
      if (!incumbent.offer(new Plan(instance, filled)) || !free) {
        return;
      }
    }
  }

  /** Takes the cheaper covers that come sooner than this one could be priced and checked. */
  private int[] pared(ClientWeighting search, Candidates candidates, int[] cover) {
    long mostWork = search.work() + PRICING_WORK * instance.clientCount();
    double leastSaving = incumbent.costToBeat() - incumbent.costCutoff();
    int[] cheapest = cover;
    while (search.work() < mostWork) {
      double budget = instance.openingCost(candidates.original(cheapest)) - leastSaving;
      Optional<int[]> cheaper = search.findCover(budget, mostWork, incumbent::timeIsUp);
      if (cheaper.isEmpty() || cheaper.get().length == 0) {
        break;
      }
      cheapest = cheaper.get();
    }
    return cheapest;
  }

  /** Drops a site and anneals the others, for as long as they then cover enough. */
  private void coverEnough(Coverage coverage, int sweeps) {
    Candidates candidates = coverage.candidates();
    boolean found = true;
    while (found && !incumbent.shouldStop()) {
      CoverAnnealing annealing = new CoverAnnealing(coverage, random);
      int[] fewer = annealing.withoutLeastUseful(candidates.own(incumbent.best().sites()));
      int[] sites = annealing.afresh(fewer, sweeps, incumbent::timeIsUp);
      found = incumbent.offer(new Plan(instance, candidates.original(sites)));
    }
  }
}
