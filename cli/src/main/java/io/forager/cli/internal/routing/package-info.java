/** The commands of the routing module. */
@NullMarked
package io.forager.cli.internal.routing;

import org.jspecify.annotations.NullMarked;
