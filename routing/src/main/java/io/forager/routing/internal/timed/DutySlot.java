package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Driver;
import io.forager.routing.internal.model.Shift;

/**
 * Room for one duty in a shift. Slots stand in a fixed order of time, in which those that share a
 * truck or a driver are driven.
 *
 * @param earlier the slots that can delay this one, since they share its truck or its driver
 * @param later those that it can delay
 * @param previous the truck's slot before this one, or {@link #NONE}
 * @param next the truck's slot after it, or {@link #NONE}
 */
record DutySlot(
    Shift shift, double lastDeparture, int[] earlier, int[] later, int previous, int next) {
  static final int NONE = -1;

  /** The least time between two duties of one driver; infinite if they would count as one. */
  static double pause(Driver driver, Shift first, Shift second) {
    boolean merge =
        driver.rest() == 0 && driver.countsDuties() && first.driverShift() == second.driverShift();
    return merge ? Double.POSITIVE_INFINITY : driver.rest();
  }
}
