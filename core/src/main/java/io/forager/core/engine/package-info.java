/**
 * The engines: generational, steady-state, ant colony, CMA-ES with L-SHADE, and Pareto search. Each
 * is built once from named parts, is immutable, and solves any {@link
 * io.forager.core.engine.Objective} over its genome.
 */
@NullMarked
package io.forager.core.engine;

import org.jspecify.annotations.NullMarked;
