/** The general lot-sizing model on dense indices, its plans and its checker. */
@NullMarked
package io.forager.lotsizing.internal.model;

import org.jspecify.annotations.NullMarked;
