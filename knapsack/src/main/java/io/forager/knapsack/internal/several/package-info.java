/**
 * Several budgets and rules: the linear relaxation, branching on it, and a genetic algorithm it
 * guides.
 */
@NullMarked
package io.forager.knapsack.internal.several;

import org.jspecify.annotations.NullMarked;
