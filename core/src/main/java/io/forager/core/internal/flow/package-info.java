/** Flows in networks. */
@NullMarked
package io.forager.core.internal.flow;

import org.jspecify.annotations.NullMarked;
