package io.forager.lotsizing.internal.search;

import io.forager.core.Search;
import io.forager.core.engine.AntColony;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.work.ScratchPool;
import io.forager.lotsizing.internal.bound.Pricing;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.quantity.Quantities;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the core's ant colony on set-up patterns, with annealing as every ant's local search. */
final class Colony {
  private static final double RANDOM_HEAT = 0.4;
  private static final double GUIDED_HEAT = 0.2;
  private static final double COOLING = 12;

  /** With less work than this for each source, a hot walk would not find its way back. */
  private static final double AMPLE_WORK = 5e5;

  private static final double EVAPORATION = 0.4;
  private static final double ROUNDING = 1e-9;

  private final Incumbent<?> incumbent;
  private final Network network;
  private final Pricing pricing;
  private final ScratchPool<Annealer> annealers;
  private @Nullable Candidate best;
  private int runs;

  Colony(Incumbent<?> incumbent, Network network, Pricing pricing) {
    this.incumbent = incumbent;
    this.network = network;
    this.pricing = pricing;
    annealers = new ScratchPool<>(() -> new Annealer(network));
  }

  /** Whether a pattern was found that fits the capacities. */
  boolean hasFit() {
    return best != null && best.overtime == 0;
  }

  /** The best pattern, as the start of a model with the features that the network leaves out. */
  Fixing hint() {
    Candidate known = best;
    return known == null
        ? Fixing.NONE
        : (product, resource, period) -> {
          Source source = network.products()[product].setupAt(resource, period);
          return source != null && known.open[source.id()] ? Fixing.State.OPEN : Fixing.State.FREE;
        };
  }

  /**
   * Runs some iterations, with so much work for each ant. The best plan lays the first pheromone.
   */
  void run(int guidedAnts, int randomAnts, int iterations, long work) {
    Search<?> search = incumbent.search();
    double[] prices = pricing.prices();
    double overtimePrice = 3 * pricing.typicalPrice() + 1.2 * Arrays.stream(prices).max().orElse(0);
    if (Network.isExactFor(incumbent.instance())) {
      incumbent
          .best()
          .filter(
              plan ->
                  !hasFit()
                      || search.bestObjective() < Objects.requireNonNull(best).cost * (1 - 1e-7))
          .ifPresent(plan -> adopt(plan, prices));
    }
    Run<Candidate> run =
        AntColony.builder(new SetupTrail(network, pricing, search::timeIsUp))
            .ants(guidedAnts, randomAnts)
            .iterations(iterations)
            .initialPheromone(0.15)
            .evaporation(EVAPORATION)
            .pheromoneBounds(0.02, 1)
            .deposit(AntColony.Depositors.ITERATION_BEST, cost -> EVAPORATION)
            .localSearch(
                (candidate, random, timeIsUp) -> anneal(candidate, work, overtimePrice, random))
            .build()
            .start(
                Objective.minimise(Candidate::rank),
                best == null ? List.of() : List.of(best),
                search,
                runs++);
    while (run.step()) {
      if (run.improved() && (best == null || run.bestObjective() < best.rank())) {
        best = run.best().orElseThrow();
        report(best);
      }
    }
  }

  /**
   * Rounding to whole units must not gain from the checker's tolerance, or it could beat a bound.
   */
  private void offer(Plan plan) {
    if (!incumbent.instance().wholeUnits() || new Ledger(plan).fitsWithin(ROUNDING)) {
      incumbent.suggest(plan);
    } else {
      incumbent.suggestForRepair(plan);
    }
  }

  private void adopt(Plan plan, double[] prices) {
    best = new Candidate(network.pattern(plan), prices);
    best.cost = incumbent.search().bestObjective();
    best.overtime = 0;
  }

  private void anneal(
      Candidate candidate, long work, double overtimePrice, RandomGenerator random) {
    if (incumbent.search().timeIsUp()) {
      return;
    }
    double setup =
        Arrays.stream(network.sources())
            .filter(source -> candidate.open[source.id()])
            .mapToDouble(
                source ->
                    source.fixedCost()
                        + source.setup().amount()
                            * (source.setup().resource() == Network.FREE
                                ? 0
                                : candidate.prices[source.setup().resource()]
                                    + 0.1 * pricing.typicalPrice()))
            .average()
            .orElse(0);
    double hot =
        setup
            * (candidate.guided ? GUIDED_HEAT : RANDOM_HEAT)
            * Math.min(1, Math.sqrt(work / AMPLE_WORK / network.sources().length));
    Annealer annealer = annealers.borrow();
    annealer.improve(
        candidate,
        new Annealer.Schedule(hot, hot / COOLING, work, overtimePrice),
        random,
        incumbent.search()::timeIsUp);
    annealers.giveBack(annealer);
  }

  /**
   * Turns a pattern into a plan, which is done even when time is up, or notes where it does not
   * fit.
   */
  private void report(Candidate candidate) {
    Annealer annealer = annealers.borrow();
    Quantities quantities = annealer.quantities();
    if (quantities.load(candidate.open, candidate.prices, candidate.overtimePrice, () -> false)) {
      if (quantities.overtime() == 0) {
        offer(quantities.plan());
      } else {
        incumbent.noteNearestMiss(
            IntStream.range(0, candidate.prices.length)
                .filter(
                    resource -> network.isPlantTime(resource) && quantities.overtime(resource) > 0)
                .limit(5)
                .mapToObj(
                    resource ->
                        incumbent
                                .instance()
                                .names()
                                .resourceIn(
                                    network.resourceOf(resource), network.periodOf(resource))
                            + " lacks "
                            + Words.number(quantities.overtime(resource), 6)
                            + " of capacity")
                .toList());
      }
    }
    annealers.giveBack(annealer);
  }
}
