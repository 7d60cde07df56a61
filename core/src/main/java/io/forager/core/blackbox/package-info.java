/**
 * Optimises a function that can only be called, such as a simulator: named real, whole and choice
 * variables, constraints, and one objective or several. Start at {@link
 * io.forager.core.blackbox.BlackBoxProblem}.
 */
@NullMarked
package io.forager.core.blackbox;

import org.jspecify.annotations.NullMarked;
