package io.forager.lotsizing;

import io.forager.core.Verdict;
import io.forager.core.table.Reading;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Periods;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.mrp.Walker;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Meet each product's demand at each site in each period, at the least cost of making, setting up,
 * keeping, waiting and shipping. A site that can make something is a plant. It is one resource or
 * has several, and products may be made of each other. Periods count from 1. Immutable.
 */
public final class LotSizingProblem {
  final Instance instance;
  private final InstanceBuilder builder;

  private LotSizingProblem(InstanceBuilder builder) {
    this.builder = builder;
    instance = builder.build();
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return builder.reading();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new InstanceBuilder());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(builder.copy());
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
    Names names = instance.names();
    return instance.get(
        Term.DEMAND,
        names.products().indexOf(product),
        names.sites().indexOf(site),
        names.periods().index(period));
  }

  /**
   * The names of the resources on which a plant makes something; empty text for the whole plant.
   */
  public List<String> resources(String plant) {
    return machinesAt(plant)
        .mapToObj(resource -> instance.names().resources().get(resource).name())
        .toList();
  }

  /** A plant's time in a period, of all its resources together, if it is limited. */
  public OptionalDouble capacity(String plant, int period) {
    Names names = instance.names();
    return limited(
        names
            .resourcesAt(names.sites().indexOf(plant))
            .filter(resource -> !instance.isPurchase(resource))
            .mapToDouble(resource -> instance.capacity(resource, names.periods().index(period)))
            .sum());
  }

  /** A resource's time in a period, without overtime, if it is limited. */
  public OptionalDouble capacity(String plant, String resource, int period) {
    Names names = instance.names();
    return limited(
        instance.capacity(
            names.resource(names.sites().indexOf(plant), resource), names.periods().index(period)));
  }

  /**
   * The plan of plain material requirements planning, to compare with: each need is made in the
   * last period that will do, as cheaply as can be. It keeps the sizes of lots, but ignores
   * capacity.
   */
  public ProductionPlan lotForLot() {
    return new ProductionPlan(Walker.lotForLot(instance));
  }

  /** The same, but with another plan's lots in the frozen periods. */
  public ProductionPlan lotForLot(ProductionPlan keeping) {
    Plan kept = keeping.plan.on(instance);
    return new ProductionPlan(
        Walker.lotForLot(instance.keeping(kept)).on(instance).releasing(kept.frozenLots()));
  }

  /**
   * Prices a plan, which may have been made for another problem with the same names, and lists the
   * rules it breaks. Each rule holds to within 1e-6 of its own size, and no order is small enough
   * to be lost in that.
   */
  public Verdict check(ProductionPlan plan) {
    return new Ledger(plan.plan.on(instance)).verdict();
  }

  private IntStream machinesAt(String plant) {
    int site = instance.names().sites().indexOf(plant);
    return Arrays.stream(instance.machines()).filter(resource -> instance.siteOf(resource) == site);
  }

  private static OptionalDouble limited(double time) {
    return Double.isFinite(time) ? OptionalDouble.of(time) : OptionalDouble.empty();
  }

  /**
   * Collects a problem. Give the periods, products and sites first. Every figure takes one value
   * for all periods, or one for each. Giving a cost or time of making says that the plant can make
   * the product, as one resource; {@link #operation} names a resource, and has further figures.
   */
  public static final class Builder {
    private final InstanceBuilder builder;

    Builder(InstanceBuilder builder) {
      this.builder = builder;
    }

    /** The number of periods. */
    public Builder periods(int count) {
      builder.setPeriods(Periods.numbered(count));
      return this;
    }

    /** Adds products. */
    public Builder products(String... ids) {
      Arrays.stream(ids).forEach(builder.products()::add);
      return this;
    }

    /** Adds plants, stores and retailers. */
    public Builder sites(String... ids) {
      Arrays.stream(ids).forEach(builder.sites()::add);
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
      return capacity(plant, "", byPeriod);
    }

    /** A way to make or buy a product at a plant. Several for one product are alternatives. */
    public Builder operation(String product, String plant, Operation operation) {
      int made = builder.products().indexOf(product);
      int resource = resourceIndex(plant, operation.resource);
      builder.allow(made, resource);
      operation.figures.forEach((term, byPeriod) -> builder.set(term, made, resource, byPeriod));
      return this;
    }

    /** Each unit of the parent takes this much more of the component, at the start of its lot. */
    public Builder component(String parent, String component, double quantity) {
      builder.addComponent(
          builder.products().indexOf(parent), builder.products().indexOf(component), quantity);
      return this;
    }

    /** The time that a resource's products share. No limit by default. */
    public Builder capacity(String plant, String resource, double... byPeriod) {
      builder.set(SharedTerm.CAPACITY, resourceIndex(plant, resource), byPeriod);
      return this;
    }

    /** Allows overtime at this cost for each unit of time. The resource may be empty. */
    public Builder overtimeCost(String plant, String resource, double... byPeriod) {
      builder.set(SharedTerm.OVERTIME_COST, resourceIndex(plant, resource), byPeriod);
      return this;
    }

    /** The most overtime. By default there is none or, if it has a cost, no limit. */
    public Builder maxOvertime(String plant, String resource, double... byPeriod) {
      builder.set(SharedTerm.MAX_OVERTIME, resourceIndex(plant, resource), byPeriod);
      return this;
    }

    /**
     * The stock to keep at the end of a period. Without a {@linkplain #safetyCost cost} it is a
     * hard rule, from the first period in which a new lot of new parts can be there.
     */
    public Builder safetyStock(String product, String site, double... byPeriod) {
      return set(Term.SAFETY_STOCK, product, site, byPeriod);
    }

    /** Allows stock under the safety stock, at this cost per unit and period. */
    public Builder safetyCost(String product, String site, double... byPeriod) {
      return set(Term.SAFETY_COST, product, site, byPeriod);
    }

    /** Adds goods that are already on their way. They cost nothing and use nothing. */
    public Builder receipt(String product, String site, int period, double quantity) {
      builder.addIn(
          Term.RECEIPT,
          builder.products().indexOf(product),
          builder.sites().indexOf(site),
          builder.periods().index(period),
          quantity);
      return this;
    }

    /**
     * Adds to a lot that is already decided. The plant starts no other lot of the product in that
     * period. It need not keep the smallest size or the multiple. The resource may be empty.
     */
    public Builder firmLot(
        String product, String plant, String resource, int period, double quantity) {
      builder.addIn(
          Term.FIRM_LOT,
          builder.products().indexOf(product),
          resourceIndex(plant, resource),
          builder.periods().index(period),
          quantity);
      return this;
    }

    /** In so many first periods no lot starts but the firm ones, and those of a solver's start. */
    public Builder frozen(int periods) {
      builder.setFrozen(periods);
      return this;
    }

    /** Whether each resource may keep one product's set-up over a period's end. By default not. */
    public Builder carryOver(boolean allowed) {
      builder.setCarryOver(allowed);
      return this;
    }

    /** Whether demand that waits must be met by the last period. By default it need not be. */
    public Builder meetAllDemand(boolean required) {
      builder.setMeetAllDemand(required);
      return this;
    }

    /** Allows stock at a site, at this cost for each unit left at the end of a period. */
    public Builder holdingCost(String product, String site, double... byPeriod) {
      return set(Term.HOLDING_COST, product, site, byPeriod);
    }

    /** Allows demand to wait, at this cost per unit and period. Parents and lanes never wait. */
    public Builder backlogCost(String product, String site, double... byPeriod) {
      return set(Term.BACKLOG_COST, product, site, byPeriod);
    }

    /** Stock before the first period. */
    public Builder openingStock(String product, String site, double quantity) {
      return set(Term.OPENING_STOCK, product, site, quantity);
    }

    /** A one-way lane for every product, with its cost per unit. */
    public Builder lane(String from, String to, double... byPeriod) {
      return lane(from, to, "", byPeriod);
    }

    /** One of several lanes between two sites, told apart by their modes. */
    public Builder lane(String from, String to, String mode, double... byPeriod) {
      builder.set(
          Term.LANE_COST, InstanceBuilder.EVERY_PRODUCT, laneIndex(from, to, mode), byPeriod);
      return this;
    }

    /** One product's cost per unit on a lane, which this opens to it. The mode may be empty. */
    public Builder laneCost(
        String product, String from, String to, String mode, double... byPeriod) {
      builder.set(
          Term.LANE_COST, builder.products().indexOf(product), laneIndex(from, to, mode), byPeriod);
      return this;
    }

    /** The cost of shipping any of a product on a lane in a period. Default 0. */
    public Builder laneFixedCost(
        String product, String from, String to, String mode, double... byPeriod) {
      builder.set(
          Term.LANE_FIXED_COST,
          builder.products().indexOf(product),
          laneIndex(from, to, mode),
          byPeriod);
      return this;
    }

    /** The periods that goods spend on a lane. Default 0. The mode may be empty. */
    public Builder laneLeadTime(String from, String to, String mode, int periods) {
      builder.set(
          Term.LANE_LEAD_TIME, InstanceBuilder.EVERY_PRODUCT, laneIndex(from, to, mode), periods);
      return this;
    }

    /** The cost of a period in which a lane carries anything, paid once for all products. */
    public Builder laneSharedCost(String from, String to, String mode, double... byPeriod) {
      builder.set(SharedTerm.LANE_COST, laneIndex(from, to, mode), byPeriod);
      return this;
    }

    /** Keeps any two plants' outputs in a period within this share of its total demand. */
    public Builder balance(double share) {
      builder.setBalance(share);
      return this;
    }

    /** Whether lots and shipments must be whole numbers. By default they need not be. */
    public Builder wholeUnits(boolean whole) {
      builder.setWholeUnits(whole);
      return this;
    }

    /** Checks the problem. */
    public LotSizingProblem build() {
      return new LotSizingProblem(builder.copy());
    }

    private Builder set(Term term, String product, String site, double... byPeriod) {
      builder.setAtSite(
          term, builder.products().indexOf(product), builder.sites().indexOf(site), byPeriod);
      return this;
    }

    private int resourceIndex(String plant, String resource) {
      return builder.resource(builder.sites().indexOf(plant), resource);
    }

    private int laneIndex(String from, String to, String mode) {
      return builder.lane(builder.sites().indexOf(from), builder.sites().indexOf(to), mode);
    }
  }
}
