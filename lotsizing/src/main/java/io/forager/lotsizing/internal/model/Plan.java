package io.forager.lotsizing.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * What is made and what is shipped; stock and backlog follow from these. Nobody changes it once
 * built.
 *
 * @param lots by product, site and period
 * @param shipments in order, each of a quantity above 0
 */
public record Plan(Instance instance, double[][][] lots, List<Shipment> shipments) {
  /** A product, a lane and a period. */
  public record Route(int product, int lane, int period) {}

  /** A quantity on a route. */
  public record Shipment(Route route, double quantity) {}

  /** The same lots and shipments on another problem's indices, matched by name. */
  public Plan on(Instance other) {
    Instance.Names own = instance.names();
    Instance.Names names = other.names();
    if (own.matches(names)) {
      return new Plan(other, lots, shipments);
    }
    IntUnaryOperator product = index -> names.products().indexOf(own.products().get(index));
    IntUnaryOperator site = index -> names.sites().indexOf(own.sites().get(index));
    Builder moved = new Builder(other);
    for (int made = 0; made < lots.length; made++) {
      for (int place = 0; place < instance.sites() * instance.periods(); place++) {
        double lot = lots[made][place / instance.periods()][place % instance.periods()];
        if (lot > 0) {
          moved.make(
              product.applyAsInt(made),
              site.applyAsInt(place / instance.periods()),
              names.periods().index(place % instance.periods() + 1),
              lot);
        }
      }
    }
    for (Shipment shipment : shipments) {
      Lane lane = own.lanes().get(shipment.route().lane());
      moved.ship(
          product.applyAsInt(shipment.route().product()),
          names.lane(site.applyAsInt(lane.from()), site.applyAsInt(lane.to()), lane.mode()),
          names.periods().index(shipment.route().period() + 1),
          shipment.quantity());
    }
    return moved.build();
  }

  /** Adds up quantities into a plan. */
  public static final class Builder {
    private final Instance instance;
    private final double[][][] lots;
    private final Map<Route, Double> shipped =
        new TreeMap<>(
            Comparator.comparingInt(Route::period)
                .thenComparingInt(Route::product)
                .thenComparingInt(Route::lane));

    /** Starts with nothing made or shipped. */
    public Builder(Instance instance) {
      this.instance = instance;
      lots = new double[instance.products()][instance.sites()][instance.periods()];
    }

    /** Adds to a lot. */
    public void make(int product, int site, int period, double quantity) {
      lots[product][site][period] += quantity;
    }

    /** Adds to a shipment. */
    public void ship(int product, int lane, int period, double quantity) {
      shipped.merge(new Route(product, lane, period), quantity, Double::sum);
    }

    /** The plan exactly as given. */
    public Plan build() {
      return build((product, quantity) -> quantity);
    }

    /**
     * The plan without a solver's rounding: crumbs vanish, and nearly whole numbers become whole.
     */
    public Plan buildCleaned() {
      return build(
          (product, quantity) -> {
            double whole = Math.rint(quantity);
            boolean isWhole =
                instance.wholeUnits()
                    || Math.abs(quantity - whole) < instance.tolerance(product).crumb();
            return isWhole ? whole : quantity;
          });
    }

    private Plan build(Cleaning cleaning) {
      double[][][] cleaned = new double[lots.length][instance.sites()][instance.periods()];
      for (int product = 0; product < lots.length; product++) {
        for (int site = 0; site < instance.sites(); site++) {
          for (int period = 0; period < instance.periods(); period++) {
            cleaned[product][site][period] =
                Math.max(0, cleaning.of(product, lots[product][site][period]));
          }
        }
      }
      return new Plan(
          instance,
          cleaned,
          shipped.entrySet().stream()
              .map(
                  entry ->
                      new Shipment(
                          entry.getKey(), cleaning.of(entry.getKey().product(), entry.getValue())))
              .filter(shipment -> shipment.quantity() > 0)
              .toList());
    }

    @FunctionalInterface
    private interface Cleaning {
      double of(int product, double quantity);
    }
  }
}
