/** CMA-ES and L-SHADE as arithmetic on vectors, and the plan that shares a budget between them. */
@NullMarked
package io.forager.core.internal.numeric;

import org.jspecify.annotations.NullMarked;
