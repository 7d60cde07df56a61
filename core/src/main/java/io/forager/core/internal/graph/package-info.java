/** Directed graphs on flat arrays, and their shortest paths. */
@NullMarked
package io.forager.core.internal.graph;

import org.jspecify.annotations.NullMarked;
