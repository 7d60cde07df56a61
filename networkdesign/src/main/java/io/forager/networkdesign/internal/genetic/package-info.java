/** The codings and operators of the paper's three genetic algorithms that the core lacks. */
@NullMarked
package io.forager.networkdesign.internal.genetic;

import org.jspecify.annotations.NullMarked;
