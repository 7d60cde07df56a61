package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Kernel;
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

  private final Kernel kernel;
  private final Layout layout;

  /** The sites that differ from the solution before the kick. */
  private final Changes opened = new Changes();

  private final Changes closed = new Changes();
  private boolean kicking;

  /** Work space for one kernel. */
  public SwapSearch(Kernel kernel) {
    this.kernel = kernel;
    layout = new Layout(kernel);
  }

  /** Improves the sites in place: a descent, then so many kicks, each kept unless it ends worse. */
  public void improve(int[] sites, int kicks, RandomGenerator random, BooleanSupplier timeIsUp) {
    if (!layout.load(sites, timeIsUp)) {
      return;
    }
    settle(timeIsUp);
    for (int kick = 0; kick < kicks && !timeIsUp.getAsBoolean(); kick++) {
      kick(random, timeIsUp);
    }
    if (kicks > 0) {
      settle(timeIsUp);
    }
    layout.copyTo(sites);
    if (layout.hasDrifted() && layout.load(sites, timeIsUp)) {
      settle(timeIsUp);
      layout.copyTo(sites);
    }
  }

  /** Descends until a pass over all sites finds nothing; the stale list alone can miss a swap. */
  private void settle(BooleanSupplier timeIsUp) {
    Score before;
    do {
      before = layout.score();
      for (int site = 0; site < kernel.size(); site++) {
        layout.markStale(site);
      }
      descend(timeIsUp);
    } while (layout.score().beats(before, layout.noise()));
  }

  private void descend(BooleanSupplier timeIsUp) {
    while (!timeIsUp.getAsBoolean()) {
      int site = bestStaleSite();
      if (site == Layout.NONE) {
        // A site far from the last change is not stale, and may still pay.
        site = layout.greatestGain();
      }
      if (site == Layout.NONE || !layout.pays(site)) {
        return;
      }
      int partner = layout.partner();
      Score before = layout.score();
      swap(site, partner);
      // Prices can drift, and a swap that did not pay must not start a cycle.
      if (!layout.score().beats(before, layout.noise() / 2)) {
        swap(partner, site);
        return;
      }
    }
  }

  private int bestStaleSite() {
    int best = Layout.NONE;
    Score bestChange = Score.ZERO;
    int improving = 0;
    for (int place = layout.staleCount - 1; place >= 0 && improving < CHOICES; place--) {
      int site = layout.stale[place];
      if (layout.open[site] || layout.held[site] || !layout.pays(site)) {
        layout.dropStale(place);
        continue;
      }
      improving++;
      if (layout.change().beats(bestChange)) {
        bestChange = layout.change();
        best = site;
      }
    }
    return best;
  }

  /** Forces one site in or out, lets the others adjust while it is held, and then lets it go. */
  private void kick(RandomGenerator random, BooleanSupplier timeIsUp) {
    int client = random.nextInt(kernel.clients());
    int place = random.nextInt(layout.reach(client) + 1);
    int site = kernel.list(client, place + 1).sites()[place];
    if (layout.held[site]) {
      return;
    }
    Score before = layout.score();
    kicking = true;
    boolean moved = layout.open[site] ? forceOut(site, client, random) : forceIn(site, random);
    if (moved) {
      layout.hold(site, true);
      descend(timeIsUp);
      layout.hold(site, false);
      // A lone swap would only be undone by the descent, at the same price as undoing it here.
      if (opened.size > 1 || !before.beats(layout.score())) {
        markSurroundings(site);
        descend(timeIsUp);
      }
    }
    kicking = false;
    if (before.beats(layout.score(), layout.noise())) {
      undo();
    }
    opened.size = 0;
    closed.size = 0;
  }

  private boolean forceIn(int site, RandomGenerator random) {
    layout.pays(site);
    if (layout.partner() == Layout.NONE) {
      return false;
    }
    swap(site, random.nextInt(4) == 0 ? layout.cheapestToClose() : layout.partner());
    return true;
  }

  private boolean forceOut(int site, int client, RandomGenerator random) {
    int near = random.nextBoolean() ? client : random.nextInt(kernel.clients());
    int place = random.nextInt(layout.reach(near) + 1);
    int substitute = kernel.list(near, place + 1).sites()[place];
    if (layout.open[substitute]) {
      return false;
    }
    swap(substitute, site);
    return true;
  }

  private void markSurroundings(int site) {
    layout.markStale(site);
    for (int index = 0; index < closed.size; index++) {
      layout.markStale(closed.sites[index]);
    }
  }

  private void swap(int opening, int closing) {
    layout.swap(opening, closing);
    if (kicking && !closed.remove(opening)) {
      opened.add(opening);
    }
    if (kicking && !opened.remove(closing)) {
      closed.add(closing);
    }
  }

  private void undo() {
    for (int index = opened.size - 1; index >= 0; index--) {
      layout.swap(closed.sites[index], opened.sites[index]);
    }
    while (layout.staleCount > 0) {
      layout.dropStale(layout.staleCount - 1);
    }
  }

  /** A small set of sites. */
  private static final class Changes {
    private int[] sites = new int[16];
    private int size;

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
