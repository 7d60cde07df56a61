/** The method of van Kemenade and Kok (1995), and its baselines. */
@NullMarked
package io.forager.routing.internal.paper;

import org.jspecify.annotations.NullMarked;
