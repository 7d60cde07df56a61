package io.forager.core.internal.anneal;

import java.util.random.RandomGenerator;

/** A temperature that falls geometrically, and the Metropolis rule at it. Not thread-safe. */
public final class Cooling {
  /** A move this many temperatures uphill has a chance below 1e-8, so it needs no draw. */
  private static final double HOPELESS = 19;

  private final double hot;
  private final double cold;
  private double temperature;

  /** Starts hot. */
  public Cooling(double hot, double cold) {
    this.hot = hot;
    this.cold = cold;
    temperature = hot;
  }

  /** Sets the temperature for a share of the run, from 0 to 1. */
  public void advanceTo(double progress) {
    temperature = hot == 0 ? 0 : hot * Math.pow(cold / hot, progress);
  }

  /** How far uphill the next move may go, for a search that can then give up on it early. */
  public double allowance(RandomGenerator random) {
    return temperature * random.nextExponential();
  }

  /** Whether to take a move that changes the cost by this much. */
  public boolean accepts(double change, RandomGenerator random) {
    return change <= 0
        || (change < HOPELESS * temperature && change < temperature * random.nextExponential());
  }
}
