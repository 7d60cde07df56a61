package io.forager.core.internal.numeric;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** SHADE's memory of the scale factors and crossover rates that made better children. */
final class SuccessHistory {
  private static final int SLOTS = 6;
  private static final double SPREAD = 0.1;

  private final double[] factors = new double[SLOTS];
  private final double[] rates = new double[SLOTS];
  private final LehmerMean factorMean = new LehmerMean();
  private final LehmerMean rateMean = new LehmerMean();
  private int next;

  /** What made one child. */
  record Setting(double factor, double rate) {}

  SuccessHistory() {
    Arrays.fill(factors, 0.5);
    Arrays.fill(rates, 0.5);
  }

  Setting draw(RandomGenerator random) {
    int slot = random.nextInt(SLOTS);
    double factor;
    do {
      factor = factors[slot] + SPREAD * Math.tan(Math.PI * (random.nextDouble() - 0.5));
    } while (factor <= 0);
    double rate = rates[slot] + SPREAD * random.nextGaussian();
    return new Setting(Math.min(1, factor), Math.max(0, Math.min(1, rate)));
  }

  void reward(Setting setting, double gain) {
    factorMean.add(setting.factor(), gain);
    rateMean.add(setting.rate(), gain);
  }

  /** Stores the means of the generation's successes, if it had any. */
  void closeGeneration() {
    if (factorMean.values > 0) {
      factors[next] = factorMean.take();
      rates[next] = rateMean.take();
      next = (next + 1) % SLOTS;
    }
  }

  /** A weighted mean that leans to large values, against the drift towards safe, small steps. */
  private static final class LehmerMean {
    private double squares;
    private double values;

    void add(double value, double weight) {
      squares += weight * value * value;
      values += weight * value;
    }

    double take() {
      double mean = values > 0 ? squares / values : 0;
      squares = 0;
      values = 0;
      return mean;
    }
  }
}
