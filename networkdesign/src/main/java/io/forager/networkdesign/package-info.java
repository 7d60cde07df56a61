/**
 * Traffic equilibrium, and which roads to widen. {@link io.forager.networkdesign.AssignmentSolvers}
 * find the flows of an {@link io.forager.networkdesign.AssignmentProblem}; {@link
 * io.forager.networkdesign.DesignSolvers} find the best expansions of a {@link
 * io.forager.networkdesign.DesignProblem}.
 */
@NullMarked
package io.forager.networkdesign;

import org.jspecify.annotations.NullMarked;
