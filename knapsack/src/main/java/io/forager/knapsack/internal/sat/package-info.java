/** OR-Tools' CP-SAT, for any mix of budgets and rules, and for finding those that conflict. */
@NullMarked
package io.forager.knapsack.internal.sat;

import org.jspecify.annotations.NullMarked;
