/** Benchmarks of the routing module. */
@NullMarked
package io.forager.benchmarks.routing;

import org.jspecify.annotations.NullMarked;
