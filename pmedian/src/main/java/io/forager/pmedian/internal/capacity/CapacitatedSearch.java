package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.bound.Claim;
import io.forager.pmedian.internal.bound.Proof;
import io.forager.pmedian.internal.bound.RoomBound;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.standard.Optimiser;
import io.forager.pmedian.internal.standard.Pools;
import io.forager.pmedian.internal.standard.Seeding;
import io.forager.pmedian.internal.standard.SiteSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The order of work with capacities. It starts from the best sites without them, whose bounds hold
 * here too. Each round then raises the bound that packs every site, improves the plan region by
 * region, and branches. Clients may always be left out on the way, so there is always a plan.
 */
public final class CapacitatedSearch implements Optimiser {
  /** The first round tries so many regions for each open site; each later one twice as many. */
  private static final int REGIONS_PER_SITE = 8;

  private static final int DOUBLINGS = 6;

  /** Without a limit the rounds stop growing sooner, so that the search ends in fair time. */
  private static final int UNLIMITED_DOUBLINGS = 2;

  /** Lists for the bound take about 30 bytes for each entry counted. */
  private static final double MOST_ENTRIES = 5e6;

  /**
   * The bound gets this share of the work that the regions have had, and a little to start with.
   */
  private static final double BOUND_SHARE = 0.6;

  private static final double FIRST_BOUND_WORK = 1.5e8;

  /** A client in a region, and a list entry in a block of steps, cost about so much work. */
  private static final double WORK_PER_CLIENT = 2_000;

  private static final double WORK_PER_ENTRY = 600;

  /** Where distance is free all sites look alike, and each step must pack so many times as many. */
  private static final double COVER_PACKING = 4;

  private static final int MOST_BLOCKS = 12;

  /** List entries that the first round of branching may visit. */
  private static final long BRANCHING_WORK = 100_000_000;

  /** Up to this many list entries a proof is within reach, and branching grows with the rounds. */
  private static final double PROVABLE_ENTRIES = 2e4;

  private static final double ROUNDING_NOISE = 0.3;

  /** A fall in cost by this share counts as progress. */
  private static final double PROGRESS = 1e-3;

  private final Incumbent incumbent;
  private final Instance instance;
  private final RandomGenerator random;
  private final RegionSearch regions;
  private final Proof ofShortfall;
  private final Proof ofCost;
  private @Nullable SiteSearch unlimited;
  private @Nullable Candidates candidates;
  private double entries;
  private double boundWork = FIRST_BOUND_WORK;
  private int epoch;

  /** Searches for an incumbent whose stakes allow gaps. */
  public CapacitatedSearch(Incumbent incumbent, RandomGenerator random) {
    this.incumbent = incumbent;
    this.random = random;
    instance = incumbent.instance();
    regions = new RegionSearch(incumbent, random);
    ofShortfall = new Proof(incumbent, Claim::leastShortfall);
    ofCost = new Proof(incumbent, Claim::leastCost);
  }

  @Override
  public Incumbent incumbent() {
    return incumbent;
  }

  @Override
  public void begin(int[] start) {
    Incumbent relaxed =
        new Incumbent(
            instance.with(instance.sites().unlimited()),
            incumbent.search(),
            incumbent::timeIsUp,
            this::borrowBounds);
    if (start.length == 0) {
      regions.fill(withRoomForAll(start));
    } else {
      regions.allocate(withRoomForAll(start));
    }
    if (incumbent.shouldStop()) {
      return;
    }
    unlimited = new SiteSearch(relaxed, random);
    unlimited.begin(start);
    allocateAround(relaxed);
    RoomBound.offerTo(incumbent);
    entries = incumbent.hasPlan() ? new Pools(instance, random).entries(incumbent) : 0;
  }

  @Override
  public boolean round() {
    Score before = incumbent.score();
    int doublings =
        Math.min(epoch, incumbent.search().isLimited() ? DOUBLINGS : UNLIMITED_DOUBLINGS);
    int open = incumbent.best().sites().length;
    long count = ((long) REGIONS_PER_SITE * open) << doublings;
    if (epoch == 0 || entries > MOST_ENTRIES) {
      helpfulWithoutCapacities().ifPresent(SiteSearch::bound);
    }
    relax().ifPresent(suggested -> regions.improve(suggested, count / 2));

    regions.improve(regions.best(), count);
    RoomBound.offerTo(incumbent);
    boundWork += BOUND_SHARE * WORK_PER_CLIENT * count * Kicks.typicalClients(instance, open);
    if (entries <= PROVABLE_ENTRIES) {
      openProofs().forEach(proof -> branch(proof, BRANCHING_WORK << doublings));
    } else if (epoch == 0) {
      helpfulWithoutCapacities()
          .ifPresent(
              search -> {
                search.round();
                allocateAround(search.incumbent());
              });
    }
    epoch++;
    return incumbent.score().beats(before, PROGRESS * before.cost());
  }

