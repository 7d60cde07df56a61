/** The problem on dense indices, its plans and its checker. */
@NullMarked
package io.forager.pmedian.internal.model;

import org.jspecify.annotations.NullMarked;
