package io.forager.pmedian.internal.standard;

import io.forager.pmedian.internal.bound.Claim;
import io.forager.pmedian.internal.bound.FullBound;
import io.forager.pmedian.internal.bound.Proof;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.swap.ScanSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The order of work without capacities: a sketch by swaps, then rounds of bounding, evolving and
 * branching until both halves of the proof stand. Where lists over all sites would be slow, the
 * rounds run on a core of sites that pricing renews. Every choice of effort counts work, never
 * time.
 */
public final class SiteSearch implements Optimiser {
  /** Up to this many list entries, lists over all sites are as quick as a pool. */
  private static final double QUICK_ENTRIES = 3e5;

  /** Past this many, a core gives a good plan and bound long before all sites would. */
  private static final double SLOW_ENTRIES = 8e5;

  /** Lists take about 30 bytes for each entry counted, so this is some 180 MB. */
  private static final double MOST_ENTRIES = 6e6;

  /** On quick lists the first plan is kicked in so many turns, before any bound is begun. */
  private static final int FIRST_KICKINGS = 3;

  /** Blocks of steps on a bound in the first round. They double in each of the next two. */
  private static final int FIRST_BLOCKS = 5;

  private static final int MOST_BLOCKS = 20;

  /** A round on a core renews it so many times, with so many blocks of steps on each. */
  private static final int CORES_PER_ROUND = 4;

  private static final int BLOCKS_PER_CORE = 4;

  /** A round of cores that closes less than this share of the gap is no progress. */
  private static final double WORTHWHILE = 0.2;

  /** List entries that the first round of branching may visit. */
  private static final long BRANCHING_WORK = 150_000_000;

  /**
   * With so few facilities a proof is within reach, and branching gets twice the work each round.
   */
  private static final int FEW_FACILITIES = 60;

  /** A large cover is rarely proven by branching, and gets only one part in so many of the work. */
  private static final int TOKEN_BRANCHING = 8;

  private static final long MOST_BRANCHING_WORK = 16 * BRANCHING_WORK;

  /** A fall in shortfall or cost by this share counts as progress. */
  private static final double PROGRESS = 1e-4;

  private final Incumbent incumbent;
  private final Instance instance;
  private final RandomGenerator random;
  private final Pools pools;
  private final Descents descents;
  private final Proof ofShortfall;
  private final Proof ofCost;
  private final CoverSearch covers;
  private final Archive archive = new Archive();

  /** Every site that a better plan could open, once lists over them are affordable. */
  private @Nullable Candidates exhaustive;

  private int[] core = {};
  private int epoch;
  private int blocks = FIRST_BLOCKS;
  private long branchingWork = BRANCHING_WORK;

  /** Searches for an incumbent whose problem has no capacities. */
  public SiteSearch(Incumbent incumbent, RandomGenerator random) {
    this.incumbent = incumbent;
    this.random = random;
    instance = incumbent.instance();
    pools = new Pools(instance, random);
    descents = new Descents(incumbent, pools, random);
    ofShortfall = new Proof(incumbent, Claim::leastShortfall);
    ofCost = new Proof(incumbent, Claim::leastCost);
    covers = new CoverSearch(incumbent, random);
  }

  @Override
  public Incumbent incumbent() {
    return incumbent;
  }

  @Override
  public void begin(int[] start) {
    incumbent.search().spend(1);
    Seeding.offerFirst(incumbent, start, random);
    if (!incumbent.hasPlan() || incumbent.shouldStop()) {
      return;
    }
    // Pricing renews the core of a cover poorly, so that takes all sites whenever they fit.
    boolean quick =
        pools.entries(incumbent) <= (instance.countsDistance() ? QUICK_ENTRIES : MOST_ENTRIES);
    if (ScanSearch.suits(instance)) {
      descents.scan();
    } else if (!quick) {
      descents.sketch();
    }
    if (!incumbent.shouldStop() && (quick || pools.entries(incumbent) <= SLOW_ENTRIES)) {
      exhaustive = new Candidates(instance, instance.allowedSites(), openCount());
      if (!covers.needsNoDescent()) {
        descents.descend(exhaustive, 0);
      }
      if (exhaustive.prepare(incumbent)) {
        covers.begin(exhaustive);
      }
      for (int turn = 0; turn < FIRST_KICKINGS && quick && instance.countsDistance(); turn++) {
        descents.descend(exhaustive, 1 + openCount() / 2);
      }
    }
  }

  @Override
  public boolean round() {
    Score before = incumbent.score();
    boolean boundRose = false;
    if (exhaustive == null) {
      boundRose = searchCores(true);
    } else {
      searchAll(exhaustive);
    }
    epoch++;
    Score after = incumbent.score();
    return boundRose
        || after.shortfall() < before.shortfall()
        || after.beats(before, PROGRESS * before.cost());
  }

  /** Raises the bounds for a round, and leaves the plan much as it is. */
  public void bound() {
    if (exhaustive == null) {
      searchCores(false);
      return;
    }
    for (Proof proof : openProofs()) {
      proof.root(exhaustive, true);
      proof.raise(blocks);
    }
  }

