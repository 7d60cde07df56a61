package io.forager.routing;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.geo.Points;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyDraft;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Visit;
import java.util.List;
import java.util.Optional;

/**
 * Inventory routing by day, under the rules of the 12th DIMACS Implementation Challenge. Immutable
 * and safe to share.
 *
 * <p>Each day a truck drives at most one route and a customer gets at most one visit, before that
 * day's use. No customer may run short. The objective is the distance plus the cost of every
 * night's stocks. Stocks and quantities are whole numbers.
 */
public final class DailyRoutingProblem {
  final DailyInstance instance;
  private final DailyDraft draft;

  private DailyRoutingProblem(DailyDraft draft) {
    this.draft = draft;
    instance = draft.build();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new DailyDraft());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(draft.copy());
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
    return instance.trucks().list();
  }

  /** A site's x and y, or longitude and latitude, if it has them. */
  public Optional<double[]> position(String site) {
    return instance.network().position(site);
  }

  /** Whether positions are longitudes and latitudes. */
  public boolean isGeographic() {
    return instance.network().geographic();
  }

  /** The number of days. */
  public int days() {
    return instance.days();
  }

  /** Prices a plan and lists each rule that it breaks. */
  public Verdict check(Schedule schedule) {
    return new DailyChecker(instance, visits(schedule)).verdict();
  }

  /** A plan's three costs. */
  public DailyFigures figures(Schedule schedule) {
    return new DailyFigures(new DailyChecker(instance, visits(schedule)));
  }

  List<Visit> visits(Schedule schedule) {
    return schedule.visits(instance.network(), instance.trucks());
  }

  Schedule schedule(List<Visit> visits) {
    return Schedule.of(visits, instance.network(), instance.trucks());
  }

  /** Collects a problem, and checks each value as it is set. */
  public static final class Builder {
    private final DailyDraft draft;

    Builder(DailyDraft draft) {
      this.draft = draft;
    }

    /** The number of days, up to 366. */
    public Builder days(int days) {
      draft.setDays(days);
      return this;
    }

    /** The depot, whose legs come from {@link #distance}. Give it before the customers. */
    public Builder depot(String id) {
      draft.network.addDepot(id);
      return this;
    }

    /** The depot at a position. Give it before the customers. */
    public Builder depot(String id, double x, double y) {
      depot(id);
      draft.network.locate(id, x, y);
      return this;
    }

    /** A customer whose legs come from {@link #distance}. */
    public Builder customer(String id) {
      draft.network.addCustomer(id);
      return this;
    }

    /** A customer at a position. */
    public Builder customer(String id, double x, double y) {
      customer(id);
      draft.network.locate(id, x, y);
      return this;
    }

    /** Takes x as longitude and y as latitude, and measures great circles in kilometres. */
    public Builder geographic() {
      draft.network.measure = Points.Measure.GREAT_CIRCLE;
      return this;
    }

    /** A leg's length, which also serves the way back unless that is given. Give all or none. */
    public Builder distance(String from, String to, double distance) {
      draft.network.setLeg(draft.network.distances, from, to, distance);
      return this;
    }

    /** A customer's tank and what it holds at the start. */
    public Builder tank(String customer, double capacity, double stock) {
      draft.setTank(customer, capacity, stock);
      return this;
    }

    /** A truck. */
    public Builder truck(String id, double capacity) {
      draft.addTruck(id, capacity);
      return this;
    }

    /** So many more trucks of one capacity, each named by its number in the fleet. */
    public Builder trucks(int count, double capacity) {
      for (int left = Require.atLeast("the number of trucks", count, 1); left > 0; left--) {
        truck(Integer.toString(draft.trucks.size() + 1), capacity);
      }
      return this;
    }

    /** The depot's starting stock and daily production. Without them it always has enough. */
    public Builder supply(double stock, double production) {
      draft.setSupply(stock, production);
      return this;
    }

    /** A customer's daily use, until any later change. Default 0. */
    public Builder use(String customer, double amount) {
      return useFrom(customer, 1, amount);
    }

    /** Changes a customer's daily use from a day on, counted from 1. */
    public Builder useFrom(String customer, int day, double amount) {
      draft.setUse(customer, day, amount);
      return this;
    }

    /** The stock that a customer must have at the end of every day. Default 0. */
    public Builder safetyStock(String customer, double stock) {
      draft.setSafetyStock(customer, stock);
      return this;
    }

    /** What a unit costs overnight at a customer or the depot, in units of distance. Default 0. */
    public Builder holdingCost(String site, double cost) {
      draft.setHoldingCost(site, cost);
      return this;
    }

    /** Checks the whole and builds the problem. */
    public DailyRoutingProblem build() {
      return new DailyRoutingProblem(draft.copy());
    }
  }
}
