package io.forager.lotsizing.internal.mrp;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A schedule as it stood. Nobody changes it.
 *
 * @param cost as the schedule reckons it, which leaves out what firm lots cost to make
 * @param breach how far it breaks rules, in usual lots
 */
public record Snapshot(
    double[] lots, double[] carried, double[] leeway, double cost, double breach) {
  /** Whether it keeps every rule. */
  public boolean fits() {
    return breach == 0;
  }

  /** Whether it breaks rules less than another or, if neither does, costs less. */
  public boolean beats(Snapshot other) {
    return breach < other.breach || (fits() && cost < other.cost);
  }

  /** As a plan. */
  public Plan plan(SupplyGraph graph) {
    Plan.Builder plan = new Plan.Builder(graph.instance);
    for (Supply supply : graph.supplies) {
      for (int period = 0; period < graph.periods; period++) {
        double lot = lots[supply.lot(period)];
        if (lot > 0 && supply.lane == Supply.NONE) {
          plan.make(supply.product, supply.resource, period, lot);
        } else if (lot > 0) {
          plan.ship(supply.product, supply.lane, period, lot);
        }
        if (supply.isMade && carried[supply.resource * graph.periods + period] == supply.id) {
          plan.carry(new Lot(supply.product, supply.resource, period));
        }
      }
    }
    return plan.buildCleaned();
  }

  /** A plan's decisions, not yet scored. */
  static Snapshot of(Plan plan, SupplyGraph graph) {
    Instance instance = graph.instance;
    Map<Plan.Route, Double> shipped =
        plan.shipments().stream()
            .collect(Collectors.toMap(Plan.Shipment::route, Plan.Shipment::quantity));
    double[] lots = new double[graph.lots()];
    double[] carried = new double[instance.resources() * graph.periods];
    Arrays.fill(carried, Supply.NONE);
    for (Supply supply : graph.supplies) {
      for (int period = 0; period < graph.periods; period++) {
        double lot =
            supply.lane == Supply.NONE
                ? plan.lots()[supply.product][supply.resource][period]
                : shipped.getOrDefault(new Plan.Route(supply.product, supply.lane, period), 0.0);
        double firm =
            supply.lane == Supply.NONE
                ? instance.firmLot(supply.product, supply.resource, period)
                : 0;
        lots[supply.lot(period)] = supply.mayStart(period) ? lot : firm;
        if (supply.isMade
            && instance.carriesOver()
            && period > 0
            && plan.carried()[supply.resource][period] == supply.product) {
          carried[supply.resource * graph.periods + period] = supply.id;
        }
      }
    }
    return new Snapshot(lots, carried, leeway(plan, graph), Double.NaN, Double.NaN);
  }

  private static double[] leeway(Plan plan, SupplyGraph graph) {
    Ledger ledger = new Ledger(plan);
    double[] leeway = new double[graph.items.length * graph.periods];
    for (int product = 0; product < graph.instance.products(); product++) {
      for (int site = 0; site < graph.instance.sites(); site++) {
        Item item = graph.items[graph.itemOf(product, site)];
        for (int period = 0; period < graph.periods && item.hasLeeway; period++) {
          boolean waits =
              ledger.row(Ledger.Entry.BACKLOG, product, site)[period] > 0
                  && Double.isFinite(item.backlogCost[period]);
          boolean isLow =
              ledger.row(Ledger.Entry.STOCK, product, site)[period]
                  < item.safetyStock[period] - item.crumb;
          leeway[item.id * graph.periods + period] =
              waits ? Schedule.WAITS : isLow ? Schedule.USES_SAFETY : 0;
        }
      }
    }
    return leeway;
  }
}
