/** Points on a plane or on the globe: their distances, and their nearest neighbours. */
@NullMarked
package io.forager.core.internal.geo;

import org.jspecify.annotations.NullMarked;
