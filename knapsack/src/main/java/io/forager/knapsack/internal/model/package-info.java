/** The problem on dense indices: as the user's exact decimals, and as whole numbers for solvers. */
@NullMarked
package io.forager.knapsack.internal.model;

import org.jspecify.annotations.NullMarked;
