/** The commands of the lotsizing module. */
@NullMarked
package io.forager.cli.internal.lotsizing;

import org.jspecify.annotations.NullMarked;
