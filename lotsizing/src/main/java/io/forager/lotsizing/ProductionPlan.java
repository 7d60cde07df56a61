package io.forager.lotsizing;

import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is made and shipped, and the stock, load and costs that follow. Periods count from 1.
 * Immutable.
 */
public final class ProductionPlan {
  final Plan plan;
  private final Instance.Names names;
  private volatile @Nullable Ledger ledger;

  ProductionPlan(Plan plan) {
    this.plan = plan;
    names = plan.instance().names();
  }

  /**
   * Starts a plan of your own, to price with {@link LotSizingProblem#check} or to continue from.
   */
  public static Builder builder(LotSizingProblem problem) {
    return new Builder(problem.instance);
  }

  /** The quantity made. */
  public double production(String product, String plant, int period) {
    return plan.lots()[names.products().indexOf(product)][names.sites().indexOf(plant)][
        names.periods().index(period)];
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
    return Math.max(0, netStock(product, site, period));
  }

  /** The demand still waiting at the end of a period; after the last, it is unmet. */
  public double backlog(String product, String site, int period) {
    return Math.max(0, -netStock(product, site, period));
  }

  /** The capacity that a plant's lots and set-ups take. */
  public double load(String plant, int period) {
    return ledger().load(names.sites().indexOf(plant), names.periods().index(period));
  }

  /**
   * The cost of each kind: {@code production}, {@code setup}, {@code holding}, {@code backlog},
   * {@code transport} (per unit) and {@code shipment} (fixed).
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

  private double netStock(String product, String site, int period) {
    return ledger()
        .netStock(
            names.products().indexOf(product),
            names.sites().indexOf(site),
            names.periods().index(period));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProductionPlan that
        && names.matches(that.names)
        && Arrays.deepEquals(plan.lots(), that.plan.lots())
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
    private final Instance.Names names;
    private final Plan.Builder plan;

    private Builder(Instance instance) {
      names = instance.names();
      plan = new Plan.Builder(instance);
    }

    /** Adds to a lot. */
    public Builder make(String product, String plant, int period, double quantity) {
      plan.make(
          names.products().indexOf(product),
          names.sites().indexOf(plant),
          names.periods().index(period),
          Require.nonNegative("quantity", quantity));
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
