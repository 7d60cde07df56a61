/** Threads and per-thread scratch space. */
@NullMarked
package io.forager.core.internal.work;

import org.jspecify.annotations.NullMarked;
