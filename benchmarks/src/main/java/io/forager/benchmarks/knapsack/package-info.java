/** Benchmarks of the knapsack module. */
@NullMarked
package io.forager.benchmarks.knapsack;

import org.jspecify.annotations.NullMarked;
