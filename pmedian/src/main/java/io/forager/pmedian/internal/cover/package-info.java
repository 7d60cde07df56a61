/** Local searches for which clients are within reach, where the prices of swaps mostly tie. */
@NullMarked
package io.forager.pmedian.internal.cover;

import org.jspecify.annotations.NullMarked;
