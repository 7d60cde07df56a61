package io.forager.routing;

import io.forager.core.Verdict;
import io.forager.core.table.Reading;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.DailyInstanceBuilder;
import io.forager.routing.internal.model.Geography;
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
  final DailyInstanceBuilder parts;

  private DailyRoutingProblem(DailyInstanceBuilder parts) {
    this.parts = parts;
    instance = parts.build();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new DailyInstanceBuilder());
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

  /** The customers' ids, in the order given. */
  public List<String> customers() {
    return instance.geography().customers();
  }

  /** The trucks' ids, in the order given. */
  public List<String> trucks() {
    return instance.trucks().list();
  }

  /** A site's x and y, or longitude and latitude, if it has them. */
  public Optional<double[]> position(String site) {
    return instance.geography().position(site);
  }

  /** Whether positions are longitudes and latitudes. */
  public boolean isGeographic() {
    return instance.geography().geographic();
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
    List<Visit> visits = visits(schedule);
    return new DailyFigures(
        new DailyChecker(instance, visits),
        instance.geography().outAndBack(visits.stream().mapToInt(Visit::site)));
  }

  List<Visit> visits(Schedule schedule) {
    return schedule.visits(instance.geography(), instance.trucks());
  }

  Schedule schedule(List<Visit> visits) {
    return Schedule.of(visits, instance.geography(), instance.trucks());
  }

  /** Collects a problem, and checks each value as it is set. */
  public static final class Builder extends SitesAndTrucks<Builder> {
    private final DailyInstanceBuilder parts;

    Builder(DailyInstanceBuilder parts) {
      super(parts);
      this.parts = parts;
    }

    @Override
    Builder self() {
      return this;
    }

    /** The number of days, up to 366. */
    public Builder days(int days) {
      parts.setDays(days);
      return this;
    }

    /** The depot's starting stock and daily production. Without them it always has enough. */
    public Builder supply(double stock, double production) {
      parts.setSupply(stock, production);
      return this;
    }

    /** A customer's daily use, until any later change. Default 0. */
    public Builder use(String customer, double amount) {
      return useFrom(customer, 1, amount);
    }

    /** Changes a customer's daily use from a day on, counted from 1. */
    public Builder useFrom(String customer, int day, double amount) {
      parts.setUse(customer, day, amount);
      return this;
    }

    /** The stock that a customer must have at the end of every day. Default 0. */
    public Builder safetyStock(String customer, double stock) {
      parts.setSafetyStock(customer, stock);
      return this;
    }

    /** What a unit costs overnight at a customer or the depot, in units of distance. Default 0. */
    public Builder holdingCost(String site, double cost) {
      parts.setHoldingCost(site, cost);
      return this;
    }

    /** Checks the whole and builds the problem. */
    public DailyRoutingProblem build() {
      return new DailyRoutingProblem(parts.copy());
    }
  }
}
