/** Points, lines and areas, and their well-known text. */
@NullMarked
package io.forager.core.internal.shape;

import org.jspecify.annotations.NullMarked;
