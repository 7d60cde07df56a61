/** Random streams that repeat at any thread count. */
@NullMarked
package io.forager.core.internal.random;

import org.jspecify.annotations.NullMarked;
