package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Tank;
import java.util.List;

/**
 * The price at which a walk may lack stock. It rises while there is shortfall to avoid and falls
 * while there is none, under a ceiling that rises late in the run, so that a shortfall that is hard
 * to avoid is annealed like a cost. A dry tank costs many times that price.
 */
final class ShortfallPrice {
  /** The share by which the price rises or falls in a step. */
  private static final double STEP = 0.002;

  /** The least price of lacking a mean tank, in typical legs. */
  private static final double LEAST = 25;

  /** The ceiling is this many times the least price at first, and so many more at the end. */
  private static final double FIRST_CEILING = 10;

  private static final double LAST_CEILING = 1e4;

  /** Between walks, what the best plan lacks outweighs the cost by this factor on its price. */
  private static final double BEST_WEIGHT = 1e6;

  private final double least;

  /** How much higher the price must be able to climb before the smallest tank is worth a trip. */
  private final double tankSpread;

  private final boolean hasReserves;
  private double price;

  ShortfallPrice(List<Tank> tanks, double typicalLeg) {
    double meanTank = tanks.stream().mapToDouble(Tank::capacity).average().orElseThrow();
    double smallestTank =
        tanks.stream().mapToDouble(Tank::size).filter(size -> size > 0).min().orElse(meanTank);
    tankSpread = meanTank > 0 ? Math.max(1, meanTank / smallestTank / FIRST_CEILING) : 1;
    hasReserves = tanks.stream().anyMatch(Tank::hasReserve);
    least = LEAST * typicalLeg / (meanTank > 0 ? meanTank : 1);
    price = FIRST_CEILING * least;
  }

  /** The price of a unit of weighed lack. */
  double price() {
    return price;
  }

  double least() {
    return least;
  }

  /** The shortfall, with the further weight that dry tanks have at this share of the run. */
  double weigh(Lacks lacks, double progress) {
    return weighDry(lacks, FIRST_CEILING + rise(progress));
  }

  /** What a walk's lacks cost where it is compared with others, whose prices differ. */
  double betweenWalks(Lacks present, Lacks best) {
    return least
        * (FIRST_CEILING * weighDry(present, FIRST_CEILING)
            + BEST_WEIGHT * weighDry(best, LAST_CEILING));
  }

  void adapt(boolean lacking, double progress) {
    double ceiling = least * (FIRST_CEILING + tankSpread * rise(progress));
    price = Math.max(least, Math.min(price * (1 + (lacking ? STEP : -STEP)), ceiling));
  }

  void follow(ShortfallPrice leader) {
    price = leader.price;
  }

  /** With the eighth power of the progress, and so late. */
  private static double rise(double progress) {
    double square = progress * progress;
    return LAST_CEILING * square * square * square * square;
  }

  /** Without reserves all shortfall is of dry tanks, and needs no further weight. */
  private double weighDry(Lacks lacks, double weight) {
    return lacks.shortfall + (hasReserves ? weight * lacks.shortage : 0);
  }
}
