package io.forager.routing.internal.timed;

import java.util.Arrays;
import java.util.List;

/** Lists of tanks' free deliveries, each in order of their late times. Reusable. */
final class Deliveries {
  private static final int FIRST_ROOM = 32;

  private final TimedPlan plan;
  private int[] duties = new int[FIRST_ROOM];
  private int[] places = new int[FIRST_ROOM];
  private double[] times = new double[FIRST_ROOM];
  private int size;

  Deliveries(TimedPlan plan) {
    this.plan = plan;
  }

  void clear() {
    size = 0;
  }

  /** Appends those to one customer. */
  void add(int customer) {
    int first = size;
    List<Duty> serving = plan.dutiesAt(customer);
    for (int index = 0; index < serving.size(); index++) {
      Duty duty = serving.get(index);
      for (int place = 1; place < duty.lastPlace; place++) {
        if (duty.sites[place] == customer && duty.calls.get(place).isFree()) {
          insert(first, duty, place);
        }
      }
    }
  }

  int size() {
    return size;
  }

  Duty duty(int entry) {
    return plan.duties[duties[entry]];
  }

  int place(int entry) {
    return places[entry];
  }

  double time(int entry) {
    return times[entry];
  }

  Call call(int entry) {
    return duty(entry).calls.get(places[entry]);
  }

  private void insert(int first, Duty duty, int place) {
    if (size == times.length) {
      duties = Arrays.copyOf(duties, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
    }
    double time = duty.lateTime(place);
    int entry = size++;
    while (entry > first && times[entry - 1] > time) {
      duties[entry] = duties[entry - 1];
      places[entry] = places[entry - 1];
      times[entry] = times[entry - 1];
      entry--;
    }
    duties[entry] = duty.index;
    places[entry] = place;
    times[entry] = time;
  }
}
