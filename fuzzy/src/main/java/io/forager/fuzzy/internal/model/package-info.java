/** The one immutable description of a fuzzy system that all readers and the builder produce. */
@NullMarked
package io.forager.fuzzy.internal.model;

import org.jspecify.annotations.NullMarked;
