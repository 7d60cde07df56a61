package io.forager.routing.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan as it is driven: its trips with their drivers, times and loads, and the duties that they
 * make up. It judges nothing, so it also shows a plan that breaks rules.
 */
public final class Itinerary {
  private static final Breaks NO_BREAKS = new Breaks(new double[0], new double[0], 0, 0);

  private final TimedInstance instance;
  private final double slack;
  private final List<List<Trip>> trips = new ArrayList<>();

  /** A trip before it is timed. */
  private static final class Outing {
    final int truck;
    final int origin;
    final List<Visit> visits;
    int driver = Visit.ANY_DRIVER;

    Outing(int truck, int origin, List<Visit> visits) {
      this.truck = truck;
      this.origin = origin;
      this.visits = visits;
    }
  }

  /** Drives a plan whose stops all have their times. */
  public Itinerary(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    slack = instance.timeRounding();
    Map<Integer, List<Visit>> byTruck = plan.stream().collect(Collectors.groupingBy(Visit::truck));
    List<List<Outing>> outings =
        IntStream.range(0, instance.trucks().size())
            .mapToObj(truck -> outings(truck, byTruck.getOrDefault(truck, List.of())))
            .toList();
    staff(outings.stream().flatMap(List::stream).toList());
    for (int truck = 0; truck < outings.size(); truck++) {
      List<Trip> own = new ArrayList<>();
      double load = instance.trucks().get(truck).load();
      for (Outing outing : outings.get(truck)) {
        Trip trip = drive(outing, load);
        own.add(trip);
        load = trip.stops().isEmpty() ? load : trip.stops().get(trip.stops().size() - 1).load();
      }
      trips.add(own);
    }
  }

  /** One truck's stops, cut after each one at the depot. */
  public static List<List<Visit>> cutAtDepot(List<Visit> route) {
    List<List<Visit>> pieces = new ArrayList<>();
    int first = 0;
    for (int place = 0; place < route.size(); place++) {
      if (route.get(place).site() == Geography.DEPOT || place == route.size() - 1) {
        pieces.add(route.subList(first, place + 1));
        first = place + 1;
      }
    }
    return pieces;
  }

  /** A truck's trips in the order driven, with its mere fillings at the depot. */
  public List<Trip> tripsOf(int truck) {
    return trips.get(truck);
  }

  /** All trips and fillings, by truck. */
  public List<Trip> trips() {
    return trips.stream().flatMap(List::stream).toList();
  }

  /** The duties by driver and time. A duty is a driver's trips in one shift, up to any rest. */
  public List<List<Trip>> duties() {
    List<List<Trip>> duties = new ArrayList<>();
    List<Trip> duty = new ArrayList<>();
    for (Trip trip :
        trips().stream()
            .filter(trip -> trip.isDriven() && trip.driver() != Visit.ANY_DRIVER)
            .sorted(Comparator.comparingInt(Trip::driver).thenComparing(this::compareTimes))
            .toList()) {
      if (duty.isEmpty() || !continues(duty, trip)) {
        duty = new ArrayList<>();
        duties.add(duty);
      }
      duty.add(trip);
    }
    return duties;
  }

  /** The breaks that hold on a trip. */
  public Breaks breaksOn(Trip trip) {
    return breaksOf(trip.driver());
  }

  /** The end of the driver's shift in which a trip begins. */
  double shiftEnd(Trip trip) {
    Spans shifts = instance.drivers().get(trip.driver()).shifts();
    return shifts.ends()[shifts.begunBy(trip.departure() + slack)];
  }

  /** A trip of no length comes before a longer one that sets out at the same time. */
  private int compareTimes(Trip first, Trip second) {
    return Double.compare(first.departure() + first.back(), second.departure() + second.back());
  }

  private boolean continues(List<Trip> duty, Trip trip) {
    Trip last = duty.get(duty.size() - 1);
    double rest = instance.drivers().get(trip.driver()).rest();
    return last.driver() == trip.driver()
        && (trip.stops().isEmpty() || Double.isNaN(trip.stops().get(0).visit().dutyStart()))
        && trip.back() <= shiftEnd(duty.get(0)) + slack
        && (rest == 0 || trip.departure() - last.back() < rest - slack);
  }

  private List<Outing> outings(int index, List<Visit> route) {
    Truck truck = instance.trucks().get(index);
    List<Outing> outings = new ArrayList<>();
    for (List<Visit> visits : cutAtDepot(route)) {
      outings.add(new Outing(index, outings.isEmpty() ? truck.site() : Geography.DEPOT, visits));
    }
    if (outings.isEmpty() && truck.isAway()) {
      outings.add(new Outing(index, truck.site(), List.of()));
    }
    return outings;
  }

