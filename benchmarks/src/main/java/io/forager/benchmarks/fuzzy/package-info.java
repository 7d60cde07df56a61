/** Benchmarks of the fuzzy module. */
@NullMarked
package io.forager.benchmarks.fuzzy;

import org.jspecify.annotations.NullMarked;
