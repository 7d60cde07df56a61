package io.forager.pmedian.internal.model;

/** Every allowance that this module makes for rounding. Shortfalls need none: see {@link Reach}. */
public final class Tolerances {
  /** A proof rules out every plan that is cheaper by more than this share of the cost. */
  public static final double PROOF = 1e-9;

  /** A saving below this share of the cost may be drift in the table of swaps. */
  public static final double SAVING = 1e-12;

  /** Two sums of the same costs in another order differ by about this share. */
  public static final double REORDERING = 1e-14;

  /**
   * What decimals lose as doubles, and a {@link CompensatedSum} of them: 0.1 and 0.2 must fit into
   * 0.3.
   */
  public static final double DECIMALS = 1e-15;

  /** What shares lose in a spreadsheet, as a part of the client or of the capacity they fill. */
  public static final double SHARES = 1e-12;

  /** A client's shares may be typed to nine decimals, and then miss a sum of 1 by this much. */
  public static final double TYPED_SHARES = 2e-9;

  /** However large the coordinates, their rounding widens a radius by no more than this share. */
  private static final double WIDEST_EDGE = 1e-9;

  private Tolerances() {}

  /**
   * The longest straight line that may be at this limit but for the rounding of coordinates of this
   * size: from 0.1 to 0.4 must lie within 0.3.
   */
  static double edgeOf(double limit, double coordinate) {
    return limit + Math.min(WIDEST_EDGE * limit, DECIMALS * (limit + coordinate));
  }

  /** The most that rounding adds to a plain sum of so many terms, whose sizes add up to this. */
  public static double ofSum(int terms, double size) {
    return terms * Math.ulp(1.0) * size;
  }
}
