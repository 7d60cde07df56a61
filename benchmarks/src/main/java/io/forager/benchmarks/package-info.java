/** The entry point of {@code benchmarks/run}. */
@NullMarked
package io.forager.benchmarks;

import org.jspecify.annotations.NullMarked;
