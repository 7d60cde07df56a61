/** The generational engine, alone and beside its peers. */
@NullMarked
package io.forager.benchmarks.engine;

import org.jspecify.annotations.NullMarked;
