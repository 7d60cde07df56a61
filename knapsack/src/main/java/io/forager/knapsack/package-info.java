/**
 * Scores projects and chooses them under budgets. Start from {@link
 * io.forager.knapsack.SelectionProblem} to score them first, or from {@link
 * io.forager.knapsack.KnapsackProblem} if their values are known.
 */
@NullMarked
package io.forager.knapsack;

import org.jspecify.annotations.NullMarked;
