/** The parts that Jalali Varnamkhasti's fuzzy genetic algorithm adds to the core's engine. */
@NullMarked
package io.forager.pmedian.internal.fuzzyga;

import org.jspecify.annotations.NullMarked;
