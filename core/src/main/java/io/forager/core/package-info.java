/**
 * The contract every solver keeps: a {@link io.forager.core.Solver} takes a problem and {@link
 * io.forager.core.SolveOptions} and returns a checked {@link io.forager.core.Result}.
 */
@NullMarked
package io.forager.core;

import org.jspecify.annotations.NullMarked;
