package io.forager.fuzzy.internal.integral;

/** A membership function from 0 to 1 whose integrals take constant time. Immutable. */
public sealed interface Integrand permits GaussianIntegrand, TabulatedIntegrand {
  /** Running totals of area and of moment about 0. */
  final class Sums {
    double area;
    double moment;
  }

  /** The height at a place. */
  double at(double x);

  /** Adds a multiple of the antiderivatives at a place. */
  void accumulate(double x, double factor, Sums sums);

  /** Where it passes a level, between two places where it only rises or only falls. */
  double placeOf(double level, double from, double to, boolean rises);

  /** Rising places, so close that it has no feature between two of them. */
  double[] knots();

  /** By how much an area may be off. */
  double error();
}
