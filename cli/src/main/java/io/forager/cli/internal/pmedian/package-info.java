/** The commands of the pmedian module. */
@NullMarked
package io.forager.cli.internal.pmedian;

import org.jspecify.annotations.NullMarked;
