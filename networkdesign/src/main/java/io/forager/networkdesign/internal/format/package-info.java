/** Readers of TNTP, GMNS and plain tables, and of saved plans. */
@NullMarked
package io.forager.networkdesign.internal.format;

import org.jspecify.annotations.NullMarked;
