/** Readers of benchmark files and users' tables, and the tables of a plan. */
@NullMarked
package io.forager.knapsack.internal.format;

import org.jspecify.annotations.NullMarked;
