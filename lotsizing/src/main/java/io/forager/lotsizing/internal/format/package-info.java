/** Reads problems and saved plans, and writes plans as tables. */
@NullMarked
package io.forager.lotsizing.internal.format;

import org.jspecify.annotations.NullMarked;
