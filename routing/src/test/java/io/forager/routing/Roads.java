package io.forager.routing;

import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Person;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Stretch;
import io.forager.routing.Scenario.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The simulator's trucks and drivers, by the manual's rules. */
final class Roads {
  private static final List<Stretch> ALWAYS = List.of(new Stretch(0, Double.POSITIVE_INFINITY));

  private final Scenario scenario;
  private final double tolerance;
  private final double moment;

  /** Work that ends this near a break's start is not held up by it. */
  private final double edge;

  private final List<Tour> tours = new ArrayList<>();

  /** A trip as its driver sees it. One that begins away may always come straight home. */
  private record Tour(
      int driver,
      int truck,
      double out,
      double back,
      double driving,
      double homeLeg,
      double home) {}

  Roads(Scenario scenario, double tolerance) {
    this.scenario = scenario;
    this.tolerance = tolerance;
    moment = tolerance * scenario.horizon;
    edge = 1e-10 * scenario.horizon;
  }

  /** The rules that one truck breaks. */
  List<String> drive(int truck, List<Drop> route) {
    Vehicle vehicle = scenario.vehicles.get(truck);
    List<String> faults = new ArrayList<>(loadFaults(vehicle, route));
    double free = scenario.up(Math.max(scenario.start, vehicle.freeAt));
    int origin = vehicle.at;
    int first = 0;
    for (int end = 1; end <= route.size(); end++) {
      if (end == route.size() || route.get(end - 1).site() == 0) {
        free = driveTrip(truck, first == 0 ? origin : 0, free, route.subList(first, end), faults);
        first = end;
      }
    }
    if (route.isEmpty() && origin != 0) {
      driveTrip(truck, origin, free, route, faults);
    }
    return faults;
  }

  /** Checks the drivers of all trucks driven so far, and returns their pay. */
  double payDrivers(List<String> faults) {
    double pay = 0;
    for (int index = 0; index < scenario.drivers.size(); index++) {
      int own = index;
      Person driver = scenario.drivers.get(index);
      List<List<Tour>> duties =
          duties(driver, tours.stream().filter(tour -> tour.driver == own).toList(), faults);
      for (List<Tour> duty : duties) {
        double driving = duty.stream().mapToDouble(Tour::driving).sum();
        if (driving > Math.max(driver.longestDriving, duty.get(0).homeLeg) + moment) {
          faults.add("driver " + index + " drives too long");
        }
        pay += driver.hourlyCost * worked(driver, duty.get(0).out, duty.get(duty.size() - 1).back);
      }
    }
    return pay;
  }

  /** The stop at the depot of a truck that goes straight there when it becomes free. */
  Drop firstReturn(int truck) {
    Vehicle vehicle = scenario.vehicles.get(truck);
    double time = after(breaks(truck, vehicle.driver), firstDeparture(vehicle), leg(vehicle.at, 0));
    return new Drop(truck, 0, time, 0, vehicle.driver);
  }

  Drop returnAfter(Drop drop) {
    return new Drop(drop.vehicle(), 0, arrival(drop, 0), 0, drop.driver());
  }

  /** When the truck can be at a site after a stop. */
  double arrival(Drop drop, int site) {
    return after(breaks(drop.vehicle(), drop.driver()), ready(drop), leg(drop.site(), site));
  }

  double ready(Drop drop) {
    return after(breaks(drop.vehicle(), drop.driver()), drop.time(), service(drop));
  }

