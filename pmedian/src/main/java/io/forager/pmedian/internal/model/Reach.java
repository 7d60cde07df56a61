package io.forager.pmedian.internal.model;

import io.forager.core.internal.sort.Shortlist;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Whether clients may go unserved, and what each then adds to the shortfall that plans rank by. */
public final class Reach {
  /** The digits of the total weight that stakes keep: as many as a long holds. */
  private static final int DIGITS = 18;

  /** Weights are tried as multiples of a unit down to this fraction of the lightest. */
  private static final int MOST_PARTS = 10_000;

  /** Beyond this, nearly any weight would pass for a multiple. */
  private static final double LARGEST_MULTIPLE = 1e9;

  private final boolean gaps;
  private final long[] stakes;

  private Reach(boolean gaps, long[] stakes) {
    this.gaps = gaps;
    this.stakes = stakes;
  }

  static Reach of(double[] weights, Distances distances, int[] allowedSites) {
    if (!distances.hasGaps(allowedSites)) {
      return new Reach(
          false, Arrays.stream(weights).mapToLong(weight -> weight > 0 ? 1 : 0).toArray());
    }
    Distances.Finder finder = distances.among(allowedSites);
    Shortlist shortlist = new Shortlist();
    double[] servable = new double[weights.length];
    Arrays.setAll(servable, client -> finder.find(client, 1, shortlist) > 0 ? weights[client] : 0);
    return new Reach(true, wholeNumbers(servable));
  }

  /** Whether some client cannot reach some site that may open. Only then may any go unserved. */
  public boolean hasGaps() {
    return gaps;
  }

  /**
   * The weights as whole numbers of one unit, so that shortfalls add and compare exactly; not a
   * copy. A client that no plan can serve has no stake, since it makes no plan worse than another.
   * Without gaps all clients that have weight count alike.
   */
  public long[] stakes() {
    return stakes;
  }

  Reach select(int[] clients) {
    return new Reach(gaps, Arrays.stream(clients).mapToLong(client -> stakes[client]).toArray());
  }

  /** Shares such as 1/7 and 2/7 have no exact decimals, and must still tie with 3/7. */
  private static long[] wholeNumbers(double[] weights) {
    double[] distinct = Arrays.stream(weights).filter(weight -> weight > 0).distinct().toArray();
    double lightest = Arrays.stream(distinct).min().orElse(1);
    return IntStream.rangeClosed(1, MOST_PARTS)
        .mapToObj(parts -> lightest / parts)
        .filter(unit -> Arrays.stream(distinct).allMatch(weight -> isWhole(weight / unit)))
        .findFirst()
        .map(unit -> Arrays.stream(weights).mapToLong(each -> Math.round(each / unit)).toArray())
        .orElseGet(() -> byDecimals(weights));
  }

  private static boolean isWhole(double multiple) {
    return multiple <= LARGEST_MULTIPLE
        && Math.abs(multiple - Math.rint(multiple)) <= Tolerances.DECIMALS * multiple;
  }

  private static long[] byDecimals(double[] weights) {
    BigDecimal total = BigDecimal.valueOf(Arrays.stream(weights).sum());
    int decimals = DIGITS - (total.precision() - total.scale());
    long[] stakes =
        Arrays.stream(weights)
            .mapToLong(
                weight ->
                    Math.max(
                        weight > 0 ? 1 : 0,
                        BigDecimal.valueOf(weight)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .unscaledValue()
                            .longValueExact()))
            .toArray();
    long unit = Arrays.stream(stakes).reduce(0, ArithmeticUtils::gcd);
    return Arrays.stream(stakes).map(stake -> stake / unit).toArray();
  }
}
