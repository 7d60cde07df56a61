/**
 * The problem in its facility-location form: each demand draws on sources, at the cost of the
 * cheapest way through stock and lanes.
 */
@NullMarked
package io.forager.lotsizing.internal.network;

import org.jspecify.annotations.NullMarked;
