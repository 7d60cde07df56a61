package io.forager.networkdesign.internal.design;

import org.jspecify.annotations.Nullable;

/** A function on the unit box. */
@FunctionalInterface
interface Landscape {
  /** The value and gradient at a point; null once no more evaluations may be made. */
  @Nullable Probe at(double[] point);
}
