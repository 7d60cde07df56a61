/** The cheapest way to share clients among given sites of limited capacity. */
@NullMarked
package io.forager.pmedian.internal.flow;

import org.jspecify.annotations.NullMarked;
