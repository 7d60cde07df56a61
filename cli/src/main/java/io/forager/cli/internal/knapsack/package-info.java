/** The commands of the knapsack module. */
@NullMarked
package io.forager.cli.internal.knapsack;

import org.jspecify.annotations.NullMarked;