  private void searchAll(Candidates candidates) {
    List<Proof> proofs = openProofs();
    List<RootBound> roots = new ArrayList<>();
    for (Proof proof : proofs) {
      RootBound root = proof.root(candidates, true);
      roots.add(root);
      raise(proof, root);
    }
    improve(roots.get(epoch % roots.size()));
    for (Proof proof : proofs) {
      if (isOpen(proof)) {
        // A plan that has just outdated its bound is often the optimum, and needs only a new one.
        if (proof.isOutdated()) {
          proof.root(candidates, true);
          proof.raise(blocks);
        }
        boolean hopeless = !instance.countsDistance() && candidates.entries() > QUICK_ENTRIES;
        proof.branch(
            hopeless ? branchingWork / TOKEN_BRANCHING : branchingWork, epoch + 1 >= PATIENCE);
      }
    }
    blocks = Math.min(MOST_BLOCKS, 2 * blocks);
    if (openCount() <= FEW_FACILITIES && instance.countsDistance()) {
      branchingWork = Math.min(MOST_BRANCHING_WORK, 2 * branchingWork);
    }
  }

  /** In the first epoch it descends from the relaxed solution after 1, 2 and 4 blocks. */
  private void raise(Proof proof, RootBound root) {
    int done = 0;
    for (int next = 1; epoch == 0 && next <= blocks && !root.hasStalled(); next *= 2) {
      proof.raise(next - done);
      done = next;
      if (instance.countsDistance() || root.hasStalled()) {
        descents.descend(root.candidates(), root.choice().round(0, random), 0);
      }
    }
    proof.raise(blocks - done);
  }

  /**
   * One round on cores, which says whether it raised the bound by much or left the cores behind.
   */
  private boolean searchCores(boolean improves) {
    List<Proof> proofs = openProofs();
    Proof proof = proofs.get(epoch % proofs.size());
    double gap = gap(proof);
    core = Pools.union(core, pools.around(incumbent.best(), Descents.POOL_PER_SITE, 1));
    RootBound root = null;
    FullBound full = null;
    for (int renewal = 0; renewal < CORES_PER_ROUND && !incumbent.shouldStop(); renewal++) {
      Candidates candidates =
          new Candidates(instance, Pools.union(core, incumbent.best().sites()), openCount());
      if (!candidates.prepare(incumbent)) {
        return false;
      }
      root = proof.root(candidates, false);
      proof.raise(BLOCKS_PER_CORE);
      descents.descend(candidates, root.choice().round(0, random), 0);
      full = proof.priceAll(pools.amongAllowed());
      core = pools.nextCore(root, full, openCount());
    }
    if (root == null || full == null) {
      return false;
    }
    if (improves) {
      improve(root);
      descents.refine();
    }
    boolean rose = gap(proof) < (1 - WORTHWHILE) * gap;
    boolean onlyCost = proof == ofCost && proofs.size() == 1 && !proof.isOutdated();
    return leaveCores(onlyCost ? full.survivors() : instance.allowedSites(), rose) || rose;
  }

  /** Moves to lists over these sites if they are short, or if they fit and cores no longer help. */
  private boolean leaveCores(int[] survivors, boolean coresHelp) {
    double entries = pools.entries(incumbent) * survivors.length / instance.allowedSites().length;
    if (entries > (coresHelp ? SLOW_ENTRIES : MOST_ENTRIES) || incumbent.shouldStop()) {
      return false;
    }
    Candidates candidates =
        new Candidates(instance, Pools.union(survivors, incumbent.best().sites()), openCount());
    exhaustive = candidates.prepare(incumbent) ? candidates : null;
    return true;
  }

  private void improve(RootBound root) {
    if (instance.facilities() == 1) {
      // Every plan is one swap away.
      descents.descend(root.candidates(), 0);
      return;
    }
    Score before = incumbent.score();
    covers.improve(root.candidates(), 1 + epoch);
    if (!incumbent.shouldStop() && !incumbent.hasLeastShortfall() && !instance.hasFreeCount()) {
      new Elites(incumbent, root, epoch, random)
          .evolveByCover(covers.coverage(root.candidates()), archive);
    }
    if (incumbent.score().beats(before) && instance.countsDistance()) {
      descents.descend(root.candidates(), 0);
    }
    if (!incumbent.shouldStop() && (instance.countsDistance() || !covers.suffices())) {
      new Elites(incumbent, root, epoch, random).evolveBySwaps();
    }
  }

  private List<Proof> openProofs() {
    List<Proof> open = Stream.of(ofShortfall, ofCost).filter(this::isOpen).toList();
    return open.isEmpty() ? List.of(ofCost) : open;
  }

  private boolean isOpen(Proof proof) {
    return proof == ofShortfall
        ? !incumbent.hasLeastShortfall()
        : !incumbent.hasLeastCost() && !incumbent.fallsShort();
  }

  private double gap(Proof proof) {
    return proof == ofShortfall
        ? (double) (incumbent.rivalShortfall() - incumbent.shortfallBound())
        : incumbent.score().cost() - incumbent.costBound();
  }

  private int openCount() {
    return incumbent.best().sites().length;
  }
}
