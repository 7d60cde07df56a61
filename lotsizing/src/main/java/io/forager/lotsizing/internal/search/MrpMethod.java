package io.forager.lotsizing.internal.search;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.engine.AntColony;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.internal.work.ScratchPool;
import io.forager.lotsizing.internal.bound.EchelonPricing;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.mrp.Annealing;
import io.forager.lotsizing.internal.mrp.Snapshot;
import io.forager.lotsizing.internal.mrp.SupplyGraph;
import io.forager.lotsizing.internal.mrp.Walker;
import io.forager.lotsizing.internal.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For problems that the network does not hold whole: prices echelon stock for a bound, and anneals
 * schedules. A small problem gets a colony, each of whose ants is annealed. A large one has time
 * for only one schedule, on which the threads work together.
 */
final class MrpMethod implements Method {
  /** Beyond this many lots, one long annealing beats several short ones. */
  private static final int MOST_LOTS_FOR_ANTS = 3000;

  /**
   * A tiny problem that gets to the rounds has withstood a quick proof, so SCIP's turns on it are
   * long. It gets this many colonies in a round, which together still take less time.
   */
  private static final int TINY_COLONIES = 6;

  private static final int ANTS = 2;
  private static final int WALKERS = 4;
  private static final double EVAPORATION = 0.4;
  private static final double FIRST_PHEROMONE = 0.15;
  private static final double LEAST_PHEROMONE = 0.02;

  /** First temperatures as shares of a usual set-up: for a fresh pattern, and for a good one. */
  private static final double RANDOM_HEAT = 0.3;

  private static final double GUIDED_HEAT = 0.15;

  /** With less work than this for each lot, a hot walk would not find its way back. */
  private static final double AMPLE_WORK = 3000;

  /**
   * The work for each lot: to make a first plan fit, and in the first round. It doubles, to a
   * limit.
   */
  private static final double MENDING_WORK = 100;

  private static final double FIRST_WORK = 300;
  private static final double FIRST_SHARED_WORK = 30;
  private static final int DOUBLINGS = 6;

  /** Blocks of pricing before the first ant, and in each round. */
  private static final int FIRST_BLOCKS = 2;

  private static final int BLOCKS_PER_ROUND = 6;

  /** Random streams and colonies of this method begin here, apart from those of the others. */
  private static final long FIRST_STREAM = 1L << 20;

  private static final int MOST_FAULTS = 5;

  private final Incumbent<?> incumbent;
  private final Search<?> search;
  private final Instance instance;
  private final boolean pheromone;
  private final SupplyGraph graph;
  private final boolean hasAnts;

  private final ScratchPool<Walker> walkers;
  private final ParallelLoop loop;
  private @Nullable EchelonPricing pricing;
  private @Nullable Snapshot best;
  private @Nullable Plan adopted;
  private long stream = FIRST_STREAM;

  MrpMethod(Incumbent<?> incumbent, boolean pheromone) {
    this.incumbent = incumbent;
    this.pheromone = pheromone;
    search = incumbent.search();
    instance = incumbent.instance();
    graph = new SupplyGraph(instance);
    hasAnts = graph.lots() <= MOST_LOTS_FOR_ANTS;

    walkers = new ScratchPool<>(() -> new Walker(graph));
    loop = search.parallelLoop();
  }

  /** Starts from the caller's plan and from lot-for-lot, and moves work until one of them fits. */
  void findFirstPlan() {
    search.spend(1);
    repairSuggestion();
    Snapshot lotForLot = withWalker(walker -> walker.plan(lot -> false));
    consider(hasAnts ? mended(lotForLot) : lotForLot);
  }

  @Override
  public void start() {
    repairSuggestion();
    price(FIRST_BLOCKS);
    if (!search.shouldStop()) {
      search.spend(1);
      BitSet open = trail().priced(() -> 1);
      consider(mended(withWalker(walker -> walker.plan(open::get))));
    }
  }

  @Override
  public void round(int round) {
    repairSuggestion();
    price(BLOCKS_PER_ROUND);
    incumbent.best().filter(plan -> !plan.equals(adopted)).ifPresent(this::adopt);
    if (search.shouldStop()) {
      return;
    }
    if (hasAnts) {
      for (long left = colonies(); left > 0 && !search.shouldStop(); left--) {
        runColony(work(FIRST_WORK, round));
      }
    } else {
      search.spend(1);
      long work = work(FIRST_SHARED_WORK, round);
      consider(
          together(
              Objects.requireNonNull(best),
              annealing -> annealing.run(heat(GUIDED_HEAT, work), work, random())));
    }
  }

