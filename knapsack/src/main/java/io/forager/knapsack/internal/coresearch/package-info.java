/**
 * Several budgets and rules as a multiple-choice knapsack: its linear relaxation, branching on it,
 * and a genetic algorithm that it guides.
 */
@NullMarked
package io.forager.knapsack.internal.coresearch;

import org.jspecify.annotations.NullMarked;
