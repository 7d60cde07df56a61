package io.forager.fuzzy;

import io.forager.fuzzy.internal.model.SNorm;

/** A way to join two degrees by OR, or to accumulate conclusions. */
public enum Disjunction {
  /** The greater. */
  MAX(SNorm.MAX),
  /** a + b - ab. */
  ALGEBRAIC_SUM(SNorm.ASUM),
  /** min(1, a + b). */
  BOUNDED_SUM(SNorm.BSUM),
  /** The greater if the other is 0, else 1. */
  DRASTIC(SNorm.DMAX),
  /** The greater if a + b is below 1, else 1. */
  NILPOTENT(SNorm.NIPMAX),
  /** (a + b) / (1 + ab). */
  EINSTEIN(SNorm.EINSTEIN),
  /** (a + b - 2ab) / (1 - ab). */
  HAMACHER(SNorm.HSUM),
  /** a + b, which weights each rule separately. For accumulation only. */
  SUM(SNorm.SUM),
  /** The sum, divided by its peak if that is above 1. For accumulation only. */
  NORMALISED_SUM(SNorm.NSUM);

  final SNorm norm;

  Disjunction(SNorm norm) {
    this.norm = norm;
  }
}
