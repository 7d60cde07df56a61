/** Priority queues on primitive arrays. */
@NullMarked
package io.forager.core.internal.heap;

import org.jspecify.annotations.NullMarked;
