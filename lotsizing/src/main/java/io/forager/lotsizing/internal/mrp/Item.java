package io.forager.lotsizing.internal.mrp;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import java.util.Arrays;

/** A product at a site, with its figures by period. Immutable once its graph is built. */
final class Item {
  /** Its place in the graph, before the items that it mostly draws on. */
  final int id;

  final double[] demand;
  final double[] inflows;
  final double[] holdingCost;
  final double[] backlogCost;
  final double[] safetyStock;
  final double[] safetyCost;
  final double[] leastStock;

  /** A quantity up to this is rounding. */
  final double crumb;

  /** About what is taken of it in a period. */
  final double usualLot;

  /** Whether demand may ever wait, or the safety stock be used at a price. */
  final boolean hasLeeway;

  /** The cheapest comes first. */
  Supply[] supplies = {};

  Item(Instance instance, int id, int product, int site) {
    this.id = id;
    demand = instance.row(Term.DEMAND, product, site);
    inflows = instance.inflows(product, site);
    holdingCost = instance.row(Term.HOLDING_COST, product, site);
    backlogCost = instance.row(Term.BACKLOG_COST, product, site);
    safetyStock = instance.row(Term.SAFETY_STOCK, product, site);
    safetyCost = instance.row(Term.SAFETY_COST, product, site);
    leastStock = new double[demand.length];
    Arrays.setAll(leastStock, period -> instance.leastStock(product, site, period));
    double turnover = instance.volumes().turnover(product);
    crumb = instance.tolerance(product).crumb() + Tolerance.noise(turnover);
    usualLot = Math.max(turnover / demand.length, instance.tolerance(product).smallest());
    hasLeeway =
        instance.ever(Term.BACKLOG_COST, product, site, Double::isFinite)
            || instance.ever(Term.SAFETY_COST, product, site, Double::isFinite);
  }
}
