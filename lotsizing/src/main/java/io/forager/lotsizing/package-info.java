/**
 * What to make where and when, and how to ship it. Build a {@link
 * io.forager.lotsizing.LotSizingProblem} or read one with {@link
 * io.forager.lotsizing.LotSizingFiles}, and give it to one of the {@link
 * io.forager.lotsizing.LotSizingSolvers}.
 */
@NullMarked
package io.forager.lotsizing;

import org.jspecify.annotations.NullMarked;
