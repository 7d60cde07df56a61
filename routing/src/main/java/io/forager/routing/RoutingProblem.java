package io.forager.routing;

import io.forager.core.Verdict;
import io.forager.core.table.Reading;
import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Itinerary;
import io.forager.routing.internal.model.Particulars;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import io.forager.routing.internal.model.Timetabling;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.timed.TimedSearch;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Inventory routing in continuous time: one product, and trucks that set out from one depot and
 * load there or at sources, which never run out. Immutable and safe to share.
 *
 * <p>Plans rank by the use that finds a tank dry, then by shortfall, then by the {@link Goal}. The
 * shortfall is the use that falls while a tank is dry or within its safety stock, plus what tanks
 * lack of their final stock and orders of their quantity. Times are in one unit of your choice;
 * where days matter, as in dates and in changes to an earlier plan, they are hours.
 */
public final class RoutingProblem {
  final TimedInstance instance;
  private final TimedInstanceBuilder parts;

  private RoutingProblem(TimedInstanceBuilder parts) {
    this.parts = parts;
    instance = parts.build();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new TimedInstanceBuilder());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(parts.copy());
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return parts.reading;
  }

  /** The depot's id. */
  public String depot() {
    return instance.geography().ids().get(Geography.DEPOT);
  }

  /** The customers' ids, in the order given, and then those of orders that have their own. */
  public List<String> customers() {
    return ids(
        IntStream.range(0, instance.sites().size()).filter(i -> instance.site(i).isCustomer()));
  }

  /** The ids of the sites that fill trucks: the sources or, if there are none, the depot. */
  public List<String> sources() {
    return ids(instance.sitesOf(Site.Kind.SOURCE));
  }

  /** The drivers' ids, in the order given; perhaps none. */
  public List<String> drivers() {
    return instance.driverIds().list();
  }

  /** The trucks' ids, in the order given. */
  public List<String> trucks() {
    return instance.truckIds().list();
  }

  /** A site's x and y, or longitude and latitude, if it has them. */
  public Optional<double[]> position(String site) {
    return instance.geography().position(site);
  }

  /** Whether positions are longitudes and latitudes. */
  public boolean isGeographic() {
    return instance.geography().geographic();
  }

  /** The time at which the plan ends. */
  public double horizon() {
    return instance.rules().horizon();
  }

  /** The day from whose first midnight the hours count, if the problem has dates. */
  public Optional<LocalDate> firstDay() {
    return instance.dates().map(dates -> dates.firstMidnight().toLocalDate());
  }

  /** What a customer's tank holds at the start. */
  public double stock(String customer) {
    return instance.tanks().get(instance.geography().ids().indexOf(customer)).stock();
  }

  /** The site from which a truck drives to its first stop: the depot, unless re-planning. */
  public String startingSite(String truck) {
    return instance
        .geography()
        .ids()
        .get(instance.trucks().get(instance.truckIds().indexOf(truck)).site());
  }

  /** What plans are judged by. */
  public Goal goal() {
    return Goal.valueOf(instance.rules().criterion().name());
  }

  /** Prices a plan and lists each rule that it breaks. Running dry breaks none. */
  public Verdict check(Schedule schedule) {
    return new TimedChecker(instance, visits(schedule)).verdict();
  }

  /**
   * A plan of your own with its open times worked out, and with each stop's arrival, departure,
   * load and driver. Each trip goes as early as the rules allow, without needless waits.
   */
  public Schedule workOut(Schedule schedule) {
    return schedule(visits(schedule));
  }

  /** What a plan drives, delivers and leaves short. */
  public Figures figures(Schedule schedule) {
    List<Visit> visits = visits(schedule);
    IntStream served =
        visits.stream().mapToInt(Visit::site).filter(site -> instance.site(site).isCustomer());
    return new Figures(new TimedChecker(instance, visits), instance.geography().outAndBack(served));
  }

  /** The customers that run dry before any truck could serve them, each with that shortage. */
  public Map<String, Double> unavoidableShortage() {
    Map<String, Double> shortages = new LinkedHashMap<>();
    List<TankHistory> histories = Unavoidable.histories(instance);
    for (int site = 1; site < histories.size(); site++) {
      if (histories.get(site).shortage() > 0) {
        shortages.put(instance.geography().ids().get(site), histories.get(site).shortage());
      }
    }
    return Collections.unmodifiableMap(shortages);
  }

  List<Visit> visits(Schedule schedule) {
    return Timetabling.complete(instance, schedule.visits(instance));
  }

  Schedule schedule(List<Visit> visits) {
    return Schedule.of(instance, new Itinerary(instance, visits));
  }

  private List<String> ids(IntStream sites) {
    return sites.mapToObj(instance.geography().ids()::get).toList();
  }

  /** Collects a problem, and checks each value as it is set. */
  public static final class Builder extends SitesAndTrucks<Builder> {
    private final TimedInstanceBuilder parts;

    Builder(TimedInstanceBuilder parts) {
      super(parts);
      this.parts = parts;
    }

    @Override
    Builder self() {
      return this;
    }

    /** The time at which the stocks were read and the plan begins. Default 0. */
    public Builder start(double time) {
      return set(parts.settings, Figure.START, time);
    }

    /** The time at which the plan ends. Deliveries start before it; trucks may be back later. */
    public Builder horizon(double time) {
      return set(parts.settings, Figure.HORIZON, time);
    }

    /** The date whose midnight is time 0. Result tables then carry dates and clock times. */
    public Builder firstDay(LocalDate date) {
      parts.firstMidnight = date.atStartOfDay();
      return this;
    }

    /** Stops begin at multiples of this time, and legs and stops are rounded up to it. */
    public Builder timeStep(double time) {
      return set(parts.settings, Figure.TIME_STEP, time);
    }

    /** Deliveries, unless pinned, are multiples of this quantity. Orders are rounded up to it. */
    public Builder quantityStep(double quantity) {
      return set(parts.settings, Figure.QUANTITY_STEP, quantity);
    }

    /** The distance driven per unit of time, unless travel times are given. */
    public Builder speed(double speed) {
      return set(parts.settings, Figure.SPEED, speed);
    }

    /** A leg's time, which also serves the way back unless that is given. Give all or none. */
    public Builder travelTime(String from, String to, double time) {
      parts.geography.setLeg(parts.geography.times, from, to, time);
      return this;
    }

    /** For re-planning: a new reading of a tank that has been given. */
    public Builder stock(String customer, double stock) {
      parts.setStock(customer, stock);
      return this;
    }

    /** A customer's use per unit of time, until any later change. Default 0. */
    public Builder use(String customer, double rate) {
      return useFrom(customer, 0, rate);
    }

    /** Changes a customer's use from a time on. */
    public Builder useFrom(String customer, double time, double rate) {
      parts.customer(customer).setUse(time, rate);
      return this;
    }

    /** The stock that a customer should never have to touch. Default 0. */
    public Builder safetyStock(String customer, double stock) {
      return set(parts.customer(customer), Figure.SAFETY_STOCK, stock);
    }

    /** The stock that a customer should have at the horizon. Without it, cheap plans end empty. */
    public Builder finalStock(String customer, double stock) {
      return set(parts.customer(customer), Figure.FINAL_STOCK, stock);
    }

    /**
     * Raises each final stock so that the tank stays above its safety stock for this long after the
     * horizon, but no higher than halfway from there to full. Default 0.
     */
    public Builder finalCover(double time) {
      return set(parts.settings, Figure.FINAL_COVER, time);
    }

    /** The least that one delivery may leave. Default 0. */
    public Builder minimumDrop(String customer, double quantity) {
      return set(parts.customer(customer), Figure.MINIMUM_DROP, quantity);
    }

    /** How long a delivery keeps the truck. The tank has the quantity from its start. Default 0. */
    public Builder serviceTime(String customer, double fixed, double perUnit) {
      set(parts.customer(customer), Figure.SERVICE_TIME, fixed);
      return set(parts.customer(customer), Figure.SERVICE_TIME_PER_UNIT, perUnit);
    }

    /** Adds a stretch in which deliveries may start. Without any, the customer is always open. */
    public Builder openingHours(String customer, double from, double to) {
      parts.customer(customer).add(Stretches.OPENING_HOURS, from, to);
      return this;
    }

    /** What each delivery to a customer costs. Default 0. */
    public Builder stopCost(String customer, double cost) {
      return set(parts.customer(customer), Figure.STOP_COST, cost);
    }

    /** Lets a truck enter a customer or a source. A site with any such admits no other. */
    public Builder admit(String site, String truck) {
      parts.admit(site, truck);
      return this;
    }

    /**
     * A one-off delivery that must start between two times, and comes in one piece if any truck can
     * carry it. A customer without a tank is served under its own id. Any further order, and one
     * beside a tank, is served as "Farm (order 2)", and leaves the tank alone.
     */
    public Builder order(String customer, double quantity, double from, double to) {
      parts.addOrder(customer, quantity, from, to);
      return this;
    }

    /** What using a truck at all costs. Default 0. */
    public Builder fixedCost(String truck, double cost) {
      return set(parts.truck(truck), Figure.FIXED_COST, cost);
    }

    /** What a unit of distance costs with a truck. Default 1. */
    public Builder distanceCost(String truck, double cost) {
      return set(parts.truck(truck), Figure.DISTANCE_COST, cost);
    }

    /**
     * Adds a stretch in which a truck may be away from the depot. Without any, it always may. Each
     * trip lies within one shift, also where shifts touch or overlap.
     */
    public Builder shift(String truck, double from, double to) {
      parts.truck(truck).add(Stretches.SHIFTS, from, to);
      return this;
    }

    /** In a problem without drivers: adds a break, as {@link #driverBreak} does for a driver. */
    public Builder truckBreak(String truck, double from, double to) {
      parts.truck(truck).add(Stretches.BREAKS, from, to);
      return this;
    }

    /** A driver. Once there is one, every trip needs one. */
    public Builder driver(String id) {
      parts.addDriver(id);
      return this;
    }

    /** Lets a driver drive a truck. A driver with any such drives no other. */
    public Builder assign(String driver, String truck) {
      parts.assign(driver, truck);
      return this;
    }

    /**
     * Adds a stretch in which a driver may work; they may not overlap. A driver's trips in one
     * shift are one duty, unless a rest parts them. Without any, the driver always may.
     */
    public Builder driverShift(String driver, double from, double to) {
      parts.driver(driver).add(Stretches.DRIVER_SHIFTS, from, to);
      return this;
    }

    /**
     * Adds an unpaid break. No stop begins in it, and a leg or stop under way ends so much later.
     */
    public Builder driverBreak(String driver, double from, double to) {
      parts.driver(driver).add(Stretches.BREAKS, from, to);
      return this;
    }

    /** The most that a driver drives in one duty. It needs shifts or a rest. Default no limit. */
    public Builder longestDriving(String driver, double time) {
      return set(parts.driver(driver), Figure.LONGEST_DRIVING, time);
    }

    /** The least time between two of a driver's duties. Default 0. */
    public Builder rest(String driver, double time) {
      return set(parts.driver(driver), Figure.REST, time);
    }

    /** The cost of a unit of time on duty, waits included. It needs shifts or a rest. Default 0. */
    public Builder hourlyCost(String driver, double cost) {
      return set(parts.driver(driver), Figure.HOURLY_COST, cost);
    }

    /**
     * A site that fills trucks, whose legs come from {@link #distance}. Once there is one, the
     * depot fills none unless it is named too, and trucks keep their loads from one duty to the
     * next.
     */
    public Builder source(String id) {
      parts.addSource(id);
      return this;
    }

    /** A source at a position. */
    public Builder source(String id, double x, double y) {
      parts.addSource(id);
      parts.geography.locate(id, x, y);
      return this;
    }

    /** How long filling a truck takes at a source. Default the {@link #reloadTime}. */
    public Builder loadingTime(String source, double time) {
      return set(parts.source(source), Figure.LOADING_TIME, time);
    }

    /** How long filling a truck takes. Default 0. */
    public Builder reloadTime(double time) {
      return set(parts.settings, Figure.RELOAD_TIME, time);
    }

    /**
     * For re-planning: the site at which a truck becomes free, when, and with what load. If it can
     * no longer be home within its shift, it drives straight there.
     */
    public Builder truckAt(String truck, String site, double time, double load) {
      parts.setTruckState(truck, site, time, load);
      return this;
    }

    /** For re-planning: who is at the wheel of a truck that is away. Default a driver on shift. */
    public Builder drivenBy(String truck, String driver) {
      parts.setFirstDriver(truck, driver);
      return this;
    }

    /**
     * For re-planning: the price of each visit that the default solver moves to another truck or
     * day, drops or adds, against the plan that it starts from. It steers the search, and is no
     * part of the objective. By default it is a fifth of that plan's cost per visit if the plan
     * breaks a rule or lacks stock, and otherwise 0.
     */
    public Builder changeCost(double cost) {
      return set(parts.settings, Figure.CHANGE_COST, cost);
    }

    /** A delivery that every plan must make with this truck, at this time and in this quantity. */
    public Builder pin(String truck, String customer, double time, double quantity) {
      parts.addPin(truck, customer, time, quantity);
      return this;
    }

    /** What becomes of use that finds the tank dry. Default {@link Shortage#LOST}. */
    public Builder shortage(Shortage shortage) {
      parts.backlog = shortage == Shortage.BACKLOG;
      return this;
    }

    /** What plans are judged by. Default {@link Goal#COST}. */
    public Builder goal(Goal goal) {
      parts.criterion = Criterion.valueOf(goal.name());
      return this;
    }

    /** The weight of the loss in the paper's fitness, its M. Default 10. */
    public Builder lossWeight(double weight) {
      return set(parts.settings, Figure.LOSS_WEIGHT, weight);
    }

    /** Checks the whole, pinned stops included, and builds the problem. */
    public RoutingProblem build() {
      RoutingProblem problem = new RoutingProblem(parts.copy());
      TimedSearch.leastPlan(problem.instance);
      return problem;
    }

    private Builder set(Particulars owner, Figure figure, double value) {
      owner.set(figure, value);
      return this;
    }
  }
}
