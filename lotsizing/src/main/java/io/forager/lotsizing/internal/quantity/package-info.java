/**
 * Exact quantities for a pattern of set-ups, by a dual simplex method made for this generalised
 * flow. Its value only rises, so a bad pattern is given up long before it is solved.
 */
@NullMarked
package io.forager.lotsizing.internal.quantity;

import org.jspecify.annotations.NullMarked;
