package io.forager.lotsizing.internal.paca;

import io.forager.core.engine.Ant;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Trail;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One period's ants. For each product an ant draws factories one by one, and fills each with the
 * open demand of the retailers in order. A component is a product at a factory.
 */
public final class FactoryTrail implements Trail<FactoryTrail.Tour> {
  private static final int NO_LANE = -1;

  private final Instance instance;
  private final int period;

  /** Each is one resource, whose index is that of its site. */
  private final int[] factories;

  private final int[] retailers;

  /** By factory and retailer, the lanes of the different modes. */
  private final int[][][] modes;

  private final boolean favoursDear;

  /** What one ant ships, and what that costs: infinitely much if it breaks a rule. */
  public static final class Tour {
    final double[] outputs;

    /** By product, factory and retailer. */
    final double[] quantities;

    final double[] open;
    final int[] unused;
    double cost;

    Tour(int products, int factories, int retailers) {
      outputs = new double[products * factories];
      quantities = new double[outputs.length * retailers];
      open = new double[retailers];
      unused = new int[factories];
    }
  }

  /**
   * The paper prints the unit cost as the visibility, which favours dear factories; else it is the
   * inverse.
   */
  public FactoryTrail(Instance instance, int period, boolean favoursDear) {
    this.instance = instance;
    this.period = period;
    this.favoursDear = favoursDear;
    factories = instance.plants();
    retailers =
        IntStream.range(0, instance.sites())
            .filter(site -> Arrays.binarySearch(factories, site) < 0)
            .toArray();
    List<Lane> lanes = instance.lanes();
    modes =
        Arrays.stream(factories)
            .mapToObj(
                factory ->
                    Arrays.stream(retailers)
                        .mapToObj(
                            retailer ->
                                IntStream.range(0, lanes.size())
                                    .filter(
                                        lane ->
                                            lanes.get(lane).from() == factory
                                                && lanes.get(lane).to() == retailer)
                                    .toArray())
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
  }

  @Override
  public int components() {
    return instance.products() * factories.length;
  }

  @Override
  public double visibility(int component) {
    double unitCost =
        instance.get(
            Term.UNIT_COST,
            component / factories.length,
            factories[component % factories.length],
            period);
    return favoursDear ? unitCost : 1 / Math.max(unitCost, 1e-6);
  }

  @Override
  public Tour build(Ant ant) {
    return buildInto(ant, new Tour(instance.products(), factories.length, retailers.length));
  }

  @Override
  public Tour buildInto(Ant ant, Tour tour) {
    Arrays.fill(tour.outputs, 0);
    Arrays.fill(tour.quantities, 0);
    tour.cost = 0;
    for (int product = 0; product < instance.products(); product++) {
      int waiting = 0;
      for (int retailer = 0; retailer < retailers.length; retailer++) {
        tour.open[retailer] = instance.get(Term.DEMAND, product, retailers[retailer], period);
        waiting += tour.open[retailer] > 0 ? 1 : 0;
      }
      for (int factory = 0; factory < factories.length; factory++) {
        tour.unused[factory] = product * factories.length + factory;
      }
      for (int left = factories.length; left > 0 && waiting > 0; left--) {
        int place = ant.choose(tour.unused, left);
        waiting -= fill(tour, tour.unused[place]);
        tour.unused[place] = tour.unused[left - 1];
      }
      tour.cost += waiting > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    tour.cost += isBalanced(tour) ? 0 : Double.POSITIVE_INFINITY;
    return tour;
  }

  @Override
  public Tour copy(Tour tour) {
    Tour copy = new Tour(instance.products(), factories.length, retailers.length);
    System.arraycopy(tour.outputs, 0, copy.outputs, 0, copy.outputs.length);
    System.arraycopy(tour.quantities, 0, copy.quantities, 0, copy.quantities.length);
    copy.cost = tour.cost;
    return copy;
  }

  @Override
  public void mark(Tour tour, Marker marker) {
    for (int first = 0; first < tour.outputs.length; first += factories.length) {
      double total = 0;
      for (int component = first; component < first + factories.length; component++) {
        total += tour.outputs[component];
      }
      for (int component = first; component < first + factories.length && total > 0; component++) {
        marker.lay(component, tour.outputs[component] / total);
      }
    }
  }

  /** The cost of a tour, as the colony minimises it. */
  public static Objective<Tour> objective() {
    return Objective.minimise(tour -> tour.cost);
  }

  void addTo(Plan.Builder plan, Tour tour) {
    for (int at = 0; at < tour.quantities.length; at++) {
      int product = at / retailers.length / factories.length;
      int factory = at / retailers.length % factories.length;
      if (tour.quantities[at] > 0) {
        plan.make(product, factories[factory], period, tour.quantities[at]);
        plan.ship(
            product,
            cheapestMode(product, modes[factory][at % retailers.length], tour.quantities[at]),
            period,
            tour.quantities[at]);
      }
    }
  }

  /** Fills one factory, and returns how many retailers that satisfies. */
  private int fill(Tour tour, int component) {
    int product = component / factories.length;
    int factory = component % factories.length;
    double room = instance.get(Term.MAX_LOT, product, factories[factory], period);
    room = instance.wholeUnits() ? Math.floor(room) : room;
    int satisfied = 0;
    for (int retailer = 0; retailer < retailers.length && room > 0; retailer++) {
      double quantity = Math.min(room, tour.open[retailer]);
      int lane = quantity > 0 ? cheapestMode(product, modes[factory][retailer], quantity) : NO_LANE;
      if (lane != NO_LANE) {
        room -= quantity;
        tour.open[retailer] -= quantity;
        satisfied += tour.open[retailer] == 0 ? 1 : 0;
        tour.outputs[component] += quantity;
        tour.quantities[component * retailers.length + retailer] = quantity;
        tour.cost +=
            quantity * instance.get(Term.UNIT_COST, product, factories[factory], period)
                + shipping(product, lane, quantity);
      }
    }
    return satisfied;
  }

  private int cheapestMode(int product, int[] lanes, double quantity) {
    int cheapest = NO_LANE;
    double least = Double.POSITIVE_INFINITY;
    for (int lane : lanes) {
      double cost = shipping(product, lane, quantity);
      if (cost < least) {
        least = cost;
        cheapest = lane;
      }
    }
    return cheapest;
  }

  private double shipping(int product, int lane, double quantity) {
    return quantity * instance.get(Term.LANE_COST, product, lane, period)
        + instance.get(Term.LANE_FIXED_COST, product, lane, period);
  }

  private boolean isBalanced(Tour tour) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int factory = 0; factory < factories.length; factory++) {
      double output = 0;
      for (int component = factory;
          component < tour.outputs.length;
          component += factories.length) {
        output += tour.outputs[component];
      }
      least = Math.min(least, output);
      most = Math.max(most, output);
    }
    return most <= least + instance.allowedSpread(period);
  }
}
