package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.TankHistory;
import java.util.List;

/**
 * What a truck has on board along a duty. A load lasts from one loading to the next, which may be
 * in a later duty.
 */
final class Loads {
  final double capacity;
  double delivered;
  boolean overloaded;

  /** By place: the load on leaving, and what is delivered from there to the next loading. */
  private double[] aboard = {};

  private double[] ahead = {};
  private int last;

  Loads(double capacity) {
    this.capacity = capacity;
  }

  /** Works the loads out from the first one, and from what later duties need of the last. */
  void weigh(List<Call> calls, double first, double owed) {
    last = calls.size() - 1;
    if (aboard.length <= last) {
      aboard = new double[2 * calls.size()];
      ahead = new double[aboard.length];
    }
    aboard[0] = first;
    delivered = 0;
    overloaded = false;
    double loaded = first;
    for (int place = 1; place <= last; place++) {
      Call call = calls.get(place);
      aboard[place] = call.isLoading() ? capacity : aboard[place - 1] - call.quantity();
      loaded = call.isLoading() ? capacity : loaded;
      overloaded |=
          call.quantity() > 0 && aboard[place] < -Duty.STRICTER * TankHistory.ROUNDING * loaded;
      delivered += call.quantity();
    }
    ahead[last] = owed;
    for (int place = last - 1; place > 0; place--) {
      Call call = calls.get(place);
      ahead[place] = call.isLoading() ? 0 : ahead[place + 1] + call.quantity();
    }
  }

  /** The load on leaving a place. */
  double after(int place) {
    return aboard[place];
  }

  /** What is delivered after a place, up to the next loading. */
  double neededAfter(int place) {
    return ahead[place + 1];
  }

  /** What is left over of the load that is on board after a place. */
  double spare(int place) {
    return aboard[place] - ahead[place + 1];
  }

  /** What is left over of all the loads that the duty has a part in. */
  double totalSpare(List<Call> calls) {
    double total = spare(0);
    for (int place = 1; place < last; place++) {
      total += calls.get(place).isLoading() ? spare(place) : 0;
    }
    return total;
  }

  boolean isFull(int place) {
    return aboard[place] == capacity;
  }

  /** Whether the load lasts without the loading at a place. */
  boolean lastsWithout(int place) {
    return aboard[place - 1] >= ahead[place + 1];
  }

  /** What the duty ends with. */
  double carriedOut() {
    return aboard[last];
  }

  /** What later duties need of that. */
  double owed() {
    return ahead[last];
  }
}
