/**
 * What both default solvers share: the race of annealing walks, and the choice of what to remove.
 */
@NullMarked
package io.forager.routing.internal.search;

import org.jspecify.annotations.NullMarked;
