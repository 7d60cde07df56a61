/** Sorting and selecting on primitive arrays, without boxing. */
@NullMarked
package io.forager.core.internal.sort;

import org.jspecify.annotations.NullMarked;
