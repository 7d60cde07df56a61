package io.forager.lotsizing;

import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is made and shipped, and the stock, load and costs that follow. Periods count from 1.
 * Immutable.
 */
public final class ProductionPlan {
  final Plan plan;

  /** The plan from which a solver started, to list what has changed. */
  final @Nullable Plan earlier;

  private final Names names;
  private volatile @Nullable Ledger ledger;

  ProductionPlan(Plan plan) {
    this(plan, null);
  }

  ProductionPlan(Plan plan, @Nullable Plan earlier) {
    this.plan = plan;
    this.earlier = earlier;
    names = plan.instance().names();
  }

  /**
   * Starts a plan of your own, to price with {@link LotSizingProblem#check} or to continue from.
   */
  public static Builder builder(LotSizingProblem problem) {
    return new Builder(problem.instance);
  }

  /** The quantity whose making or buying starts in a period, on all the plant's resources. */
  public double production(String product, String plant, int period) {
    double[][] lots = plan.lots()[names.products().indexOf(product)];
    return resourcesAt(plant)
        .mapToDouble(resource -> lots[resource][names.periods().index(period)])
        .sum();
  }

  /** The lot that starts on a resource in a period. */
  public double production(String product, String plant, String resource, int period) {
    return plan.quantity(lot(plan.instance(), product, plant, resource, period));
  }

  /** The quantity shipped from one site to another, by all modes together. */
  public double shipped(String product, String from, String to, int period) {
    List<Integer> wanted =
        List.of(
            names.products().indexOf(product),
            names.sites().indexOf(from),
            names.sites().indexOf(to),
            names.periods().index(period));
    return plan.shipments().stream()
        .filter(
            shipment -> {
              Lane lane = names.lanes().get(shipment.route().lane());
              return wanted.equals(
                  List.of(
                      shipment.route().product(),
                      lane.from(),
                      lane.to(),
                      shipment.route().period()));
            })
        .mapToDouble(Plan.Shipment::quantity)
        .sum();
  }

  /** The stock at the end of a period. */
  public double stock(String product, String site, int period) {
    return entry(Ledger.Entry.STOCK, product, site, period);
  }

  /** The demand still waiting at the end of a period; after the last, it is unmet. */
  public double backlog(String product, String site, int period) {
    return entry(Ledger.Entry.BACKLOG, product, site, period);
  }

  /** The capacity that a plant's lots and set-ups take. */
  public double load(String plant, int period) {
    return resourcesAt(plant)
        .mapToDouble(resource -> ledger().load(resource, names.periods().index(period)))
        .sum();
  }

  /** The time that a resource's lots and set-ups take, overtime included. */
  public double load(String plant, String resource, int period) {
    return ledger()
        .load(
            names.resource(names.sites().indexOf(plant), resource), names.periods().index(period));
  }

  /** The part of a resource's load that is overtime. */
  public double overtime(String plant, String resource, int period) {
    return ledger()
        .overtime(
            names.resource(names.sites().indexOf(plant), resource), names.periods().index(period));
  }

  /** The product whose set-up a resource keeps from the period before into this one, if any. */
  public Optional<String> carriedOver(String plant, String resource, int period) {
    int product =
        plan.carried()[names.resource(names.sites().indexOf(plant), resource)][
            names.periods().index(period)];
    return product == Plan.NO_PRODUCT
        ? Optional.empty()
        : Optional.of(names.products().get(product));
  }

  /**
   * This plan for a problem that begins so many periods later, as the start of planning anew. What
   * started before then is left out; give it to the new problem as stock or receipts. If any period
   * has passed, so are the lots and shipments of products, resources and lanes that are gone.
   */
  public ProductionPlan movedOn(LotSizingProblem problem, int periods) {
    return new ProductionPlan(
        plan.on(problem.instance, Require.atLeast("the number of periods", periods, 0)));
  }

  /**
   * The cost of each kind: {@code production}, {@code setup}, {@code holding}, {@code backlog},
   * {@code transport} (per unit) and {@code shipment} (fixed and shared); and {@code overtime} and
   * {@code safety} where the problem has them.
   */
  public Map<String, Double> costs() {
    return ledger().costs();
  }

  Ledger ledger() {
    Ledger known = ledger;
    if (known == null) {
      known = new Ledger(plan);
      ledger = known;
    }
    return known;
  }

  private double entry(Ledger.Entry entry, String product, String site, int period) {
    return ledger()
        .row(entry, names.products().indexOf(product), names.sites().indexOf(site))[
        names.periods().index(period)];
  }

  private IntStream resourcesAt(String plant) {
    return names.resourcesAt(names.sites().indexOf(plant));
  }

  private static Lot lot(
      Instance instance, String product, String plant, String resource, int period) {
    Names names = instance.names();
    int made = names.products().indexOf(product);
    return new Lot(
        made,
        instance.resourceFor(made, names.sites().indexOf(plant), resource),
        names.periods().index(period));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProductionPlan that
        && names.matches(that.names)
        && Arrays.deepEquals(plan.lots(), that.plan.lots())
        && Arrays.deepEquals(plan.carried(), that.plan.carried())
        && plan.shipments().equals(that.plan.shipments());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(plan.lots());
  }

  @Override
  public String toString() {
    return "a plan that costs " + costs();
  }

  /** Adds up lots and shipments. */
  public static final class Builder {
    private final Instance instance;
    private final Names names;
    private final Plan.Builder plan;

    private Builder(Instance instance) {
      this.instance = instance;
      names = instance.names();
      plan = new Plan.Builder(instance);
    }

    /** Adds to a lot, where the plant has one resource for the product. */
    public Builder make(String product, String plant, int period, double quantity) {
      return make(product, plant, "", period, quantity);
    }

    /** Adds to the lot that starts on a resource in a period. */
    public Builder make(
        String product, String plant, String resource, int period, double quantity) {
      plan.make(
          lot(instance, product, plant, resource, period),
          Require.nonNegative("quantity", quantity),
          false);
      return this;
    }

    /** Keeps a product's set-up on a resource from the period before into this one. */
    public Builder carryOver(String product, String plant, String resource, int period) {
      plan.carry(lot(instance, product, plant, resource, period));
      return this;
    }

    /** Adds to a shipment. The mode may be empty where there is one lane between the sites. */
    public Builder ship(
        String product, String from, String to, String mode, int period, double quantity) {
      plan.ship(
          names.products().indexOf(product),
          names.lane(names.sites().indexOf(from), names.sites().indexOf(to), mode),
          names.periods().index(period),
          Require.nonNegative("quantity", quantity));
      return this;
    }

    /** Builds the plan. */
    public ProductionPlan build() {
      return new ProductionPlan(plan.build());
    }
  }
}
