/** Both problems and their plans on dense indices, and the checkers. Site 0 is the depot. */
@NullMarked
package io.forager.routing.internal.model;

import org.jspecify.annotations.NullMarked;
