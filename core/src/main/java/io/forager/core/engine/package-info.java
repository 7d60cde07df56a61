/**
 * The engines: generational, steady-state and ant colony. Each is built once from named parts, is
 * immutable, and solves any {@link io.forager.core.engine.Objective} over its genome.
 */
@NullMarked
package io.forager.core.engine;

import org.jspecify.annotations.NullMarked;
