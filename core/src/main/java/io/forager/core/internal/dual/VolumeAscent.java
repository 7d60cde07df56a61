package io.forager.core.internal.dual;

/**
 * The volume algorithm (Barahona and Anbil 2000): subgradient steps along a running average, taken
 * from the best multipliers so far. The same average of the relaxed solutions approaches an optimum
 * of the linear relaxation.
 */
public final class VolumeAscent {
  private static final int FAILURES_BEFORE_SHRINKING = 20;

  /** Until a step succeeds, the first guess at its length may be far too long. */
  private static final int FAILURES_AT_START = 3;

  private static final double SHRINK = 0.66;
  private static final double GROWTH = 1.1;
  private static final double LONGEST_STEP = 2;
  private static final int STEPS_BETWEEN_REVIEWS = 100;
  private static final double LEAST_BLEND = 0.004;

  private final Dual dual;
  private final double[] scales;
  private final double[] centre;
  private final double[] trial;
  private final double[] subgradient;
  private final double[] direction;
  private double bound;
  private double boundAtReview;
  private double stepFactor = 0.1;
  private double mostBlend = 0.1;
  private boolean hasRisen;
  private int failures;
  private int steps;

  /** A concave function of multipliers, each value of which is a lower bound. */
  public interface Dual {
    /**
     * Solves the relaxation, after moving the multipliers into their domain, and fills in a
     * subgradient.
     */
    double evaluate(double[] multipliers, double[] subgradient);

    /** Gives the last relaxed solution this share of the running average. */
    default void blend(double share) {}

    /** Hears that the last relaxed solution gave the best bound so far. */
    default void improved() {}
  }

  /**
   * Evaluates the starting multipliers.
   *
   * @param scales the size that each multiplier is expected to have; steps are in proportion to it
   */
  public VolumeAscent(Dual dual, double[] start, double[] scales) {
    this.dual = dual;
    this.scales = scales;
    centre = start.clone();
    trial = new double[start.length];
    subgradient = new double[start.length];
    direction = new double[start.length];
    bound = dual.evaluate(centre, direction);
    boundAtReview = bound;
    dual.blend(1);
    dual.improved();
  }

  /** Takes one step, aiming at a value above the bound, such as the cost of the best plan. */
  public void step(double target) {
    double norm = 0;
    for (int index = 0; index < direction.length; index++) {
      norm += scales[index] * direction[index] * direction[index];
    }
    double length = norm == 0 ? 0 : stepFactor * (target - bound) / norm;
    for (int index = 0; index < direction.length; index++) {
      trial[index] = centre[index] + length * scales[index] * direction[index];
    }
    double value = dual.evaluate(trial, subgradient);
    boolean agrees = averageIn();
    if (value > bound) {
      bound = value;
      hasRisen = true;
      System.arraycopy(trial, 0, centre, 0, trial.length);
      dual.improved();
      stepFactor = agrees ? Math.min(LONGEST_STEP, stepFactor * GROWTH) : stepFactor;
      failures = 0;
    } else if (++failures >= (hasRisen ? FAILURES_BEFORE_SHRINKING : FAILURES_AT_START)) {
      stepFactor *= SHRINK;
      failures = 0;
    }
    if (++steps % STEPS_BETWEEN_REVIEWS == 0) {
      boolean slow = bound - boundAtReview < 0.01 * Math.abs(bound);
      mostBlend = slow ? Math.max(LEAST_BLEND, mostBlend * 0.7) : mostBlend;
      boundAtReview = bound;
    }
  }

  /** The best bound so far. */
  public double bound() {
    return bound;
  }

  /** The multipliers that gave it; not a copy. */
  public double[] multipliers() {
    return centre;
  }

  /** Blends in the subgradient so as to shorten the direction, and says whether the two agreed. */
  private boolean averageIn() {
    double own = 0;
    double mixed = 0;
    double fresh = 0;
    for (int index = 0; index < direction.length; index++) {
      own += scales[index] * direction[index] * direction[index];
      mixed += scales[index] * direction[index] * subgradient[index];
      fresh += scales[index] * subgradient[index] * subgradient[index];
    }
    double apart = own - 2 * mixed + fresh;
    double share =
        apart > 0
            ? Math.max(mostBlend / 10, Math.min(mostBlend, (own - mixed) / apart))
            : mostBlend;
    for (int index = 0; index < direction.length; index++) {
      direction[index] += share * (subgradient[index] - direction[index]);
    }
    dual.blend(share);
    return mixed >= 0;
  }
}
