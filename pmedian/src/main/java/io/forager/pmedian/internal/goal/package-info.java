/** Turns each goal into searches for the least shortfall and then the least cost. */
@NullMarked
package io.forager.pmedian.internal.goal;

import org.jspecify.annotations.NullMarked;
