/** Networks, demand and link costs on flat arrays, and the checker of flows. */
@NullMarked
package io.forager.networkdesign.internal.model;

import org.jspecify.annotations.NullMarked;
