/** Reads problems and saved plans, recognising each format by its content. */
@NullMarked
package io.forager.pmedian.internal.format;

import org.jspecify.annotations.NullMarked;
