/** Road matrices, beside GraphHopper. */
@NullMarked
package io.forager.benchmarks.roads;

import org.jspecify.annotations.NullMarked;
