/** Puts places on the roads, and finds the quickest ways between them. */
@NullMarked
package io.forager.roads.internal.travel;

import org.jspecify.annotations.NullMarked;
