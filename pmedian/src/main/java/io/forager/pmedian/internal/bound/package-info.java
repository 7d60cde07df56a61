/** Lagrangian lower bounds, reduced-cost fixing, and the branching that finishes a proof. */
@NullMarked
package io.forager.pmedian.internal.bound;

import org.jspecify.annotations.NullMarked;
