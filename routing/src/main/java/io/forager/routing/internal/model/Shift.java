package io.forager.routing.internal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch in which one driver can be out with one truck: what a shift of each has in common.
 *
 * @param driverShift which of the driver's shifts it is part of
 * @param away whether it is the one in which the truck becomes free away from the depot
 */
public record Shift(int truck, int driver, int driverShift, double from, double to, boolean away) {
  /** Those of a truck that are not over and begin by the horizon, by driver and then by time. */
  public static List<Shift> allOf(TimedInstance instance, int index) {
    Truck truck = instance.trucks().get(index);
    List<Shift> shifts = new ArrayList<>();
    if (truck.isAway()) {
      double from = truck.firstDeparture();
      int driverShift = instance.drivers().get(truck.driver()).shifts().begunBy(from);
      shifts.add(
          new Shift(index, truck.driver(), driverShift, from, instance.firstTripEnd(truck), true));
    }
    instance.driversOf(index).forEach(driver -> addShared(instance, index, driver, shifts));
    return shifts;
  }

  /** A part of this shift. */
  public Shift between(double start, double end) {
    return new Shift(truck, driver, driverShift, start, end, away);
  }

  private static void addShared(TimedInstance instance, int index, int driver, List<Shift> shifts) {
    Truck truck = instance.trucks().get(index);
    Spans own = instance.drivers().get(driver).shifts();
    boolean hasRest = instance.drivers().get(driver).rest() > 0;
    for (int shift = truck.firstShift(); shift < truck.shifts().ends().length; shift++) {
      double begins = Math.max(truck.time(), truck.shifts().starts()[shift]);
      double ends = truck.shifts().ends()[shift];
      int first = own.begunBy(begins);
      for (int turn = first; turn < own.ends().length && own.starts()[turn] <= ends; turn++) {
        double from = Math.max(begins, own.starts()[turn]);
        double to = Math.min(ends, own.ends()[turn]);
        // After a rest, the shift in which the truck is away may hold further duties.
        boolean isTheAwayOne =
            driver == truck.driver() && shift == truck.firstShift() && turn == first && !hasRest;
        if (!isTheAwayOne && from <= Math.min(to, instance.rules().horizon())) {
          shifts.add(new Shift(index, driver, turn, from, to, false));
        }
      }
    }
  }
}
