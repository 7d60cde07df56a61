package io.forager.pmedian.internal.bound;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Question;
import java.util.random.RandomGenerator;

/**
 * The half of a relaxation that picks sites. Given what each is worth (lower is better), it takes
 * the forced ones and then the best of the free ones: as many as must open or, where the number is
 * free, all that pay. It remembers enough to price forcing any site in or out.
 */
public final class SiteChoice {
  static final byte FREE = 0;
  static final byte OPEN = 1;
  static final byte CLOSED = 2;

  /** The margin moves little between steps, so only sites this close to it need sorting. */
  private static final double NEAR_MARGIN = 0.2;

  /** Smaller averages would become subnormal numbers, which are slow. */
  private static final double NEGLIGIBLE = 1e-30;

  final byte[] states;
  final double[] worth;
  private final int facilities;
  private final int[] chosenSites;
  private final double[] averages;
  private final double[] keys;
  private final int[] ids;
  private final double[] bestWorth;
  private int chosenCount;
  private Margin margin = new Margin(0, 0);
  private Margin bestMargin = margin;

  /** The worths of the worst free site that was chosen, and of the best that was not. */
  private record Margin(double lastIn, double firstOut) {}

  SiteChoice(byte[] states, int facilities) {
    this.states = states;
    this.facilities = facilities;
    worth = new double[states.length];
    chosenSites = new int[states.length];
    averages = new double[states.length];
    keys = new double[states.length];
    ids = new int[states.length];
    bestWorth = new double[states.length];
  }

  static byte[] rootStates(Instance instance, int[] sites) {
    byte[] states = new byte[sites.length];
    for (int site = 0; site < states.length; site++) {
      states[site] = instance.sites().required()[sites[site]] ? OPEN : FREE;
    }
    return states;
  }

  /** How often lately a site was chosen: nearly its value in the linear relaxation. */
  public double average(int site) {
    return averages[site];
  }

  /** What opening a site adds to the best bound; negative, what closing it takes. */
  public double reducedCost(int site) {
    boolean chosen = bestWorth[site] <= bestMargin.lastIn();
    return bestWorth[site] - (chosen ? bestMargin.firstOut() : bestMargin.lastIn());
  }

  /** The sites chosen most often, after scaling each one's share by a normal noise of this size. */
  public int[] round(double noise, RandomGenerator random) {
    double[] ranks = new double[states.length];
    double expected = 0;
    for (int site = 0; site < ranks.length; site++) {
      if (states[site] == FREE) {
        ranks[site] = -averages[site] * (1 + noise * random.nextGaussian());
        expected += averages[site];
      } else {
        ranks[site] = states[site] == OPEN ? -Double.MAX_VALUE : Double.MAX_VALUE;
        expected += states[site] == OPEN ? 1 : 0;
      }
    }
    boolean free = facilities == Question.ANY_NUMBER;
    return KeyedSort.lowest(ranks, free ? Math.max(1, (int) Math.round(expected)) : facilities);
  }

  /** Chooses by the current worths. */
  void choose() {
    chosenCount = 0;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == OPEN
          || (facilities == Question.ANY_NUMBER && states[site] == FREE && worth[site] < 0)) {
        chosenSites[chosenCount++] = site;
      }
    }
    if (facilities != Question.ANY_NUMBER) {
      chooseBest(facilities - chosenCount);
    }
  }

  /** A site that is worth more than this is unlikely to be chosen in the next step. */
  double hopeless() {
    return margin.firstOut() + NEAR_MARGIN * Math.abs(margin.firstOut());
  }

  int chosenCount() {
    return chosenCount;
  }

  int chosen(int rank) {
    return chosenSites[rank];
  }

  double totalWorth() {
    double total = 0;
    for (int rank = 0; rank < chosenCount; rank++) {
      total += worth[chosenSites[rank]];
    }
    return total;
  }

  double totalMagnitude() {
    double total = 0;
    for (int rank = 0; rank < chosenCount; rank++) {
      total += Math.abs(worth[chosenSites[rank]]);
    }
    return total;
  }

  void blend(double share) {
    for (int site = 0; site < averages.length; site++) {
      averages[site] = averages[site] < NEGLIGIBLE ? 0 : averages[site] * (1 - share);
    }
    for (int rank = 0; rank < chosenCount; rank++) {
      averages[chosenSites[rank]] += share;
    }
  }

  void rememberAsBest() {
    System.arraycopy(worth, 0, bestWorth, 0, bestWorth.length);
    bestMargin = margin;
  }

  /** Fixes every free site whose change would lift the best bound by more than the slack. */
  void fix(double slack) {
    for (int site = 0; site < states.length; site++) {
      if (states[site] == FREE && Math.abs(reducedCost(site)) > slack) {
        states[site] = reducedCost(site) > 0 ? CLOSED : OPEN;
      }
    }
  }

  private void chooseBest(int wanted) {
    int free = gather(hopeless());
    free = free > wanted ? free : gather(Double.POSITIVE_INFINITY);
    if (wanted < free) {
      KeyedSort.select(keys, ids, 0, free, wanted);
    }
    double lastIn = Double.NEGATIVE_INFINITY;
    for (int rank = 0; rank < wanted; rank++) {
      lastIn = Math.max(lastIn, keys[rank]);
      chosenSites[chosenCount++] = ids[rank];
    }
    margin = new Margin(lastIn, wanted < free ? keys[wanted] : Double.POSITIVE_INFINITY);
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
