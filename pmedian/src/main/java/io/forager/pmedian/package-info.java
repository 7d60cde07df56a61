/**
 * Where to open p facilities so that clients, by weight, travel least. Build a {@link
 * io.forager.pmedian.PMedianProblem} or read one with {@link io.forager.pmedian.PMedianFiles}, and
 * give it to one of the {@link io.forager.pmedian.PMedianSolvers}.
 */
@NullMarked
package io.forager.pmedian;

import org.jspecify.annotations.NullMarked;
