/** How reading grows with the size of a file. */
@NullMarked
package io.forager.benchmarks.reading;

import org.jspecify.annotations.NullMarked;
