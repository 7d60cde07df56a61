/** A plan as the tables that a planner reads. */
@NullMarked
package io.forager.lotsizing.internal.report;

import org.jspecify.annotations.NullMarked;
