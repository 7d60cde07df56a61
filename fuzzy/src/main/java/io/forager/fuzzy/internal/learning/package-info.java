/** Fits the terms, weights and consequents of a system to examples. */
@NullMarked
package io.forager.fuzzy.internal.learning;

import org.jspecify.annotations.NullMarked;
