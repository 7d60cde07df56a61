/** Lagrangian lower bounds, and the prices of time that come with them. */
@NullMarked
package io.forager.lotsizing.internal.bound;

import org.jspecify.annotations.NullMarked;
