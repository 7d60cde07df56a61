/** From projects' columns to ratings, weights, scores and present costs. */
@NullMarked
package io.forager.knapsack.internal.score;

import org.jspecify.annotations.NullMarked;
