package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Breaks;
import io.forager.routing.internal.model.Driver;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Shift;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Truck;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What one driver does with one truck in one slot. Place 0 is where it starts, and the last is the
 * depot. Its times are on the driver's working clock, unless a method says otherwise.
 */
final class Duty {
  /** The share of the checker's rounding that a plan may use up. */
  static final double STRICTER = 0.01;

  final int index;
  final DutySlot slot;
  final int truck;
  final Driver driver;
  final Breaks breaks;
  final double perDistance;
  final double perHour;
  final double longestDriving;

  /** The last departure that its slot allows. */
  final double departBy;

  final List<Call> calls = new ArrayList<>();
  final Loads loads;

  // By place, as of the last retime.
  int[] sites = {};

  /** The length and the time of the leg after a place. */
  double[] legs = {};

  double[] drives = {};
  double[] services = {};

  /** The window of a stop, and the part of it that the duty's other stops leave. */
  double[] openings = {};

  double[] closings = {};
  double[] earliest = {};
  double[] latest = {};
  double[] departures = {};

  /** The times at which the truck need not wait. Only a duty with paid time keeps them. */
  final Promptness promptness = new Promptness();

  int lastPlace;
  double length;
  double driving;
  double cost;
  int deliveries;

  /** Whether the truck leaves the depot. */
  boolean isOut;

  /** Whether the windows, the shift, the driving time and the sites' rules are kept. */
  boolean isDrivable;

  private final TimedInstance instance;
  private final Tariff tariff;
  final double slack;

  /** Whether it lasts beyond its shift, to let a late truck come home. It then has one trip. */
  private final boolean overrun;

  private final boolean welcomeEverywhere;
  private double[] doorsOpen = {};
  private double[] soonest = {};
  private boolean soonestHolds;
  private double[] lateTimes = {};
  private boolean lateTimesHold;

  /**
   * A duty without stops, which is yet to be retimed.
   *
   * @param barred the trucks that some site does not admit
   */
  Duty(TimedInstance instance, Tariff tariff, BitSet barred, int index, DutySlot slot) {
    this.instance = instance;
    this.index = index;
    this.slot = slot;
    Shift shift = slot.shift();
    truck = shift.truck();
    Truck vehicle = instance.trucks().get(truck);
    driver = instance.drivers().get(shift.driver());
    breaks = driver.breaks();
    this.tariff = tariff;
    perDistance = tariff.perDistance(truck);
    perHour = tariff.perHour(shift.driver());
    longestDriving = shift.away() ? instance.longestFirstDriving(vehicle) : driver.longestDriving();
    departBy = breaks.worked(slot.lastDeparture());
    overrun = shift.away() && instance.firstHome(vehicle) > instance.firstShiftEnd(vehicle);
    welcomeEverywhere = !barred.get(truck);
    slack = STRICTER * instance.timeRounding();
    loads = new Loads(vehicle.capacity());
    calls.add(Call.terminus(shift.away() ? vehicle.site() : Geography.DEPOT));
    calls.add(Call.terminus(Geography.DEPOT));
  }

  /** Cheaper than Math.max, which must care for NaN and -0. */
  static double later(double first, double second) {
    return first > second ? first : second;
  }

  static double sooner(double first, double second) {
    return first < second ? first : second;
  }

  /** The place of the final return. */
  int end() {
    return calls.size() - 1;
  }

  /** Whether the truck stands at the depot all through this duty, and is not filled. */
  boolean isIdle() {
    return !isOut && lastPlace == 1 && (loads.isFull(0) || !instance.depotLoads());
  }

  /** Works out the times afresh, between the first departure and the last return. */
  void retime(double from, double until) {
    makeRoom();
    lastPlace = end();
    soonestHolds = false;
    lateTimesHold = false;
    boolean keepsStops = timeForward(from);
    timeBackward(until);
    if (perHour > 0) {
      promptness.update(this);
      cost += isOut ? perHour * paidTime() : 0;
    }
    boolean keepsShift =
        back() <= slot.shift().to() + slack
            && from <= departBy + slack
            && driving <= longestDriving + slack
            && !(overrun && deliveries < lastPlace - 1);
    isDrivable = (keepsStops && keepsShift) || (lastPlace == 1 && !isOut);
  }

  /** The time of day at which the truck can be back. */
  double back() {
    if (lastPlace == 1 && !isOut) {
      return slot.shift().from();
    }
    // A stop that takes no time, next door to the depot, still comes after any break.
    boolean atOnce = lastPlace > 1 && earliest[lastPlace] == earliest[lastPlace - 1];
    double worked = earliest[lastPlace];
    return later(
        slot.shift().from(), atOnce ? breaks.lastTimeAt(worked) : breaks.firstTimeAt(worked));
  }

  /** The last time of day at which the truck can set out. */
  double lastDeparture() {
    return breaks.lastTimeAt(latest[0]);
  }

  /** Each stop's time of day, if the truck is back as early as it can be and waits the least. */
  void schedule(double[] times) {
    if (perHour == 0) {
      promptness.update(this);
    }
    driveFrom(departure(), times);
  }

  /** By place: the departures if no stop had to wait for room in its tank. */
  double[] soonest() {
    if (!soonestHolds) {
      soonestHolds = true;
      soonest[0] = departures[0];
      for (int place = 1; place <= lastPlace; place++) {
        double arrival = soonest[place - 1] + drives[place - 1];
        soonest[place] = later(breaks.worked(doorsOpen[place]), arrival) + services[place];
      }
    }
    return soonest;
  }

