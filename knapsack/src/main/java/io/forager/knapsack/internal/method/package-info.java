/** The solvers, each as a choice among the methods that suit a problem's shape. */
@NullMarked
package io.forager.knapsack.internal.method;

import org.jspecify.annotations.NullMarked;
