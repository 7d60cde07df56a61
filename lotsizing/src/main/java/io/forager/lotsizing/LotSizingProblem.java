package io.forager.lotsizing;

import io.forager.core.Verdict;
import io.forager.core.table.Reading;
import io.forager.lotsizing.internal.model.Draft;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Periods;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Meet each product's demand at each site in each period, at the least cost of making, setting up,
 * keeping, waiting and shipping. A site that can make something is a plant. Periods count from 1.
 * Immutable.
 */
public final class LotSizingProblem {
  final Instance instance;
  private final Draft draft;

  private LotSizingProblem(Draft draft) {
    this.draft = draft;
    instance = draft.build();
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return draft.reading();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new Draft());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(draft.copy());
  }

  /** The products' ids, in the order given. */
  public List<String> products() {
    return instance.names().products().list();
  }

  /** The ids of plants and retailers, in the order given. */
  public List<String> sites() {
    return instance.names().sites().list();
  }

  /** The sites that can make something. */
  public List<String> plants() {
    return Arrays.stream(instance.plants()).mapToObj(sites()::get).toList();
  }

  /** The number of periods. */
  public int periods() {
    return instance.periods();
  }

  /** What the input tables call a period: its date or label, or else its number. */
  public String periodLabel(int period) {
    return instance.names().periods().cell(instance.names().periods().index(period)).toString();
  }

  /** A demand. */
  public double demand(String product, String site, int period) {
    Instance.Names names = instance.names();
    return instance.get(
        Term.DEMAND,
        names.products().indexOf(product),
        names.sites().indexOf(site),
        names.periods().index(period));
  }

  /** A plant's time in a period, if it is limited. */
  public OptionalDouble capacity(String plant, int period) {
    Instance.Names names = instance.names();
    return DoubleStream.of(
            instance.capacity(names.sites().indexOf(plant), names.periods().index(period)))
        .filter(Double::isFinite)
        .findFirst();
  }

  /**
   * Prices a plan, which may have been made for another problem with the same names, and lists the
   * rules it breaks. Each rule holds to within 1e-6 of its own size, and no order is small enough
   * to be lost in that.
   */
  public Verdict check(ProductionPlan plan) {
    return new Ledger(plan.plan.on(instance)).verdict();
  }

  /**
   * Collects a problem. Give the periods, products and sites first. Every figure takes one value
   * for all periods, or one for each. Giving a cost or time of making says that the plant can make
   * the product.
   */
  public static final class Builder {
    private final Draft draft;

    Builder(Draft draft) {
      this.draft = draft;
    }

    /** The number of periods. */
    public Builder periods(int count) {
      draft.setPeriods(Periods.numbered(count));
      return this;
    }

    /** Adds products. */
    public Builder products(String... ids) {
      Arrays.stream(ids).forEach(draft.products()::add);
      return this;
    }

    /** Adds plants, stores and retailers. */
    public Builder sites(String... ids) {
      Arrays.stream(ids).forEach(draft.sites()::add);
      return this;
    }

    /** Demand at a site. */
    public Builder demand(String product, String site, double... byPeriod) {
      return set(Term.DEMAND, product, site, byPeriod);
    }

    /** The cost of making a unit. Default 0. */
    public Builder unitCost(String product, String plant, double... byPeriod) {
      return set(Term.UNIT_COST, product, plant, byPeriod);
    }

    /** The cost of making any at all in a period. Default 0. */
    public Builder setupCost(String product, String plant, double... byPeriod) {
      return set(Term.SETUP_COST, product, plant, byPeriod);
    }

    /** The capacity that a unit takes. Default 1. */
    public Builder unitTime(String product, String plant, double... byPeriod) {
      return set(Term.UNIT_TIME, product, plant, byPeriod);
    }

    /** The capacity that making any at all takes. Default 0. */
    public Builder setupTime(String product, String plant, double... byPeriod) {
      return set(Term.SETUP_TIME, product, plant, byPeriod);
    }

    /** The most that may be made in a period; 0 for none. No limit by default. */
    public Builder maxLot(String product, String plant, double... byPeriod) {
      return set(Term.MAX_LOT, product, plant, byPeriod);
    }

    /** The time that a plant's products share. No limit by default. */
    public Builder capacity(String plant, double... byPeriod) {
      draft.setCapacity(draft.sites().indexOf(plant), byPeriod);
      return this;
    }

    /** Allows stock at a site, at this cost for each unit left at the end of a period. */
    public Builder holdingCost(String product, String site, double... byPeriod) {
      return set(Term.HOLDING_COST, product, site, byPeriod);
    }

    /** Allows demand to wait, at this cost per unit and period, at a site that ships nothing. */
    public Builder backlogCost(String product, String site, double... byPeriod) {
      return set(Term.BACKLOG_COST, product, site, byPeriod);
    }

    /** Stock before the first period. */
    public Builder openingStock(String product, String site, double quantity) {
      return set(Term.OPENING_STOCK, product, site, quantity);
    }

    /** A one-way lane for every product, with its cost per unit. Shipping takes no time. */
    public Builder lane(String from, String to, double... byPeriod) {
      return lane(from, to, "", byPeriod);
    }

    /** One of several lanes between two sites, told apart by their modes. */
    public Builder lane(String from, String to, String mode, double... byPeriod) {
      draft.set(Term.LANE_COST, Draft.EVERY_PRODUCT, laneIndex(from, to, mode), byPeriod);
      return this;
    }

    /** One product's cost per unit on a lane, which this opens to it. The mode may be empty. */
    public Builder laneCost(
        String product, String from, String to, String mode, double... byPeriod) {
      draft.set(
          Term.LANE_COST, draft.products().indexOf(product), laneIndex(from, to, mode), byPeriod);
      return this;
    }

    /** The cost of shipping any of a product on a lane in a period. Default 0. */
    public Builder laneFixedCost(
        String product, String from, String to, String mode, double... byPeriod) {
      draft.set(
          Term.LANE_FIXED_COST,
          draft.products().indexOf(product),
          laneIndex(from, to, mode),
          byPeriod);
      return this;
    }

    /** Keeps any two plants' outputs in a period within this share of its total demand. */
    public Builder balance(double share) {
      draft.setBalance(share);
      return this;
    }

    /** Whether lots and shipments must be whole numbers. By default they need not be. */
    public Builder wholeUnits(boolean whole) {
      draft.setWholeUnits(whole);
      return this;
    }

    /** Checks the problem. */
    public LotSizingProblem build() {
      return new LotSizingProblem(draft.copy());
    }

    private Builder set(Term term, String product, String site, double... byPeriod) {
      draft.set(term, draft.products().indexOf(product), draft.sites().indexOf(site), byPeriod);
      return this;
    }

    private int laneIndex(String from, String to, String mode) {
      return draft.lane(draft.sites().indexOf(from), draft.sites().indexOf(to), mode);
    }
  }
}
