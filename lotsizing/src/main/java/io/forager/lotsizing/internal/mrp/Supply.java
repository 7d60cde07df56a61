package io.forager.lotsizing.internal.mrp;

import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.LotRule;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.List;

/**
 * A way to replenish an item: making or buying it on a resource, or fetching it by a lane. A lane
 * is like a resource without a limit, whose one component is the same product at the other site.
 * All figures are by the period in which a lot starts. Immutable.
 */
final class Supply {
  static final int NONE = -1;

  final int id;
  final Item item;
  final int product;
  final int resource;
  final int lane;
  final int leadTime;

  /** Whether its lots take a resource's time and count as a plant's output. */
  final boolean isMade;

  final double[] unitCost;
  final double[] setupCost;
  final double[] unitTime;
  final double[] setupTime;

  /** The largest lot; 0 where none may be planned. */
  final double[] most;

  final LotRule[] rules;

  /** The items that a lot draws on, and how much of each a unit takes. */
  final int[] inputs;

  final double[] quantities;

  private Supply(SupplyGraph graph, int id, Item item, int product, int resource, int lane) {
    Instance instance = graph.instance;
    this.id = id;
    this.item = item;
    this.product = product;
    this.resource = resource;
    this.lane = lane;
    isMade = lane == NONE && !instance.isPurchase(resource);
    most = new double[instance.periods()];
    rules = new LotRule[most.length];
    if (lane == NONE) {
      List<BillOfMaterials.Use> uses = instance.bom().componentsOf(product);
      leadTime = instance.leadTime(product, resource);
      unitCost = instance.row(Term.UNIT_COST, product, resource);
      setupCost = instance.row(Term.SETUP_COST, product, resource);
      unitTime = instance.row(Term.UNIT_TIME, product, resource);
      setupTime = instance.row(Term.SETUP_TIME, product, resource);
      inputs =
          uses.stream()
              .mapToInt(use -> graph.itemOf(use.component(), instance.siteOf(resource)))
              .toArray();
      quantities = uses.stream().mapToDouble(BillOfMaterials.Use::quantity).toArray();
      for (int period = 0; period < most.length; period++) {
        LotRule rule = instance.lotRule(product, resource, period);
        rules[period] = period > 0 && rule.equals(rules[period - 1]) ? rules[period - 1] : rule;
        most[period] = rule.roundDown(instance.allowedLot(product, resource, period));
      }
    } else {
      leadTime = instance.transitTime(product, lane);
      unitCost = instance.row(Term.LANE_COST, product, lane);
      setupCost = instance.row(Term.LANE_FIXED_COST, product, lane);
      unitTime = new double[0];
      setupTime = unitTime;
      inputs = new int[] {graph.itemOf(product, instance.lanes().get(lane).from())};
      quantities = new double[] {1};
      Arrays.fill(rules, new LotRule(0, instance.wholeUnits() ? 1 : 0));
      Arrays.setAll(
          most, period -> instance.isOpen(product, lane, period) ? Double.POSITIVE_INFINITY : 0);
    }
  }

  static Supply onResource(SupplyGraph graph, int id, Item item, int product, int resource) {
    return new Supply(graph, id, item, product, resource, NONE);
  }

  static Supply byLane(SupplyGraph graph, int id, Item item, int product, int lane) {
    return new Supply(graph, id, item, product, NONE, lane);
  }

  /** The index of its lot of a period, among the lots of all supplies. */
  int lot(int period) {
    return id * most.length + period;
  }

  /** Whether a lot may be planned to start in a period, which may lie outside the horizon. */
  boolean mayStart(int period) {
    return period >= 0 && period < most.length && most[period] > 0;
  }
}
