package io.forager.networkdesign.internal.equilibrium;

/** Notices when the gap has stopped falling, from rounding or from link interactions that cycle. */
public final class Stall {
  private final int patience;
  private double leastGap = Double.POSITIVE_INFINITY;
  private int idleRounds;

  /** Gives up after so many rounds without a new least gap. */
  public Stall(int patience) {
    this.patience = patience;
  }

  /** Takes a round's gap, and says whether to give up. */
  public boolean after(double gap) {
    idleRounds = gap < leastGap ? 0 : idleRounds + 1;
    leastGap = Math.min(leastGap, gap);
    return idleRounds >= patience;
  }
}
