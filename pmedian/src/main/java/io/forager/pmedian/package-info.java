/**
 * Where to open facilities, how many, and whom they cover. Build a {@link
 * io.forager.pmedian.PMedianProblem} with a {@link io.forager.pmedian.Goal}, or read one with
 * {@link io.forager.pmedian.PMedianFiles}, and give it to one of the {@link
 * io.forager.pmedian.PMedianSolvers}.
 */
@NullMarked
package io.forager.pmedian;

import org.jspecify.annotations.NullMarked;
