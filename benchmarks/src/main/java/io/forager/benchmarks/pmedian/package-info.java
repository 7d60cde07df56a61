/** Benchmarks of the pmedian module. */
@NullMarked
package io.forager.benchmarks.pmedian;

import org.jspecify.annotations.NullMarked;
