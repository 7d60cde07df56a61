/** The default search for sites without capacities: the order of work, its elites and its pools. */
@NullMarked
package io.forager.pmedian.internal.standard;

import org.jspecify.annotations.NullMarked;
