/** Finds what deserves a second look, in one evaluation or in a whole system. */
@NullMarked
package io.forager.fuzzy.internal.review;

import org.jspecify.annotations.NullMarked;
