/** Local search that opens a site, closes one, or exchanges the two. */
@NullMarked
package io.forager.pmedian.internal.swap;

import org.jspecify.annotations.NullMarked;
