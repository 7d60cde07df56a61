/** The default solver where sites have capacities, so that the assignment is a decision too. */
@NullMarked
package io.forager.pmedian.internal.capacity;

import org.jspecify.annotations.NullMarked;
