package io.forager.lotsizing;

import io.forager.lotsizing.internal.model.Resource;
import io.forager.lotsizing.internal.model.Term;
import java.util.EnumMap;
import java.util.Map;

/**
 * One way to get a product at a plant: making it on a resource, or buying it. Every figure takes
 * one value for all periods, or one for each. Immutable: each step gives a changed copy.
 *
 * <pre>{@code
 * builder.operation("frame", "Leeds", Operation.on("press").setupCost(80).unitTime(0.5).leadTime(1));
 * }</pre>
 */
public final class Operation {
  final String resource;
  final Map<Term, double[]> figures = new EnumMap<>(Term.class);

  private Operation(String resource) {
    this.resource = resource;
  }

  /** Making it on a machine, line or crew. An empty name stands for the plant as a whole. */
  public static Operation on(String resource) {
    return new Operation(resource);
  }

  /** Buying it, which uses no resource. Plans call that resource {@code bought}. */
  public static Operation bought() {
    return new Operation(Resource.BOUGHT);
  }

  /** The cost of a unit. Default 0. */
  public Operation unitCost(double... byPeriod) {
    return with(Term.UNIT_COST, byPeriod);
  }

  /** The cost of a set-up, or of an order. Default 0. */
  public Operation setupCost(double... byPeriod) {
    return with(Term.SETUP_COST, byPeriod);
  }

  /** The capacity that a unit takes. Default 1. */
  public Operation unitTime(double... byPeriod) {
    return with(Term.UNIT_TIME, byPeriod);
  }

  /** The capacity that a set-up takes. Default 0. */
  public Operation setupTime(double... byPeriod) {
    return with(Term.SETUP_TIME, byPeriod);
  }

  /**
   * The periods from the start of a lot, when it takes its time and parts, until it is in stock.
   */
  public Operation leadTime(int periods) {
    return with(Term.LEAD_TIME, periods);
  }

  /** The smallest lot. Default 0. */
  public Operation minLot(double... byPeriod) {
    return with(Term.MIN_LOT, byPeriod);
  }

  /** Every lot is a whole multiple of this. By default, or with 0, any size will do. */
  public Operation lotMultiple(double... byPeriod) {
    return with(Term.LOT_MULTIPLE, byPeriod);
  }

  /** The largest lot; 0 for none. No limit by default. */
  public Operation maxLot(double... byPeriod) {
    return with(Term.MAX_LOT, byPeriod);
  }

  private Operation with(Term term, double... byPeriod) {
    Operation copy = new Operation(resource);
    copy.figures.putAll(figures);
    copy.figures.put(term, byPeriod.clone());
    return copy;
  }
}
