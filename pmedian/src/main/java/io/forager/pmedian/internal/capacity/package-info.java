/** The default search for sites with capacities, which improves a plan region by region. */
@NullMarked
package io.forager.pmedian.internal.capacity;

import org.jspecify.annotations.NullMarked;
