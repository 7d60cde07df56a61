/** The commands of the fuzzy module. */
@NullMarked
package io.forager.cli.internal.fuzzy;

import org.jspecify.annotations.NullMarked;