  /** A stop's time of day if all come as late as they can without a paid wait. */
  double lateTime(int place) {
    if (!lateTimesHold) {
      lateTimesHold = true;
      if (perHour > 0) {
        driveFrom(later(departures[0], latest[0]), lateTimes);
      } else {
        for (int each = 1; each < lastPlace; each++) {
          lateTimes[each] = timeOfDay(each, latest[each]);
        }
      }
    }
    return lateTimes[place];
  }

  /** The place of a random one of its stops at a site; 0 if it has none. */
  int placeOf(int site, RandomGenerator random) {
    int found = 0;
    int seen = 0;
    for (int place = 1; place < lastPlace; place++) {
      if (sites[place] == site && random.nextInt(++seen) == 0) {
        found = place;
      }
    }
    return found;
  }

  /** The place of a loading that can be left out at no cost, or -1. */
  int needlessLoading() {
    double[][] distances = instance.geography().distances();
    double[][] times = instance.times();
    for (int place = 1; place < lastPlace; place++) {
      int from = sites[place - 1];
      int source = sites[place];
      int to = sites[place + 1];
      if (calls.get(place).isLoading()
          && loads.lastsWithout(place)
          && distances[from][to] <= distances[from][source] + distances[source][to]
          && departures[place - 1] + times[from][to] <= latest[place + 1] + slack
          && driving + times[from][to] - times[from][source] - times[source][to]
              <= longestDriving + slack) {
        return place;
      }
    }
    return -1;
  }

  /** Drops the loadings that another follows at once, or that a full truck begins with. */
  void dropEmptyTrips() {
    for (int place = end() - 1; place > 0; place--) {
      if (calls.get(place).isLoading() && (isFilledAt(place + 1) || (place == 1 && leavesFull()))) {
        calls.remove(place);
      }
    }
  }

  /** Whether the truck is filled at a place. */
  boolean isFilledAt(int place) {
    return place == end() ? instance.depotLoads() : calls.get(place).isLoading();
  }

  /** What it costs to go home by way of a source; infinity if there is no time for that. */
  double costOfLastLoading(int source) {
    int last = lastPlace - 1;
    double[][] times = instance.times();
    double[][] distances = instance.geography().distances();
    double drive = times[sites[last]][source] + times[source][Geography.DEPOT];
    double work = drive + instance.site(source).loadingTime();
    if (departures[last] + work > latest[lastPlace] + slack
        || driving + drive - drives[last] > longestDriving + slack) {
      return Double.POSITIVE_INFINITY;
    }
    double way = distances[sites[last]][source] + distances[source][Geography.DEPOT];
    return perDistance * (way - legs[last]) + perHour * (work - drives[last]);
  }

  /** A load that is carried over may yet change in this step, so it does not count. */
  boolean leavesFull() {
    return instance.depotLoads() && !slot.shift().away() && loads.isFull(0);
  }

  private boolean timeForward(double from) {
    double[][] times = instance.times();
    double[][] distances = instance.geography().distances();
    boolean hasBreaks = !breaks.isEmpty();
    int origin = calls.get(0).site();
    sites[0] = origin;
    earliest[0] = from;
    departures[0] = from;
    length = 0;
    driving = 0;
    cost = 0;
    deliveries = 0;
    isOut = false;
    boolean kept = true;
    for (int place = 1; place <= lastPlace; place++) {
      Call call = calls.get(place);
      int site = call.site();
      double drive = times[origin][site];
      double leg = distances[origin][site];
      double opens = hasBreaks ? breaks.worked(call.opens()) : call.opens();
      double closes =
          hasBreaks ? breaks.worked(breaks.lastFreeUntil(call.closes())) : call.closes();
      double start = later(opens, departures[place - 1] + drive);
      sites[place] = site;
      legs[place - 1] = leg;
      drives[place - 1] = drive;
      earliest[place] = start;
      departures[place] = start + call.service();
      services[place] = call.service();
      doorsOpen[place] = call.doorsOpen();
      openings[place] = opens;
      closings[place] = closes;
      kept &= start <= closes + slack && (welcomeEverywhere || instance.site(site).admits(truck));
      length += leg;
      driving += drive;
      isOut |= origin != Geography.DEPOT;
      if (call.isFree() || call.isPinned()) {
        deliveries++;
        cost += tariff.perStop(site);
      }
      origin = site;
    }
    cost += perDistance * length;
    return kept;
  }

  private void timeBackward(double until) {
    latest[lastPlace] = until;
    closings[0] = departBy;
    for (int place = lastPlace - 1; place >= 0; place--) {
      double work = services[place] + drives[place];
      latest[place] = sooner(closings[place], latest[place + 1] - work);
    }
  }

  private double paidTime() {
    // A truck that is first filled at the depot needs no driver for that.
    double filling = sites[0] == sites[1] && !slot.shift().away() ? services[1] : 0;
    return earliest[lastPlace] - departure() - filling;
  }

  private double departure() {
    return later(departures[0], promptness.from(0));
  }

  private void driveFrom(double departure, double[] times) {
    double free = departure;
    for (int place = 1; place < lastPlace; place++) {
      double start = later(earliest[place], free + drives[place - 1]);
      times[place] = timeOfDay(place, start);
      free = start + services[place];
    }
  }

  /** Rounding must not move a stop out of its window. */
  private double timeOfDay(int place, double worked) {
    Call call = calls.get(place);
    return sooner(call.closes(), later(call.opens(), breaks.lastTimeAt(worked)));
  }

  private void makeRoom() {
    if (sites.length < calls.size()) {
      int room = 2 * calls.size();
      sites = new int[room];
      legs = new double[room];
      drives = new double[room];
      services = new double[room];
      doorsOpen = new double[room];
      openings = new double[room];
      closings = new double[room];
      earliest = new double[room];
      latest = new double[room];
      departures = new double[room];
      soonest = new double[room];
      lateTimes = new double[room];
    }
  }
}