  /** Drives one trip, and returns when the truck is free again. */
  private double driveTrip(
      int truck, int origin, double free, List<Drop> stops, List<String> faults) {
    Vehicle vehicle = scenario.vehicles.get(truck);
    int driver =
        origin != 0
            ? vehicle.driver
            : stops.stream()
                .mapToInt(Drop::driver)
                .filter(each -> each >= 0)
                .findFirst()
                .orElse(-1);
    List<Stretch> breaks = breaks(truck, driver);
    double out =
        origin != 0
            ? firstDeparture(vehicle)
            : before(breaks, stops.get(0).time(), leg(0, stops.get(0).site()));
    double home = origin != 0 ? firstReturn(truck).time() : Double.NEGATIVE_INFINITY;
    double homeBy =
        Math.max(home, endOfShiftBegunBy(vehicle.shifts, origin != 0 ? out : out + moment));
    boolean driven = origin != 0 || stops.get(0).site() != 0;
    double time = out;
    double back = out;
    double driving = 0;
    int place = origin;
    for (Drop drop : stops) {
      back = after(breaks, time, leg(place, drop.site()));
      if (out < free - moment || drop.time() < back - moment || drop.time() > homeBy + moment) {
        faults.add("no time for " + drop);
      }
      if (!isWelcome(drop, breaks) || (driven && drop.driver() >= 0 && drop.driver() != driver)) {
        faults.add("cannot stop for " + drop);
      }
      driving += leg(place, drop.site());
      place = drop.site();
      time = after(breaks, drop.time(), service(drop));
    }
    back = place == 0 ? back : after(breaks, time, leg(place, 0));
    if (back > homeBy + moment || (driven && driver < 0 && !scenario.drivers.isEmpty())) {
      faults.add("truck " + truck + " is home late, or has no driver");
    }
    if (driven) {
      tours.add(new Tour(driver, truck, out, back, driving + leg(place, 0), leg(origin, 0), home));
    }
    return time;
  }

  private List<String> loadFaults(Vehicle vehicle, List<Drop> route) {
    List<String> faults = new ArrayList<>();
    double loaded = vehicle.load;
    double load = loaded;
    for (Drop drop : route) {
      if (scenario.loadsAt(drop.site())) {
        load = drop.quantity() == 0 ? vehicle.capacity : Math.max(0, load) + drop.quantity();
        loaded = load;
      } else {
        load = Math.max(0, load) - drop.quantity();
      }
      if (load < -tolerance * loaded || load > vehicle.capacity * (1 + tolerance)) {
        faults.add("wrong load at " + drop);
      }
    }
    return faults;
  }

  private List<List<Tour>> duties(Person driver, List<Tour> own, List<String> faults) {
    List<List<Tour>> duties = new ArrayList<>();
    double rest = scenario.up(driver.rest);
    double dutyEnd = Double.NEGATIVE_INFINITY;
    double back = Double.NEGATIVE_INFINITY;
    for (Tour tour :
        own.stream().sorted(Comparator.comparingDouble(tour -> tour.out + tour.back)).toList()) {
      double shiftEnd = endOfShiftBegunBy(driver.shifts, tour.out + Math.max(edge, moment));
      if (tour.back > Math.max(shiftEnd, tour.home) + moment
          || tour.out < back - moment
          || own.stream().anyMatch(away -> away.home >= 0 && tour.out < away.out - moment)
          || !(driver.trucks.isEmpty() || driver.trucks.contains(tour.truck))) {
        faults.add("the driver cannot take " + tour);
      }
      boolean rested = tour.out - back >= rest - Math.max(edge, moment);
      if (duties.isEmpty()
          || tour.back > dutyEnd + Math.max(edge, moment)
          || (rested && rest > 0)) {
        duties.add(new ArrayList<>());
        dutyEnd = shiftEnd;
        if (!rested) {
          faults.add("no rest before " + tour);
        }
      }
      duties.get(duties.size() - 1).add(tour);
      back = tour.back;
    }
    return duties;
  }

