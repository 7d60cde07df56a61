/** Reads FCL, FIS and FLL, and writes FCL. */
@NullMarked
package io.forager.fuzzy.internal.format;

import org.jspecify.annotations.NullMarked;
