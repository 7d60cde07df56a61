/** Distances from clients to sites, from coordinates, a matrix, pairs or roads. */
@NullMarked
package io.forager.pmedian.internal.distance;

import org.jspecify.annotations.NullMarked;