  private boolean isWelcome(Drop drop, List<Stretch> breaks) {
    Site site = scenario.sites.get(drop.site());
    double time = drop.time();
    if (!isMultiple(time, scenario.timeStep)) {
      return false;
    }
    if (drop.site() == 0) {
      return drop.quantity() == 0;
    }
    if (!(site.admitted.isEmpty() || site.admitted.contains(drop.vehicle()))
        || breaks.stream()
            .anyMatch(pause -> pause.from() - edge <= time && time < pause.to() - edge)) {
      return false;
    }
    double step = scenario.quantityStep;
    double least = step == 0 ? site.minimumDrop : step * Math.ceil(site.minimumDrop / step - 1e-9);
    boolean pinned =
        scenario.pins.stream()
            .anyMatch(
                pin ->
                    pin.vehicle() == drop.vehicle()
                        && pin.site() == drop.site()
                        && Math.abs(pin.time() - time) <= moment
                        && pin.quantity() == drop.quantity());
    return site.source
        || (time < scenario.horizon
            && drop.quantity() >= least * (1 - tolerance)
            && (pinned || isMultiple(drop.quantity(), step))
            && (site.order == null || holds(site.order, time))
            && (site.hours.isEmpty() || site.hours.stream().anyMatch(open -> holds(open, time))));
  }

  private boolean holds(Stretch stretch, double time) {
    return stretch.from() - moment <= time && time <= stretch.to() + moment;
  }

  private boolean isMultiple(double value, double step) {
    return step == 0
        || Math.abs(value - step * Math.rint(value / step))
            <= 1e3 * tolerance * (step + 1e-11 * value);
  }

  private double leg(int from, int to) {
    return scenario.up(scenario.times[from][to]);
  }

  private double service(Drop drop) {
    Site site = scenario.sites.get(drop.site());
    double atDepot = scenario.loadsAt(0) ? scenario.reloadTime : 0;
    return scenario.up(
        drop.site() == 0 ? atDepot : site.service + site.servicePerUnit * drop.quantity());
  }

  /** In order of their starts, and widened to the step. They may overlap. */
  private List<Stretch> breaks(int truck, int driver) {
    return widened(
        driver < 0 ? scenario.vehicles.get(truck).breaks : scenario.drivers.get(driver).breaks);
  }

  private List<Stretch> widened(List<Stretch> breaks) {
    return breaks.stream()
        .map(pause -> new Stretch(-scenario.up(-pause.from()), scenario.up(pause.to())))
        .sorted(Comparator.comparingDouble(Stretch::from))
        .toList();
  }

  private double after(List<Stretch> breaks, double start, double work) {
    double time = start;
    double left = work;
    for (Stretch pause : breaks) {
      if (left > 0 && pause.to() > time && pause.from() < time + left - edge) {
        left -= Math.max(0, pause.from() - time);
        time = pause.to();
      }
    }
    return time + left;
  }

  /** The same with time running backwards. */
  private double before(List<Stretch> breaks, double end, double work) {
    List<Stretch> mirrored =
        breaks.stream()
            .map(pause -> new Stretch(-pause.to(), -pause.from()))
            .sorted(Comparator.comparingDouble(Stretch::from))
            .toList();
    return -after(mirrored, -end, work);
  }

  private double worked(Person driver, double from, double to) {
    double work = to - from;
    double counted = from;
    for (Stretch pause : widened(driver.breaks)) {
      work -= Math.max(0, Math.min(to, pause.to()) - Math.max(counted, pause.from()));
      counted = Math.max(counted, pause.to());
    }
    return work;
  }

  private double firstDeparture(Vehicle vehicle) {
    double ready = Math.max(Math.max(scenario.start, vehicle.freeAt), firstStart(vehicle.shifts));
    return scenario.up(
        vehicle.driver < 0
            ? ready
            : Math.max(ready, firstStart(scenario.drivers.get(vehicle.driver).shifts)));
  }

  private static double firstStart(List<Stretch> shifts) {
    return shifts.stream().mapToDouble(Stretch::from).min().orElse(0);
  }

  private double endOfShiftBegunBy(List<Stretch> shifts, double time) {
    double end = Double.NEGATIVE_INFINITY;
    for (Stretch shift : shifts.isEmpty() ? ALWAYS : shifts) {
      end = scenario.up(shift.from()) <= time ? Math.max(end, shift.to()) : end;
    }
    return end;
  }
}
