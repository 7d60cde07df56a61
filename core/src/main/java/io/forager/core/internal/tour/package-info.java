/** Local search on round trips. */
@NullMarked
package io.forager.core.internal.tour;

import org.jspecify.annotations.NullMarked;
