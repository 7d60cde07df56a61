package io.forager.pmedian.internal.bound;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.pmedian.internal.model.Kernel;
import java.util.random.RandomGenerator;

/**
 * The half of a relaxation that picks sites: given what each is worth (rho, at most 0), it takes
 * the forced ones and the best of the free ones. It remembers enough to price forcing any site in
 * or out.
 */
public final class SiteChoice {
  static final byte FREE = 0;
  static final byte OPEN = 1;
  static final byte CLOSED = 2;

  final byte[] states;
  final double[] worth;

  private final int facilities;
  private final int[] chosenSites;
  private final double[] averages;
  private final double[] keys;
  private final int[] ids;
  private final double[] bestWorth;
  private double lastIn;
  private double firstOut;
  private double bestLastIn;
  private double bestFirstOut;

  SiteChoice(byte[] states, int facilities) {
    this.states = states;
    this.facilities = facilities;
    worth = new double[states.length];
    chosenSites = new int[facilities];
    averages = new double[states.length];
    keys = new double[states.length];
    ids = new int[states.length];
    bestWorth = new double[states.length];
  }

  static byte[] rootStates(Kernel kernel) {
    byte[] states = new byte[kernel.size()];
    for (int site = 0; site < states.length; site++) {
      states[site] = kernel.isRequired(site) ? OPEN : FREE;
    }
    return states;
  }

  /** How often lately a site was chosen: nearly its value in the linear relaxation. */
  public double average(int site) {
    return averages[site];
  }

  /** What opening a site adds to the best bound; negative, what closing it takes. */
  public double reducedCost(int site) {
    return bestWorth[site] - (bestWorth[site] > bestLastIn ? bestLastIn : bestFirstOut);
  }

  /** The sites chosen most often, after adding up to {@code noise} to each one's share. */
  public int[] round(double noise, RandomGenerator random) {
    double[] ranks = new double[states.length];
    for (int site = 0; site < ranks.length; site++) {
      double share = averages[site] * (1 + noise * random.nextGaussian());
      ranks[site] =
          states[site] == FREE
              ? -share
              : states[site] == OPEN ? -Double.MAX_VALUE : Double.MAX_VALUE;
    }
    return KeyedSort.lowest(ranks, facilities);
  }

  /** Chooses by the current worths, and returns their sum. */
  double choose() {
    // Most sites are far from the margin, which moves little between steps.
    int free = gather(firstOut * 0.8);
    int forced = 0;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == OPEN) {
        chosenSites[forced++] = site;
      }
    }
    int wanted = facilities - forced;
    free = free > wanted ? free : gather(Double.POSITIVE_INFINITY);
    if (wanted < free) {
      KeyedSort.select(keys, ids, 0, free, wanted);
    }
    firstOut = wanted < free ? keys[wanted] : Double.POSITIVE_INFINITY;
    lastIn = Double.NEGATIVE_INFINITY;
    for (int rank = 0; rank < wanted; rank++) {
      lastIn = Math.max(lastIn, keys[rank]);
      chosenSites[forced + rank] = ids[rank];
    }
    double total = 0;
    for (int site : chosenSites) {
      total += worth[site];
    }
    return total;
  }

  int[] chosenSites() {
    return chosenSites;
  }

  void blend(double share) {
    for (int site = 0; site < averages.length; site++) {
      averages[site] = averages[site] < 1e-30 ? 0 : averages[site] * (1 - share);
    }
    for (int site : chosenSites) {
      averages[site] += share;
    }
  }

  void rememberAsBest() {
    System.arraycopy(worth, 0, bestWorth, 0, bestWorth.length);
    bestLastIn = lastIn;
    bestFirstOut = firstOut;
  }

  /** Fixes every free site whose change would lift the best bound by more than the slack. */
  void fix(double slack) {
    for (int site = 0; site < states.length; site++) {
      if (states[site] == FREE && Math.abs(reducedCost(site)) > slack) {
        states[site] = reducedCost(site) > 0 ? CLOSED : OPEN;
      }
    }
  }

  private int gather(double limit) {
    int free = 0;
    for (int site = 0; site < states.length; site++) {
      keys[free] = worth[site];
      ids[free] = site;
      free += worth[site] <= limit && states[site] == FREE ? 1 : 0;
    }
    return free;
  }
}
