package io.forager.pmedian.internal.model;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Whether clients may go unserved or uncovered, and what each then adds to the shortfall.
 *
 * @param hasGaps whether any client may be left out
 * @param stakes the weights as whole numbers of one unit, so that shortfalls add and compare
 *     exactly. Without gaps all clients that matter count alike
 * @param allowance the shortfall that counts as none
 * @param isMandatory whether a plan with more shortfall than that is of no use, so that a proof
 *     need only show that there is always more, and not how much
 */
public record Reach(boolean hasGaps, long[] stakes, long allowance, boolean isMandatory) {
  /** A total that leaves room in a long to add two shortfalls. */
  private static final long LARGEST_TOTAL = 1L << 61;

  /** A total whose every part a double holds exactly. */
  private static final double FINE_TOTAL = 1e15;

  static Reach of(double[] weights, Distances distances, int[] allowedSites, Question question) {
    Question.Kind goal = question.goal();
    if (goal == Question.Kind.FEWEST) {
      long[] stakes =
          question.share() == 1 ? ones(weights.length) : WholeNumbers.inProportionTo(weights);
      return ofShare(question.split() ? refined(stakes) : stakes, question);
    }
    if (!goal.covers() && !distances.hasGaps(allowedSites)) {
      long[] stakes =
          goal == Question.Kind.LARGEST
              ? ones(weights.length)
              : Arrays.stream(weights).mapToLong(weight -> weight > 0 ? 1 : 0).toArray();
      return new Reach(false, stakes, 0, false);
    }
    // A client that no plan can serve has no stake, since it makes no plan worse than another.
    boolean[] servable =
        servable(distances.within(question.radius()), allowedSites, weights.length);
    double[] atStake = new double[weights.length];
    Arrays.setAll(atStake, client -> servable[client] ? weights[client] : 0);
    long[] stakes = WholeNumbers.inProportionTo(atStake);
    if (goal == Question.Kind.LARGEST) {
      countTheWeightless(stakes, servable);
    }
    return new Reach(true, question.split() ? refined(stakes) : stakes, 0, false);
  }

  /**
   * Lets a search leave anybody out while it looks for a plan that serves all. With capacities a
   * client counts by its load, which is what stands in the way.
   */
  public static Reach ofEveryone(Instance instance) {
    double[] loads = instance.clients().loads();
    double total = Arrays.stream(loads).sum();
    long[] stakes =
        instance.isCapacitated()
            ? Arrays.stream(loads)
                .mapToLong(load -> Math.max(1, Math.round(load / total * FINE_TOTAL)))
                .toArray()
            : ones(loads.length);
    return new Reach(true, stakes, 0, true);
  }

  /** The same stakes, of which at most so much may be left out. */
  public Reach allowing(long shortfall) {
    return new Reach(true, stakes, shortfall, true);
  }

  /** The same stakes, of which as little as possible is to be left out. */
  public Reach minimised() {
    return new Reach(true, stakes, 0, false);
  }

  /** The same stakes for the marked clients, and none for the others. */
  public Reach only(boolean[] clients) {
    long[] kept = new long[stakes.length];
    Arrays.setAll(kept, client -> clients[client] ? stakes[client] : 0);
    return new Reach(hasGaps, kept, allowance, isMandatory);
  }

  /** How far a shortfall lies beyond the allowance. */
  public long excess(long shortfall) {
    return Math.max(0, shortfall - allowance);
  }

  Reach select(int[] clients) {
    long[] selected = Arrays.stream(clients).mapToLong(client -> stakes[client]).toArray();
    return new Reach(hasGaps, selected, allowance, isMandatory);
  }

  private static Reach ofShare(long[] stakes, Question question) {
    long allowance =
        BigDecimal.ONE
            .subtract(BigDecimal.valueOf(question.share()))
            .multiply(BigDecimal.valueOf(Arrays.stream(stakes).sum()))
            .longValue();
    long rounding = question.split() ? (long) (Tolerances.SHARES * allowance) : 0;
    return new Reach(true, stakes, allowance + rounding, true);
  }

  private static boolean[] servable(Distances distances, int[] sites, int clients) {
    Distances.Finder finder = distances.among(sites);
    Shortlist shortlist = new Shortlist();
    boolean[] servable = new boolean[clients];
    for (int client = 0; client < clients; client++) {
      servable[client] = finder.find(client, 1, shortlist) > 0;
    }
    return servable;
  }

  /** Gives each client without weight a stake, and all of them less than any other client. */
  private static void countTheWeightless(long[] stakes, boolean[] servable) {
    long factor = Math.min(stakes.length + 1L, finestFactor(stakes));
    Arrays.setAll(stakes, client -> servable[client] ? Math.max(1, factor * stakes[client]) : 0);
  }

  /** In so small a unit that a share of a client has a stake too. */
  private static long[] refined(long[] stakes) {
    long factor = finestFactor(stakes);
    return Arrays.stream(stakes).map(stake -> factor * stake).toArray();
  }

  private static long finestFactor(long[] stakes) {
    return Math.max(1, LARGEST_TOTAL / Math.max(1, Arrays.stream(stakes).sum()));
  }

  private static long[] ones(int clients) {
    return LongStream.generate(() -> 1).limit(clients).toArray();
  }
}
