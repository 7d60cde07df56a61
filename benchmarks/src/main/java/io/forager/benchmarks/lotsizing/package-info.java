/** Benchmarks of the lotsizing module. */
@NullMarked
package io.forager.benchmarks.lotsizing;

import org.jspecify.annotations.NullMarked;
