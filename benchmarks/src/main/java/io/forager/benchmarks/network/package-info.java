/** Benchmarks of the network module. */
@NullMarked
package io.forager.benchmarks.network;

import org.jspecify.annotations.NullMarked;
