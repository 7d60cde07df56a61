/** Maximising Lagrangian duals. */
@NullMarked
package io.forager.core.internal.dual;

import org.jspecify.annotations.NullMarked;