  /** Makes the caller's plan, or a relaxation's, keep every rule. */
  private void repairSuggestion() {
    incumbent
        .takeSuggestion()
        .ifPresent(plan -> consider(mended(withWalker(walker -> walker.adopt(plan)))));
  }

  private Snapshot mended(Snapshot schedule) {
    return schedule.fits()
        ? schedule
        : together(schedule, annealing -> annealing.mend(work(MENDING_WORK, 0), random()));
  }

  /** Leaves most evaluations to the other methods. */
  private long colonies() {
    long affordable = search.evaluationsLeft() / (TINY_COLONIES * ANTS);
    return Network.arcs(instance) <= MipMethod.TINY_ARCS
        ? Math.max(1, Math.min(TINY_COLONIES, affordable))
        : 1;
  }

  private void runColony(long work) {
    int guided = pheromone && best != null && best.fits() ? ANTS - 1 : 0;
    Run<LotTrail.Pattern> run =
        AntColony.builder(trail())
            .ants(guided, ANTS - guided)
            .iterations(1)
            .initialPheromone(FIRST_PHEROMONE)
            .evaporation(EVAPORATION)
            .pheromoneBounds(LEAST_PHEROMONE, 1)
            .deposit(AntColony.Depositors.ITERATION_BEST, cost -> EVAPORATION)
            .localSearch((pattern, random, timeIsUp) -> anneal(pattern, work, random))
            .build()
            .start(
                Objective.minimise(LotTrail.Pattern::rank),
                List.of(LotTrail.Pattern.of(best)),
                search,
                stream++);
    while (run.step()) {
      run.best().map(pattern -> pattern.schedule).ifPresent(this::consider);
    }
  }

  private void anneal(LotTrail.Pattern pattern, long work, RandomGenerator random) {
    double heat = heat(pattern.guided ? GUIDED_HEAT : RANDOM_HEAT, work);
    pattern.schedule =
        withWalker(
            walker ->
                new Annealing(
                        List.of(walker),
                        walker.plan(pattern.open::get),
                        (count, task) -> task.accept(0),
                        search::timeIsUp)
                    .run(heat, work, random));
  }

  private Snapshot together(Snapshot start, Function<Annealing, Snapshot> job) {
    List<Walker> crew = Stream.generate(walkers::borrow).limit(hasAnts ? 1 : WALKERS).toList();
    Snapshot result = job.apply(new Annealing(crew, start, loop, search::timeIsUp));
    crew.forEach(walkers::giveBack);
    return result;
  }

  private Snapshot withWalker(Function<Walker, Snapshot> job) {
    Walker walker = walkers.borrow();
    Snapshot result = job.apply(walker);
    walkers.giveBack(walker);
    return result;
  }

  private void adopt(Plan plan) {
    adopted = plan;
    consider(withWalker(walker -> walker.adopt(plan)));
  }

  /** Offers a schedule that is the best so far, or notes where it breaks rules. */
  private void consider(Snapshot schedule) {
    if (best != null && !schedule.beats(best)) {
      return;
    }
    best = schedule;
    Plan plan = schedule.plan(graph);
    if (schedule.fits() && incumbent.offer(plan)) {
      adopted = plan;
    } else if (incumbent.best().isEmpty()) {
      incumbent.noteNearestMiss(
          new Ledger(plan).verdict().violations().stream().limit(MOST_FAULTS).toList());
    }
  }

  /** Leaves most evaluations to the plans. */
  private void price(long blocks) {
    long allowed = Math.min(blocks, search.evaluationsLeft() / (2 * ANTS));
    for (long block = 0;
        block < allowed && !search.shouldStop() && !pricing().hasStalled();
        block++) {
      pricing().raise(incumbent);
    }
  }

  /** It is set up only after the first plan, which does not need it. */
  private EchelonPricing pricing() {
    if (pricing == null) {
      pricing = new EchelonPricing(instance);
    }
    return pricing;
  }

  private LotTrail trail() {
    return new LotTrail(instance, graph, pricing().prices());
  }

  private double heat(double most, long work) {
    return most * Math.min(1, Math.sqrt(work / AMPLE_WORK / Math.max(1, graph.lots())));
  }

  private long work(double forEachLot, int round) {
    return (long) (forEachLot * graph.lots()) << Math.min(round, DOUBLINGS);
  }

  private RandomGenerator random() {
    return search.random(stream++, 0);
  }
}
