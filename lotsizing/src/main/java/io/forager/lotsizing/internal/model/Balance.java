package io.forager.lotsizing.internal.model;

/** One product's stock at one site, period by period, with the rounding that it may carry. */
final class Balance {
  /** Less than this share of a crumb is not worth charging or showing. */
  private static final double UNSEEN = 0.01;

  private final Tolerance tolerance;
  private double level;
  private double size;
  private double noise;

  /** The part of the level that has been named as a fault. */
  private double named;

  Balance(Tolerance tolerance, double openingStock) {
    this.tolerance = tolerance;
    level = openingStock;
  }

  /** Books a period. */
  void move(double received, double issued) {
    size = Math.max(Math.abs(level), Math.max(received, issued));
    // Stock that is left from a large lot has the rounding of that lot.
    noise = (level == 0 ? 0 : noise) + Tolerance.noise(size);
    level += received - issued;
  }

  /** The stock, without mere rounding; a backlog is negative. */
  double level() {
    return Math.abs(level) <= noise + UNSEEN * tolerance.crumb() ? 0 : level;
  }

  /** What arithmetic alone may put between the level and a figure of this size. */
  double noise(double figure) {
    return noise + Tolerance.noise(figure) + UNSEEN * tolerance.crumb();
  }

  /** How far the level may miss a limit of this size. */
  double slack(double limit) {
    return tolerance.slack(Math.max(size, limit)) + noise + Tolerance.noise(limit);
  }

  /**
   * Where the level may not stand, writes it off if it is within the tolerance. Says whether it is
   * a fault that is new, and not one that merely carries over.
   */
  boolean isNewFault() {
    double slack = tolerance.slack(size) + noise;
    if (Math.abs(level) <= slack) {
      level = 0;
    }
    boolean isNew = level != 0 && Math.abs(level - named) > slack;
    named = level;
    return isNew;
  }
}
