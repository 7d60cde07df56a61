/** The default solver without capacities: seeding, relaxation, evolution of elites, and proof. */
@NullMarked
package io.forager.pmedian.internal.standard;

import org.jspecify.annotations.NullMarked;