  /**
   * On a large map the search without capacities is much the quicker, while it has more to find.
   */
  private Optional<SiteSearch> helpfulWithoutCapacities() {
    return Optional.ofNullable(unlimited)
        .filter(search -> entries > PROVABLE_ENTRIES && search.incumbent().hasPlan())
        .filter(search -> !incumbent.shouldStop() && !search.incumbent().shouldStop());
  }

  /** Raises the bounds as far as their work goes, and allocates the sites that one suggests. */
  private Optional<Patch> relax() {
    RootBound root = null;
    for (Proof proof : openProofs()) {
      root = raise(proof).orElse(root);
    }
    // On a large map a fresh start would take too long to catch up with the best plan.
    boolean worthwhile = entries <= PROVABLE_ENTRIES || (epoch == 0 && instance.countsDistance());
    if (root == null || !worthwhile || incumbent.shouldStop()) {
      return Optional.empty();
    }
    int[] sites = root.choice().round(epoch == 0 ? 0 : ROUNDING_NOISE, random);
    return root.hasStalled() || entries <= PROVABLE_ENTRIES
        ? Optional.of(regions.allocate(withRoomForAll(root.candidates().original(sites))))
        : Optional.empty();
  }

  private Optional<RootBound> raise(Proof proof) {
    double perBlock = WORK_PER_ENTRY * entries * (instance.countsDistance() ? 1 : COVER_PACKING);
    int blocks =
        entries <= PROVABLE_ENTRIES
            ? MOST_BLOCKS
            : (int) Math.min(MOST_BLOCKS, boundWork / perBlock);
    if (blocks == 0 || entries > MOST_ENTRIES || incumbent.shouldStop()) {
      return Optional.empty();
    }
    boundWork = Math.max(0, boundWork - blocks * perBlock);
    if (candidates == null) {
      candidates =
          new Candidates(instance, instance.allowedSites(), incumbent.best().sites().length);
    }
    if (!candidates.prepare(incumbent)) {
      return Optional.empty();
    }
    RootBound root = proof.root(candidates, true);
    proof.raise(blocks);
    return Optional.of(root);
  }

  private void branch(Proof proof, long work) {
    if (proof.isOutdated()) {
      raise(proof);
    }
    proof.branch(work, true);
  }

  private List<Proof> openProofs() {
    List<Proof> open = new ArrayList<>();
    if (!incumbent.hasLeastShortfall()) {
      open.add(ofShortfall);
    }
    if (!incumbent.hasLeastCost() && !incumbent.fallsShort()) {
      open.add(ofCost);
    }
    return open;
  }

  private void allocateAround(Incumbent relaxed) {
    if (relaxed.hasPlan() && !incumbent.shouldStop()) {
      regions.allocate(withRoomForAll(relaxed.best().sites()));
      borrowBounds(relaxed);
    }
  }

  /** These sites, made as many as must open or, if that is free, enough to hold the load. */
  private int[] withRoomForAll(int[] given) {
    if (!instance.hasFreeCount()) {
      return Seeding.spread(incumbent, given, instance.facilities(), random);
    }
    int[] allowed = instance.allowedSites();
    double load = instance.question().share() * Arrays.stream(instance.clients().loads()).sum();
    IntToDoubleFunction room = site -> Math.min(load, instance.room(site));
    int[] kept =
        Arrays.stream(Pools.union(given, instance.requiredSites()))
            .filter(site -> !instance.sites().forbidden()[site])
            .toArray();
    double lacking = load - Arrays.stream(kept).mapToDouble(room).sum();
    double typical = Arrays.stream(allowed).mapToDouble(room).average().orElseThrow();
    double count = kept.length + (lacking > 0 ? Math.ceil(lacking / typical) : 0);
    return Seeding.spread(
        incumbent, kept, (int) Math.max(1, Math.min(allowed.length, count)), random);
  }

  /** Capacities only take plans away, so what no plan can do without them none can do with them. */
  private void borrowBounds(Incumbent relaxed) {
    if (incumbent.hasPlan()) {
      incumbent.offerShortfallBound(relaxed.shortfallBound());
      if (incumbent.rivalShortfall() <= relaxed.rivalShortfall()) {
        incumbent.offerCostBound(relaxed.costBound());
      }
    }
  }
}
