package io.forager.routing;

import io.forager.core.Verdict;
import io.forager.core.table.Reading;
import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedDraft;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.timed.TimedSearch;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Inventory routing in continuous time: one product, one depot with unlimited stock, and trucks
 * that start full and may reload. Immutable and safe to share.
 *
 * <p>Plans rank by the use that finds a tank dry, then by shortfall, then by the {@link Goal}. The
 * shortfall is the use that falls while a tank is dry or within its safety stock, plus what tanks
 * lack of their final stock. Times are in one unit of your choice, usually hours.
 */
public final class RoutingProblem {
  final TimedInstance instance;
  final TimedDraft draft;

  private RoutingProblem(TimedDraft draft) {
    this.draft = draft;
    instance = draft.build();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new TimedDraft());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(draft.copy());
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return draft.reading;
  }

  /** The depot's id. */
  public String depot() {
    return instance.network().ids().get(Network.DEPOT);
  }

  /** The customers' ids, in the order given. */
  public List<String> customers() {
    return instance.network().customers();
  }

  /** The trucks' ids, in the order given. */
  public List<String> trucks() {
    return instance.truckIds().list();
  }

  /** A site's x and y, or longitude and latitude, if it has them. */
  public Optional<double[]> position(String site) {
    return instance.network().position(site);
  }

  /** Whether positions are longitudes and latitudes. */
  public boolean isGeographic() {
    return instance.network().geographic();
  }

  /** The time at which the plan ends. */
  public double horizon() {
    return instance.rules().horizon();
  }

  /** The site from which a truck drives to its first stop: the depot, unless re-planning. */
  public String startingSite(String truck) {
    return instance
        .network()
        .ids()
        .get(instance.trucks().get(instance.truckIds().indexOf(truck)).site());
  }

  /** What plans are judged by. */
  public Goal goal() {
    return Goal.valueOf(instance.rules().aim().name());
  }

  /** Prices a plan and lists each rule that it breaks. Running dry breaks none. */
  public Verdict check(Schedule schedule) {
    return new TimedChecker(instance, visits(schedule)).verdict();
  }

  /** What a plan drives, delivers and leaves short. */
  public Figures figures(Schedule schedule) {
    return new Figures(new TimedChecker(instance, visits(schedule)));
  }

  /** The customers that run dry before any truck could serve them, each with that shortage. */
  public Map<String, Double> unavoidableShortage() {
    Map<String, Double> shortages = new LinkedHashMap<>();
    List<TankHistory> histories = Unavoidable.histories(instance);
    for (int site = 1; site < histories.size(); site++) {
      if (histories.get(site).shortage() > 0) {
        shortages.put(instance.network().ids().get(site), histories.get(site).shortage());
      }
    }
    return Collections.unmodifiableMap(shortages);
  }

  List<Visit> visits(Schedule schedule) {
    return schedule.visits(instance.network(), instance.truckIds());
  }

  Schedule schedule(List<Visit> visits) {
    return Schedule.of(visits, instance.network(), instance.truckIds());
  }

  /** Collects a problem, and checks each value as it is set. */
  public static final class Builder extends SitesAndTrucks<Builder> {
    private final TimedDraft draft;

    Builder(TimedDraft draft) {
      super(draft);
      this.draft = draft;
    }

    @Override
    Builder self() {
      return this;
    }

    /** The time at which the stocks were read and the plan begins. Default 0. */
    public Builder start(double time) {
      draft.setStart(time);
      return this;
    }

    /** The time at which the plan ends. Deliveries start before it; trucks may be back later. */
    public Builder horizon(double time) {
      draft.setHorizon(time);
      return this;
    }

    /** The distance driven per unit of time, unless travel times are given. */
    public Builder speed(double speed) {
      draft.setSpeed(speed);
      return this;
    }

    /** A leg's time, which also serves the way back unless that is given. Give all or none. */
    public Builder travelTime(String from, String to, double time) {
      draft.network.setLeg(draft.network.times, from, to, time);
      return this;
    }

    /** A customer's use per unit of time, until any later change. Default 0. */
    public Builder use(String customer, double rate) {
      return useFrom(customer, 0, rate);
    }

    /** Changes a customer's use from a time on. */
    public Builder useFrom(String customer, double time, double rate) {
      draft.setUse(customer, time, rate);
      return this;
    }

    /** The stock that a customer should never have to touch. Default 0. */
    public Builder safetyStock(String customer, double stock) {
      draft.setSafetyStock(customer, stock);
      return this;
    }

    /** The stock that a customer should have at the horizon. Without it, cheap plans end empty. */
    public Builder finalStock(String customer, double stock) {
      draft.setFinalStock(customer, stock);
      return this;
    }

    /** The least that one delivery may leave. Default 0. */
    public Builder minimumDrop(String customer, double quantity) {
      draft.setMinimumDrop(customer, quantity);
      return this;
    }

    /** How long a delivery keeps the truck. The tank has the quantity from its start. Default 0. */
    public Builder serviceTime(String customer, double fixed, double perUnit) {
      draft.setServiceTime(customer, fixed, perUnit);
      return this;
    }

    /** Adds a stretch in which deliveries may start. Without any, the customer is always open. */
    public Builder openingHours(String customer, double from, double to) {
      draft.addHours(customer, from, to);
      return this;
    }

    /** What using a truck at all costs, in units of distance. Default 0. */
    public Builder fixedCost(String truck, double cost) {
      draft.setFixedCost(truck, cost);
      return this;
    }

    /**
     * Adds a stretch in which a truck may be away from the depot. Without any, it always may. Each
     * trip lies within one shift, also where shifts touch or overlap.
     */
    public Builder shift(String truck, double from, double to) {
      draft.addShift(truck, from, to);
      return this;
    }

    /** How long filling a truck takes. Default 0. */
    public Builder reloadTime(double time) {
      draft.setReloadTime(time);
      return this;
    }

    /**
     * For re-planning: the site at which a truck becomes free, when, and with what load. If it can
     * no longer be home within its shift, it drives straight there.
     */
    public Builder truckAt(String truck, String site, double time, double load) {
      draft.setTruckState(truck, site, time, load);
      return this;
    }

    /** A delivery that every plan must make with this truck, at this time and in this quantity. */
    public Builder pin(String truck, String customer, double time, double quantity) {
      draft.addPin(truck, customer, time, quantity);
      return this;
    }

    /** What becomes of use that finds the tank dry. Default {@link Shortage#LOST}. */
    public Builder shortage(Shortage shortage) {
      draft.backlog = shortage == Shortage.BACKLOG;
      return this;
    }

    /** What plans are judged by. Default {@link Goal#COST}. */
    public Builder goal(Goal goal) {
      draft.aim = Aim.valueOf(goal.name());
      return this;
    }

    /** The weight of the loss in the paper's fitness, its M. Default 10. */
    public Builder lossWeight(double weight) {
      draft.setLossWeight(weight);
      return this;
    }

    /** Checks the whole, pinned stops included, and builds the problem. */
    public RoutingProblem build() {
      RoutingProblem problem = new RoutingProblem(draft.copy());
      TimedSearch.leastPlan(problem.instance);
      return problem;
    }
  }
}
