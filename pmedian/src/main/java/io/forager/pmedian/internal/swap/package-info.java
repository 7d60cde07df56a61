/** Local search that exchanges an open site for a closed one. */
@NullMarked
package io.forager.pmedian.internal.swap;

import org.jspecify.annotations.NullMarked;
