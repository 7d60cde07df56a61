package io.forager.fuzzy.internal.inference;

/** Turns the activations of one output into a number. It belongs to one thread. */
interface Defuzzifier {
  /** The value within this range; NaN if the activations amount to nothing there. */
  double value(double min, double max);
}
