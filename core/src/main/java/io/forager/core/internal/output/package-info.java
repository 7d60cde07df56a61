/** Writing files: whole or not at all, and inert in a spreadsheet. */
@NullMarked
package io.forager.core.internal.output;

import org.jspecify.annotations.NullMarked;
