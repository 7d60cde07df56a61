package io.forager.pmedian.internal.capacity;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.engine.SteadyState;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.bound.Goal;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Ranking;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.standard.Seeding;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Evolves annealed allocations on the steady-state engine, from the sites that the relaxation
 * favours.
 */
public final class CapacitatedSearch {
  private static final int POPULATION = 6;
  private static final int BATCH = 2;
  private static final int IDLE_EPOCHS = 3;
  private static final int MOST_BLOCKS = 12;
  private static final double MOST_ENTRIES = 5e6;
  private static final double RELOCATION_RATE = 0.6;

  /** A fall in cost by this share counts as progress. */
  private static final double PROGRESS = 1e-3;

  private final Scoreboard<?> board;
  private final Instance instance;
  private final Search<?> search;
  private final Terrain terrain;
  private final RandomGenerator random;
  private final ScratchPool<Annealer> annealers;
  private @Nullable RootBound relaxed;

  private CapacitatedSearch(Scoreboard<?> board) {
    this.board = board;
    instance = board.instance();
    search = board.search();
    terrain = new Terrain(instance);
    random = search.random(0, 0);
    annealers = new ScratchPool<>(() -> new Annealer(terrain));
  }

  /** Searches from these sites, of which there may be too few, too many or none. */
  public static void run(Scoreboard<?> board, int[] start) {
    Optional<String> impossible = CapacityProof.whyImpossible(board.instance());
    if (impossible.isPresent()) {
      board.search().warn(impossible.get());
      board.search().stop(StopReason.PROVEN);
      return;
    }
    new CapacitatedSearch(board).run(start);
    if (!board.hasPlan()) {
      board
          .search()
          .warn(
              "no way was found to fit every client whole into the capacities; allow more time,"
                  + " open more sites or raise capacities");
    }
  }

  private void run(int[] start) {
    Allocation first =
        Allocation.of(
            new Plan(instance, Seeding.spread(board, start, instance.facilities(), random), null));
    search.spend(1);
    anneal(first, random, search::timeIsUp);
    board.offer(first.toPlan(instance));
    Allocations encoding = new Allocations(terrain, this::drawSites);
    SteadyState<Allocation> engine =
        SteadyState.builder(encoding)
            .populationSize(POPULATION)
            .batchSize(BATCH)
            .distinct()
            .patience(20 + 2 * instance.facilities())
            .mutation(encoding::relocate, RELOCATION_RATE)
            .localSearch(this::anneal, 1)
            .build();
    for (int epoch = 0, lastGood = 0;
        !search.shouldStop() && (search.isLimited() || epoch - lastGood < IDLE_EPOCHS);
        epoch++) {
      Score before = board.score();
      relax();
      evolve(engine, epoch == 0 ? List.of(first) : List.of(), epoch);
      boolean better =
          board.hasPlan() && board.score().beats(before, PROGRESS * board.score().cost());
      lastGood = better ? epoch + 1 : lastGood;
    }
  }

  private void evolve(SteadyState<Allocation> engine, List<Allocation> starts, int epoch) {
    if (search.shouldStop()) {
      return;
    }
    Ranking ranking = new Ranking(instance, board.hasPlan() ? board.score().shortfall() : 0);
    Run<Allocation> run =
        engine.start(
            Objective.minimise(each -> terrain.rank(each, ranking)), starts, search, epoch);
    while (run.step()) {
      if (run.improved() && board.isBeatenBy(terrain.score(run.best().orElseThrow()))) {
        board.offer(run.best().orElseThrow().toPlan(instance));
      }
    }
  }

  /** Bounds the best plan, unless the last bound was made for one much like it. */
  private void relax() {
    double pairs = (double) instance.clientCount() * terrain.allowed.length;
    if (!board.hasPlan()
        || pairs / instance.facilities() > MOST_ENTRIES
        || (relaxed != null && !relaxed.isOutdated())) {
      return;
    }
    Kernel kernel = new Kernel(instance, terrain.allowed);
    if (!kernel.prepare(search)) {
      return;
    }
    // A bound on shortfall reads every list to its end.
    if (!board.hasLeastShortfall() && pairs <= MOST_ENTRIES) {
      raise(new RootBound(kernel, Goal.leastShortfall(board)));
    }
    relaxed = new RootBound(kernel, Goal.leastCost(board));
    raise(relaxed);
  }

  private void raise(RootBound root) {
    for (int block = 0;
        block < MOST_BLOCKS && !search.shouldStop() && !root.hasStalled();
        block++) {
      root.raise();
      root.offer();
    }
  }

  private int[] drawSites() {
    if (relaxed != null && random.nextInt(3) > 0) {
      return Arrays.stream(relaxed.choice().round(0.5, random))
          .map(site -> terrain.allowed[site])
          .toArray();
    }
    return Seeding.spread(board, new int[0], instance.facilities(), random);
  }

  private void anneal(Allocation allocation, RandomGenerator stream, BooleanSupplier timeIsUp) {
    Annealer annealer = annealers.borrow();
    annealer.improve(allocation, stream, timeIsUp);
    annealers.giveBack(annealer);
    Rehousing.mend(terrain, allocation, timeIsUp);
  }
}
