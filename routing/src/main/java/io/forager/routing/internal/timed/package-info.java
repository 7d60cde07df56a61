/**
 * The default solver in continuous time, which has two views of one plan.
 *
 * <p>With the quantities fixed, each visit has a window of its own, which opens when the quantity
 * fits and closes when the tank would run low. Duties can then be re-timed one at a time, and any
 * timing within the windows is as good for the tanks as any other. With the times fixed, the
 * quantities are a flow from the trucks' loads through the tanks, and the windows follow anew.
 */
@NullMarked
package io.forager.routing.internal.timed;

import org.jspecify.annotations.NullMarked;
