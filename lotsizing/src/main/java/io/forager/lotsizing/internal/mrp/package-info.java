/**
 * Material requirements planning with decisions: given the periods in which each item is
 * replenished, netting gives the quantities, level by level. Annealing searches over those periods.
 */
@NullMarked
package io.forager.lotsizing.internal.mrp;

import org.jspecify.annotations.NullMarked;
