/** The table of places that a matrix is made for. */
@NullMarked
package io.forager.roads.internal.format;

import org.jspecify.annotations.NullMarked;