  /** Gives each trip the driver that the plan names or, failing that, one who is free. */
  private void staff(List<Outing> outings) {
    List<Outing> open = new ArrayList<>();
    for (Outing outing : outings) {
      int named =
          outing.visits.stream()
              .mapToInt(Visit::driver)
              .filter(driver -> driver != Visit.ANY_DRIVER)
              .findFirst()
              .orElse(Visit.ANY_DRIVER);
      if (outing.origin != Geography.DEPOT) {
        outing.driver = instance.trucks().get(outing.truck).driver();
      } else if (!instance.hasDrivers()) {
        outing.driver = outing.truck;
      } else if (named != Visit.ANY_DRIVER || outing.visits.get(0).site() == Geography.DEPOT) {
        outing.driver = named;
      } else {
        open.add(outing);
      }
    }
    if (!open.isEmpty()) {
      DriverPool pool = new DriverPool(instance);
      outings.stream()
          .filter(outing -> outing.driver != Visit.ANY_DRIVER)
          .map(outing -> drive(outing, 0))
          .filter(Trip::isDriven)
          .forEach(pool::book);
      open.sort(Comparator.comparingDouble(outing -> outing.visits.get(0).time()));
      open.forEach(outing -> staffFrom(pool, outing));
    }
  }

  private void staffFrom(DriverPool pool, Outing outing) {
    List<Trip> options = new ArrayList<>();
    for (int driver : instance.driversOf(outing.truck).toArray()) {
      outing.driver = driver;
      options.add(drive(outing, 0));
    }
    outing.driver = pool.bookBest(options).map(Trip::driver).orElse(Visit.ANY_DRIVER);
  }

  private Trip drive(Outing outing, double firstLoad) {
    Breaks breaks = breaksOf(outing.driver);
    double[][] distances = instance.geography().distances();
    double departure = departure(outing, breaks);
    List<Trip.Stop> stops = new ArrayList<>();
    int place = outing.origin;
    double free = departure;
    double load = firstLoad;
    double distance = 0;
    double driving = 0;
    for (Visit visit : outing.visits) {
      double leg = instance.times()[place][visit.site()];
      double arrival = breaks.after(free, leg);
      double left = loadAfter(visit, load);
      free = breaks.after(visit.time(), instance.serviceTime(visit));
      stops.add(new Trip.Stop(visit, leg, neat(arrival), neat(free), load, left));
      distance += distances[place][visit.site()];
      driving += leg;
      load = left;
      place = visit.site();
    }
    double homeward = instance.times()[place][Geography.DEPOT];
    double back =
        place == Geography.DEPOT
            ? stops.get(stops.size() - 1).arrival()
            : neat(breaks.after(free, homeward));
    return new Trip(
        outing.truck,
        outing.driver,
        outing.origin,
        neat(departure),
        back,
        firstLoad,
        distance + distances[place][Geography.DEPOT],
        driving + homeward,
        List.copyOf(stops));
  }

  /** A truck leaves the depot as late as it can, unless the plan says when. */
  private double departure(Outing outing, Breaks breaks) {
    if (outing.origin != Geography.DEPOT) {
      return instance.trucks().get(outing.truck).firstDeparture();
    }
    Visit first = outing.visits.get(0);
    return Double.isNaN(first.dutyStart())
        ? breaks.before(first.time(), instance.times()[Geography.DEPOT][first.site()])
        : first.dutyStart();
  }

  private double loadAfter(Visit visit, double load) {
    Site site = instance.site(visit.site());
    if (site.isCustomer()) {
      return Math.max(0, load - visit.quantity());
    }
    double capacity = instance.trucks().get(visit.truck()).capacity();
    boolean fills = visit.quantity() == 0 || visit.site() == Geography.DEPOT;
    return !site.isSource() ? load : fills ? capacity : Math.min(capacity, load + visit.quantity());
  }

  /** Times beside a stop that is off the grid stay as they are. */
  private double neat(double time) {
    double onGrid = instance.rules().steps().neatTime(time);
    return Math.abs(onGrid - time) <= slack ? onGrid : time;
  }

  private Breaks breaksOf(int driver) {
    return driver == Visit.ANY_DRIVER ? NO_BREAKS : instance.drivers().get(driver).breaks();
  }
}
