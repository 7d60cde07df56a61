/** Sorting by dominance, thinning a front, and measuring it. Every objective is a cost. */
@NullMarked
package io.forager.core.internal.front;

import org.jspecify.annotations.NullMarked;
