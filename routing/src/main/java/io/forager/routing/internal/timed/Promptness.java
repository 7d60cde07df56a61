package io.forager.routing.internal.timed;

import static io.forager.routing.internal.timed.Duty.later;
import static io.forager.routing.internal.timed.Duty.sooner;

/** The times of a duty, on its working clock, between which a truck waits no more than it must. */
final class Promptness {
  private double[] until = {};
  private double[] from = {};

  /** Follows a duty that has been retimed. */
  void update(Duty duty) {
    int last = duty.lastPlace;
    if (until.length <= last) {
      until = new double[duty.sites.length];
      from = new double[duty.sites.length];
    }
    until[0] = duty.departBy;
    from[0] = duty.departures[0];
    for (int place = 1; place <= last; place++) {
      double arrival = until[place - 1] + duty.drives[place - 1];
      until[place] =
          later(duty.earliest[place], sooner(duty.closings[place], arrival)) + duty.services[place];
      from[place] = duty.openings[place];
    }
    for (int place = last - 1; place >= 0; place--) {
      double work = duty.services[place] + duty.drives[place];
      from[place] = sooner(duty.latest[place], later(from[place], from[place + 1] - work));
    }
  }

  /** The last departure from a place for which the truck need not wait longer on its way there. */
  double until(int place) {
    return until[place];
  }

  /** The first start at a place after which the truck need not wait longer on its way home. */
  double from(int place) {
    return from[place];
  }
}
