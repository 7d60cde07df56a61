/** The cells of CSV files and worksheets, before anything is known of their meaning. */
@NullMarked
package io.forager.core.internal.grid;

import org.jspecify.annotations.NullMarked;
