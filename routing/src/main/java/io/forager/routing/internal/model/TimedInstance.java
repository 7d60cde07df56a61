package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The problem in continuous time. Legs, loadings and opening hours are already on its grid.
 *
 * @param times travel times by origin, then destination
 * @param inboundTimes the same by destination, then origin
 * @param tanks by site; those of the depot and the sources are empty and unused
 * @param driverIds empty if the problem names no driver
 * @param pins stops that every plan must hold, by time
 */
public record TimedInstance(
    Geography geography,
    double[][] times,
    double[][] inboundTimes,
    List<Site> sites,
    List<Tank> tanks,
    Ids truckIds,
    List<Truck> trucks,
    Ids driverIds,
    List<Driver> drivers,
    List<Visit> pins,
    Rules rules) {
  /** Times that differ by this share of the horizon are the same. */
  static final double TIME_ROUNDING = 1e-9;

  /** The share of that by which the last delivery precedes the horizon. */
  private static final double BEFORE_HORIZON = 0.1;

  /**
   * What holds for the whole problem.
   *
   * @param changeCost the price of a change to an earlier plan; NaN if none is set
   * @param firstMidnight the date from which hours count, if there is one
   */
  public record Rules(
      double start,
      double horizon,
      boolean backlog,
      Criterion criterion,
      double lossWeight,
      Steps steps,
      double changeCost,
      @Nullable LocalDateTime firstMidnight) {}

  /** The objective of a plan with these figures. */
  public double objective(
      double cost, double distance, int trucksUsed, double delivered, double loss) {
    double efficiency = distance > 0 ? delivered / distance : 0;
    return switch (rules.criterion()) {
      case COST -> cost;
      case COST_PER_UNIT -> delivered > 0 ? cost / delivered : 0;
      case FLEET ->
          trucksUsed
              + cost / (cost + 1 + Arrays.stream(geography.distances()[Geography.DEPOT]).sum());
      case RATIO -> efficiency;
      case PAPER_FITNESS -> efficiency - rules.lossWeight() * loss;
    };
  }

  /** The site with this index. */
  public Site site(int index) {
    return sites.get(index);
  }

  /** The sites of one kind, the depot included. */
  public IntStream sitesOf(Site.Kind kind) {
    return IntStream.range(0, sites.size()).filter(site -> site(site).kind() == kind);
  }

  /** Whether every return to the depot fills the truck. If not, loads are carried over. */
  public boolean depotLoads() {
    return site(Geography.DEPOT).isSource();
  }

  /** How long a stop at the depot takes. */
  public double reloadTime() {
    return site(Geography.DEPOT).loadingTime();
  }

  /** How long a stop keeps the truck, breaks aside. */
  public double serviceTime(Visit stop) {
    Site site = site(stop.site());
    return site.isCustomer()
        ? tanks.get(stop.site()).serviceTime(stop.quantity())
        : site.loadingTime();
  }

  /** Whether the problem names its drivers. */
  public boolean hasDrivers() {
    return driverIds.size() > 0;
  }

  /** Those who may drive a truck. */
  public IntStream driversOf(int truck) {
    return hasDrivers()
        ? IntStream.range(0, drivers.size()).filter(each -> drivers.get(each).trucks().get(truck))
        : IntStream.of(truck);
  }

  /** The truck with which a named driver is away from the depot at the start, if there is one. */
  public Optional<Truck> awayWith(int driver) {
    return trucks.stream()
        .filter(truck -> hasDrivers() && truck.isAway() && truck.driver() == driver)
        .findFirst();
  }

  /** The last time at which a delivery can start. */
  public double lastMoment() {
    Steps steps = rules.steps();
    return steps.time() > 0
        ? steps.timeUp(rules.horizon()) - steps.time()
        : rules.horizon() - BEFORE_HORIZON * timeRounding();
  }

  /** The difference between two times that is only rounding. */
  public double timeRounding() {
    return TIME_ROUNDING * rules.horizon();
  }

  /** When a truck that is away is at the depot if it drives straight there. */
  public double firstHome(Truck truck) {
    return drivers
        .get(truck.driver())
        .breaks()
        .after(truck.firstDeparture(), times[truck.site()][Geography.DEPOT]);
  }

  /** When the shift ends in which a truck is away: its own, or its driver's if that is sooner. */
  public double firstShiftEnd(Truck truck) {
    Spans shifts = drivers.get(truck.driver()).shifts();
    return Math.min(
        truck.shifts().ends()[truck.firstShift()],
        shifts.ends()[shifts.begunBy(truck.firstDeparture())]);
  }

  /**
   * When the trip on which a truck is away must end: with its shift or, if it is too late for that,
   * as soon as it can.
   */
  public double firstTripEnd(Truck truck) {
    return Math.max(firstShiftEnd(truck), firstHome(truck));
  }

  /** The most driving in the duty on which a truck is away. It may always drive home. */
  public double longestFirstDriving(Truck truck) {
    return Math.max(
        drivers.get(truck.driver()).longestDriving(), times[truck.site()][Geography.DEPOT]);
  }

  /** Whether a stop is a pinned one, but for rounding. */
  public boolean keeps(Visit stop, Visit pin) {
    return stop.truck() == pin.truck()
        && stop.site() == pin.site()
        && Math.abs(stop.time() - pin.time()) <= timeRounding()
        && Math.abs(stop.quantity() - pin.quantity()) <= TankHistory.ROUNDING * pin.quantity();
  }

  /** A truck as messages name it. */
  public String truckName(int truck) {
    return "truck " + Words.quote(truckIds.get(truck));
  }

  /** A time as messages give it, to so many digits: with its date, if there is one. */
  public String timeName(double time, int digits) {
    String hours = Words.number(time, digits);
    return dates()
        .filter(dates -> Math.abs(time) <= 2 * rules.horizon() + Dates.DAY)
        .map(dates -> hours + " (" + dates.dateAndClock(time) + ")")
        .orElse(hours);
  }

  /** The calendar of a problem that starts on a date. */
  public Optional<Dates> dates() {
    return Optional.ofNullable(rules.firstMidnight()).map(Dates::new);
  }

  /** The id of a trip's driver, if the problem names drivers and the trip has one. */
  public Optional<String> driverOf(Trip trip) {
    return hasDrivers() && trip.driver() != Visit.ANY_DRIVER
        ? Optional.of(driverIds.get(trip.driver()))
        : Optional.empty();
  }
}
