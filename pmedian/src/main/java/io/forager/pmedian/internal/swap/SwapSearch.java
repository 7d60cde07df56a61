package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Kernel;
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
  }

  /** Descends until a pass over all sites finds nothing; the stale list alone can miss a swap. */
  private void settle(BooleanSupplier timeIsUp) {
    double before;
    do {
      before = layout.cost();
      for (int site = 0; site < kernel.size(); site++) {
        layout.markStale(site);
      }
      descend(timeIsUp);
    } while (layout.cost() < before - layout.noise());
  }

  private void descend(BooleanSupplier timeIsUp) {
    while (!timeIsUp.getAsBoolean()) {
      int site = bestStaleSite();
      if (site == Layout.NONE) {
        site = greatestGain();
      }
      if (site == Layout.NONE || layout.bestSaving(site) <= layout.noise()) {
        return;
      }
      int partner = layout.partner();
      double before = layout.cost();
      swap(site, partner);
      // Beside huge penalties the prices can drift; a swap that did not pay must not start a cycle.
      if (layout.cost() >= before - layout.noise() / 2) {
        swap(partner, site);
        return;
      }
    }
  }

  private int bestStaleSite() {
    int best = Layout.NONE;
    double noise = layout.noise();
    double bestSaving = noise;
    int improving = 0;
    for (int place = layout.staleCount - 1; place >= 0 && improving < CHOICES; place--) {
      int site = layout.stale[place];
      double saving = layout.open[site] || layout.held[site] ? 0 : layout.bestSaving(site);
      if (saving <= noise) {
        layout.dropStale(place);
        continue;
      }
      improving++;
      if (saving > bestSaving) {
        bestSaving = saving;
        best = site;
      }
    }
    return best;
  }

  /** A site far from the last change pays only if it gains more than the least loss anywhere. */
  private int greatestGain() {
    int cheapest = layout.cheapestToClose();
    double greatest = cheapest == Layout.NONE ? Double.POSITIVE_INFINITY : layout.loss[cheapest];
    int best = Layout.NONE;
    double[] gain = layout.gain;
    for (int site = 0; site < kernel.size(); site++) {
      if (gain[site] > greatest && !layout.open[site] && !layout.held[site]) {
        greatest = gain[site];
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
    double before = layout.cost();
    kicking = true;
    boolean moved = layout.open[site] ? forceOut(site, client, random) : forceIn(site, random);
    if (moved) {
      layout.hold(site, true);
      descend(timeIsUp);
      layout.hold(site, false);
      // A lone swap would only be undone by the descent, at the same price as undoing it here.
      if (opened.size > 1 || layout.cost() <= before) {
        markSurroundings(site);
        descend(timeIsUp);
      }
    }
    kicking = false;
    if (layout.cost() > before + layout.noise()) {
      undo();
    }
    opened.size = 0;
    closed.size = 0;
  }

  private boolean forceIn(int site, RandomGenerator random) {
    if (layout.bestSaving(site) == Double.NEGATIVE_INFINITY) {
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
