package io.forager.fuzzy;

import io.forager.fuzzy.internal.model.TNorm;

/** A way to join two degrees by AND, or to shape a conclusion by its rule's degree. */
public enum Conjunction {
  /** The lesser. As an activation it clips the term (Mamdani). */
  MIN(TNorm.MIN),
  /** The product. As an activation it scales the term (Larsen). */
  PRODUCT(TNorm.PROD),
  /** max(0, a + b - 1). */
  BOUNDED_DIFFERENCE(TNorm.BDIF),
  /** The lesser if the other is 1, else 0. */
  DRASTIC(TNorm.DMIN),
  /** The lesser if a + b is above 1, else 0. */
  NILPOTENT(TNorm.NIPMIN),
  /** ab / (a + b - ab). */
  HAMACHER(TNorm.HAMACHER),
  /** ab / (2 - a - b + ab). */
  EINSTEIN(TNorm.EPROD);

  final TNorm norm;

  Conjunction(TNorm norm) {
    this.norm = norm;
  }
}
