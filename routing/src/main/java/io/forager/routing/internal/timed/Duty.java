package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Spans;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Truck;
import java.util.ArrayList;
import java.util.List;

/** One truck's trips in one shift. Place 0 is where it starts, and the last is the depot. */
final class Duty {
  /** The share of the checker's rounding that a plan may use up. */
  private static final double STRICTER = 0.01;

  final int index;
  final int truck;
  final double capacity;
  final double startLoad;
  final double shiftStart;
  final double shiftEnd;
  final List<Call> calls = new ArrayList<>();

  // By place, as of the last retime.
  int[] sites = {};
  double[] legs = {};
  double[] earliest = {};
  double[] latest = {};
  double[] departures = {};

  /** The load on leaving, and what is delivered from this place to the end of its trip. */
  double[] loads = {};

  double[] ahead = {};
  int lastPlace;
  double length;
  double delivered;
  int deliveries;

  private final TimedInstance instance;
  private final double slack;

  /** Whether it lasts beyond its shift, to let a late truck come home. It then has one trip. */
  private final boolean overrun;

  private Duty(TimedInstance instance, int index, int truck, int shift, boolean first) {
    this.instance = instance;
    this.index = index;
    this.truck = truck;
    Truck vehicle = instance.trucks().get(truck);
    capacity = vehicle.capacity();
    startLoad = first ? vehicle.load() : capacity;
    shiftStart = Math.max(vehicle.time(), vehicle.shifts().starts()[shift]);
    shiftEnd =
        first && vehicle.isAway() ? instance.firstTripEnd(vehicle) : vehicle.shifts().ends()[shift];
    overrun = shiftEnd > vehicle.shifts().ends()[shift];
    slack = STRICTER * instance.timeRounding();
    calls.add(Call.departure(first ? vehicle.site() : Network.DEPOT, shiftStart));
    calls.add(Call.homecoming(shiftEnd));
  }

  /** An empty duty for every shift that is not over, by truck and time, before any handover. */
  static List<Duty> allOf(TimedInstance instance) {
    List<Duty> duties = new ArrayList<>();
    for (int index = 0; index < instance.trucks().size(); index++) {
      Truck truck = instance.trucks().get(index);
      Spans shifts = truck.shifts();
      boolean first = true;
      for (int shift = truck.firstShift(); shift < shifts.ends().length; shift++) {
        double from = Math.max(truck.time(), shifts.starts()[shift]);
        if ((first && truck.isAway())
            || from <= Math.min(shifts.ends()[shift], instance.rules().horizon())) {
          duties.add(new Duty(instance, duties.size(), index, shift, first));
          first = false;
        }
      }
    }
    return duties;
  }

  /** Whether the truck stands full at the depot all through this duty. */
  boolean isIdle() {
    return end() == 1 && leavesFull();
  }

  /** The place of the final return. */
  int end() {
    return calls.size() - 1;
  }

  /** Works out times and loads afresh, and says whether all windows and the capacity are kept. */
  boolean retime() {
    makeRoom();
    lastPlace = end();
    double[][] times = instance.times();
    sites[0] = calls.get(0).site();
    earliest[0] = calls.get(0).opens();
    departures[0] = earliest[0];
    loads[0] = startLoad;
    length = 0;
    delivered = 0;
    deliveries = 0;
    double loaded = startLoad;
    boolean feasible = true;
    for (int place = 1; place <= end(); place++) {
      Call call = calls.get(place);
      sites[place] = call.site();
      earliest[place] =
          later(call.opens(), departures[place - 1] + times[sites[place - 1]][call.site()]);
      departures[place] = earliest[place] + call.service();
      loads[place] = call.site() == Network.DEPOT ? capacity : loads[place - 1] - call.quantity();
      loaded = call.site() == Network.DEPOT ? capacity : loaded;
      feasible &=
          earliest[place] <= call.closes() + slack
              && loads[place] >= -STRICTER * TankHistory.ROUNDING * loaded;
      legs[place - 1] = instance.network().distances()[sites[place - 1]][call.site()];
      length += legs[place - 1];
      delivered += call.quantity();
      deliveries += call.site() == Network.DEPOT ? 0 : 1;
    }
    latest[end()] = calls.get(end()).closes();
    ahead[end()] = 0;
    for (int place = end() - 1; place > 0; place--) {
      Call call = calls.get(place);
      double needed = latest[place + 1] - times[call.site()][sites[place + 1]] - call.service();
      latest[place] = needed < call.closes() ? needed : call.closes();
      ahead[place] = call.site() == Network.DEPOT ? 0 : ahead[place + 1] + call.quantity();
    }
    return (feasible && !(overrun && deliveries < end() - 1)) || isIdle();
  }

  /** Drops the reloads that end a trip without deliveries, or begin one. */
  void dropEmptyTrips() {
    for (int place = end() - 1; place > 0; place--) {
      if (calls.get(place).site() == Network.DEPOT
          && ((place == 1 && leavesFull()) || calls.get(place + 1).site() == Network.DEPOT)) {
        calls.remove(place);
      }
    }
  }

  /** The place of a reload that can be left out at no cost, or -1. */
  int needlessReload() {
    double[][] distances = instance.network().distances();
    for (int place = 1; place < end(); place++) {
      int from = sites[place - 1];
      int to = sites[place + 1];
      if (sites[place] == Network.DEPOT
          && loads[place - 1] >= ahead[place + 1]
          && distances[from][to] <= distances[from][Network.DEPOT] + distances[Network.DEPOT][to]
          && departures[place - 1] + instance.times()[from][to] <= latest[place + 1]) {
        return place;
      }
    }
    return -1;
  }

  /** Cheaper than Math.max, which must care for NaN and -0. */
  static double later(double first, double second) {
    return first > second ? first : second;
  }

  private boolean leavesFull() {
    return calls.get(0).site() == Network.DEPOT && startLoad == capacity;
  }

  private void makeRoom() {
    if (sites.length < calls.size()) {
      int room = 2 * calls.size();
      sites = new int[room];
      legs = new double[room];
      earliest = new double[room];
      latest = new double[room];
      departures = new double[room];
      loads = new double[room];
      ahead = new double[room];
    }
  }
}
