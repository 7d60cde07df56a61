/** Simulated annealing's schedule and acceptance rule. */
@NullMarked
package io.forager.core.internal.anneal;

import org.jspecify.annotations.NullMarked;
