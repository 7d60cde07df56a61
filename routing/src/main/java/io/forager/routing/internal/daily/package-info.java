/** The default solver by day. Days count from 0 here. */
@NullMarked
package io.forager.routing.internal.daily;

import org.jspecify.annotations.NullMarked;
