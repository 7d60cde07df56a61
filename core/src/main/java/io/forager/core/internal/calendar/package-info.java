/** Periods as planners name them, in headers and in cells, and their order in time. */
@NullMarked
package io.forager.core.internal.calendar;

import org.jspecify.annotations.NullMarked;
