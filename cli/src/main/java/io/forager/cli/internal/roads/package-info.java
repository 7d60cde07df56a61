/** The commands of the roads module. */
@NullMarked
package io.forager.cli.internal.roads;

import org.jspecify.annotations.NullMarked;
