/**
 * The exact solver for one budget: dynamic programming over undominated states, after Pisinger
 * (1997) and Martello, Pisinger and Toth (1999).
 */
@NullMarked
package io.forager.knapsack.internal.exact;

import org.jspecify.annotations.NullMarked;
