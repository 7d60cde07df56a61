package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Descends by swaps to a local optimum, and kicks it to find better ones. Not thread-safe. */
public final class SwapSearch {
  /**
   * A swap is the best of at most this many improving ones, so a step stays cheap on a large map.
   */
  private static final int CHOICES = 48;

  /** One site in so many that is forced in replaces the least useful site, however far away. */
  private static final int FAR_SWAP_ODDS = 4;

  /**
   * This share of the kicks carries a site from where it is needed little to where it would gain
   * much. The others force any site in or out.
   */
  private static final double TRANSFER_SHARE = 0.7;

  /** A transfer takes the best of so many sites to open, and of so many to close. */
  private static final int OPENING_DRAWS = 128;

  private static final int CLOSING_DRAWS = 20;
  private static final int NONE = SwapTable.NONE;

  private final Candidates candidates;
  private final SwapTable table;

  /** The sites that differ from the solution before the kick. */
  private final Changes opened = new Changes();

  private final Changes closed = new Changes();
  private boolean kicking;

  /** Work space for these candidates. */
  public SwapSearch(Candidates candidates) {
    this.candidates = candidates;
    table = new SwapTable(candidates);
  }

  /** Better sites: a descent from these, then so many kicks, each kept unless it ends worse. */
  public int[] improve(int[] sites, int kicks, RandomGenerator random, BooleanSupplier timeIsUp) {
    if (!table.load(sites, timeIsUp)) {
      return sites;
    }
    settle(timeIsUp);
    for (int kick = 0; kick < kicks && !timeIsUp.getAsBoolean(); kick++) {
      kick(random, timeIsUp);
    }
    if (kicks > 0) {
      settle(timeIsUp);
    }
    if (table.hasDrifted() && table.load(table.sites(), timeIsUp)) {
      settle(timeIsUp);
    }
    return table.sites();
  }

  /** Descends until a pass over all sites finds nothing; the stale list alone can miss a swap. */
  private void settle(BooleanSupplier timeIsUp) {
    Score before;
    do {
      before = table.score();
      for (int site = 0; site < candidates.size(); site++) {
        table.markStale(site);
      }
      descend(timeIsUp);
    } while (table.score().beats(before, table.noise()));
  }

  private void descend(BooleanSupplier timeIsUp) {
    while (!timeIsUp.getAsBoolean()) {
      int site = bestStaleSite();
      if (site == NONE) {
        // A site far from the last change is not stale, and may still pay.
        site = table.greatestGain();
      }
      if (site == NONE || !pays(site)) {
        return;
      }
      int opening = table.open[site] ? NONE : site;
      int closing = table.open[site] ? site : table.partner();
      Score before = table.score();
      swap(opening, closing);
      // Prices can drift, and a swap that did not pay must not start a cycle.
      if (!table.score().beats(before, table.noise() / 2)) {
        swap(closing, opening);
        return;
      }
    }
  }

  private boolean pays(int site) {
    return !table.held[site] && (table.open[site] ? table.paysToClose(site) : table.pays(site));
  }

  private int bestStaleSite() {
    int best = NONE;
    Score bestChange = Score.ZERO;
    int improving = 0;
    for (int place = table.staleCount - 1; place >= 0 && improving < CHOICES; place--) {
      int site = table.stale[place];
      if (!pays(site)) {
        table.dropStale(place);
        continue;
      }
      improving++;
      if (table.change().beats(bestChange)) {
        bestChange = table.change();
        best = site;
      }
    }
    return best;
  }

  /** Forces one site in or out, lets the others adjust while it is held, and then lets it go. */
  private void kick(RandomGenerator random, BooleanSupplier timeIsUp) {
    Score before = table.score();
    kicking = true;
    int site = random.nextDouble() < TRANSFER_SHARE ? transfer(random) : force(random);
    if (site != NONE) {
      table.hold(site, true);
      descend(timeIsUp);
      table.hold(site, false);
      // A lone swap would only be undone by the descent, at the same price as undoing it here.
      if (opened.size > 1 || closed.size > 1 || !before.beats(table.score())) {
        markSurroundings(site);
        descend(timeIsUp);
      }
    }
    kicking = false;
    if (before.beats(table.score(), table.noise())) {
      undo();
    }
    opened.size = 0;
    closed.size = 0;
  }

  /** Returns the site that opened, if any did. */
  private int transfer(RandomGenerator random) {
    int opening = table.drawGainful(OPENING_DRAWS, random);
    int closing = table.drawDispensable(CLOSING_DRAWS, random);
    if (opening == NONE || closing == NONE) {
      return NONE;
    }
    swap(opening, closing);
    return opening;
  }

  /** Returns the site beside some client that was forced in or out, if any was. */
  private int force(RandomGenerator random) {
    int client = random.nextInt(candidates.clients());
    int place = random.nextInt(table.reach(client) + 1);
    int site = candidates.list(client, place + 1).sites()[place];
    boolean moved =
        !table.held[site]
            && (table.open[site] ? forceOut(site, client, random) : forceIn(site, random));
    return moved ? site : NONE;
  }

  private boolean forceIn(int site, RandomGenerator random) {
    if (table.freeCount && random.nextBoolean()) {
      swap(site, NONE);
      return true;
    }
    table.pays(site);
    if (table.partner() == NONE && !table.freeCount) {
      return false;
    }
    swap(site, random.nextInt(FAR_SWAP_ODDS) == 0 ? table.cheapestToClose() : table.partner());
    return true;
  }

  private boolean forceOut(int site, int client, RandomGenerator random) {
    if (table.mayClose() && random.nextBoolean()) {
      swap(NONE, site);
      return true;
    }
    int near = random.nextBoolean() ? client : random.nextInt(candidates.clients());
    int place = random.nextInt(table.reach(near) + 1);
    int substitute = candidates.list(near, place + 1).sites()[place];
    if (table.open[substitute]) {
      return false;
    }
    swap(substitute, site);
    return true;
  }

  private void markSurroundings(int site) {
    table.markStale(site);
    for (int index = 0; index < closed.size; index++) {
      table.markStale(closed.sites[index]);
    }
  }

  private void swap(int opening, int closing) {
    table.swap(opening, closing);
    if (kicking && opening != NONE && !closed.remove(opening)) {
      opened.add(opening);
    }
    if (kicking && closing != NONE && !opened.remove(closing)) {
      closed.add(closing);
    }
  }

  private void undo() {
    for (int index = Math.max(opened.size, closed.size) - 1; index >= 0; index--) {
      table.swap(closed.get(index), opened.get(index));
    }
    while (table.staleCount > 0) {
      table.dropStale(table.staleCount - 1);
    }
  }

  /** A small set of sites. */
  private static final class Changes {
    private int[] sites = new int[16];
    private int size;

    int get(int index) {
      return index < size ? sites[index] : NONE;
    }

    void add(int site) {
      if (size == sites.length) {
        sites = Arrays.copyOf(sites, 2 * size);
      }
      sites[size++] = site;
    }

    boolean remove(int site) {
      for (int index = 0; index < size; index++) {
        if (sites[index] == site) {
          sites[index] = sites[--size];
          return true;
        }
      }
      return false;
    }
  }
}
