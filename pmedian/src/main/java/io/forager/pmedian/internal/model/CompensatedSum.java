package io.forager.pmedian.internal.model;

/**
 * A running sum that keeps what each addition rounds away (Knuth's two-sum), so that a cent is
 * still there after a trillion has come and gone.
 */
public final class CompensatedSum {
  private double rounded;
  private double remainder;

  /** Adds a finite amount, or takes it away if it is negative. */
  public void add(double amount) {
    double sum = rounded + amount;
    double arrived = sum - rounded;
    remainder += (rounded - (sum - arrived)) + (amount - arrived);
    rounded = sum;
  }

  /** The sum. */
  public double value() {
    return rounded + remainder;
  }

  /** Starts again from 0. */
  public void clear() {
    rounded = 0;
    remainder = 0;
  }
}
