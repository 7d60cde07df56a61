/** The default solver: pricing, a colony of annealed set-up patterns, and fix-and-optimise. */
@NullMarked
package io.forager.lotsizing.internal.search;

import org.jspecify.annotations.NullMarked;
