package io.forager.routing;

import java.util.Random;

/** Draws the sizes of one instance: all alike, or anywhere from 1e-3 to 1e12 side by side. */
final class Magnitudes {
  private final Random random;
  private final boolean mixed;
  private final double usual;

  Magnitudes(Random random) {
    this.random = random;
    mixed = random.nextInt(3) == 0;
    usual = random.nextBoolean() ? 1e4 : any();
  }

  /** The size of the next tank, truck or leg. */
  double next() {
    return mixed && random.nextBoolean() ? any() : usual;
  }

  /** A number within shares of a size: whole, in cents, or with all its 16 digits. */
  double between(double least, double most, double size) {
    double value = size * random.nextDouble(least, most);
    double steps = random.nextBoolean() ? 1 : 100;
    return random.nextInt(3) == 0 || value < 10 ? value : Math.floor(value * steps) / steps;
  }

  private double any() {
    return Math.pow(10, random.nextInt(-3, 13));
  }
}
