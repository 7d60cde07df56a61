/**
 * Genomes on primitive arrays and their operators. Each {@link io.forager.core.genome.Encoding}
 * hands out the crossovers and mutations that fit it; implement the three interfaces to bring a
 * genome of your own.
 */
@NullMarked
package io.forager.core.genome;

import org.jspecify.annotations.NullMarked;
