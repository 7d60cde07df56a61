/**
 * Areas and moments under curved terms, prepared once. The range of an output runs from 0 to 1
 * here.
 */
@NullMarked
package io.forager.fuzzy.internal.integral;

import org.jspecify.annotations.NullMarked;
