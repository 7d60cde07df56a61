package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What is made, shipped and kept set up; stock, backlog and set-ups follow from these. Nobody
 * changes it once built.
 *
 * @param lots by product, resource and the period in which they start
 * @param shipments in order, each of a quantity above 0
 * @param carried by resource and period: the product whose set-up is kept from the period before
 * @param released the lots that were taken over from an earlier plan, in frozen periods
 */
public record Plan(
    Instance instance,
    double[][][] lots,
    List<Shipment> shipments,
    int[][] carried,
    Set<Lot> released) {
  /** In place of a product: no set-up is carried over. */
  public static final int NO_PRODUCT = -1;

  /** A product, a lane and the period in which it sets out. */
  public record Route(int product, int lane, int period) {}

  /** A quantity on a route. */
  public record Shipment(Route route, double quantity) {}

  /** The plan that makes the firm lots and nothing else. */
  public static Plan ofFirmLots(Instance instance) {
    return new Builder(instance).buildCleaned();
  }

  /** The quantity of a lot. */
  public double quantity(Lot lot) {
    return lots[lot.product()][lot.resource()][lot.period()];
  }

  /** The lots above 0, by period, resource and product. */
  public List<Lot> started() {
    List<Lot> started = new ArrayList<>();
    for (int product = 0; product < lots.length; product++) {
      for (int resource = 0; resource < instance.resources(); resource++) {
        for (int period = 0; period < instance.periods(); period++) {
          if (lots[product][resource][period] > 0) {
            started.add(new Lot(product, resource, period));
          }
        }
      }
    }
    started.sort(Comparator.comparingInt(Lot::period).thenComparingInt(Lot::resource));
    return started;
  }

  /** Its lots in the frozen periods, but for those that a firm lot overrules. */
  public Set<Lot> frozenLots() {
    return instance.frozen() == 0
        ? Set.of()
        : started().stream()
            .filter(lot -> lot.period() < instance.frozen())
            .filter(
                lot ->
                    !instance.isFirm(lot.product(), instance.siteOf(lot.resource()), lot.period()))
            .collect(Collectors.toSet());
  }

  /** The product whose set-up a resource keeps over the end of a period. */
  public int carriedOut(int resource, int period) {
    return period + 1 < instance.periods() ? carried[resource][period + 1] : NO_PRODUCT;
  }

  /** The same plan with other carry-overs. */
  public Plan carrying(int[][] products) {
    return new Plan(instance, lots, shipments, products, released);
  }

  /** The same plan with these lots marked as released. */
  public Plan releasing(Set<Lot> kept) {
    return new Plan(instance, lots, shipments, carried, kept);
  }

  /** The same plan on another problem's indices, matched by name. */
  public Plan on(Instance other) {
    return instance.names().matches(other.names())
        ? new Plan(other, lots, shipments, carried, released)
        : on(other, 0);
  }

  /**
   * The same for a problem that begins so many periods later. What starts before it is left out.
   */
  public Plan on(Instance other, int periodsPassed) {
    return new Translation(this, other, periodsPassed).translated();
  }

  /** Adds up quantities into a plan. */
  public static final class Builder {
    private final Instance instance;

    /** The row that all pairs of a product and a resource share until they get a lot. */
    private final double[] idle;

    private final double[][][] lots;
    private final int[][] carried;
    private final Set<Lot> released = new HashSet<>();
    private final Map<Route, Double> shipped =
        new TreeMap<>(
            Comparator.comparingInt(Route::period)
                .thenComparingInt(Route::product)
                .thenComparingInt(Route::lane));

    /** Starts with nothing made or shipped. */
    public Builder(Instance instance) {
      this.instance = instance;
      idle = new double[instance.periods()];
      lots = new double[instance.products()][instance.resources()][];
      Arrays.stream(lots).forEach(rows -> Arrays.fill(rows, idle));
      carried = new int[instance.resources()][instance.periods()];
      Arrays.stream(carried).forEach(row -> Arrays.fill(row, NO_PRODUCT));
    }

    /** Adds to a lot. */
    public void make(int product, int resource, int period, double quantity) {
      if (lots[product][resource] == idle) {
        lots[product][resource] = idle.clone();
      }
      lots[product][resource][period] += quantity;
    }

    /** Adds to a lot that may have been released by an earlier plan. */
    public void make(Lot lot, double quantity, boolean isReleased) {
      make(lot.product(), lot.resource(), lot.period(), quantity);
      if (isReleased) {
        released.add(lot);
      }
    }

    /** Adds to a shipment. */
    public void ship(int product, int lane, int period, double quantity) {
      shipped.merge(new Route(product, lane, period), quantity, Double::sum);
    }

    /** Keeps a product's set-up on a resource from the period before into this one. */
    public void carry(Lot into) {
      int other = carried[into.resource()][into.period()];
      if (other != NO_PRODUCT && other != into.product()) {
        throw new InputException(
            instance.names().resourceIn(into.resource(), into.period())
                + " begins with two set-ups carried over; keep one");
      }
      carried[into.resource()][into.period()] = into.product();
    }

    /** The plan exactly as given. */
    public Plan build() {
      return build((product, quantity) -> quantity);
    }

    /**
     * The plan without a solver's rounding: crumbs vanish, nearly whole numbers become whole, and
     * firm lots are just as given.
     */
    public Plan buildCleaned() {
      Plan plan =
          build(
              (product, quantity) -> {
                double whole = Math.rint(quantity);
                boolean isWhole =
                    instance.wholeUnits()
                        || Math.abs(quantity - whole) < instance.tolerance(product).crumb();
                return isWhole ? whole : quantity;
              });
      for (int product = 0; product < lots.length; product++) {
        for (int resource : instance.resourcesOf(product)) {
          restoreFirmLots(plan.lots[product], product, resource);
        }
      }
      return plan;
    }

    private void restoreFirmLots(double[][] rows, int product, int resource) {
      for (int period = 0; period < idle.length; period++) {
        double firm = instance.firmLot(product, resource, period);
        if (firm > 0) {
          rows[resource] = rows[resource] == idle ? idle.clone() : rows[resource];
          rows[resource][period] = firm;
        }
      }
    }

    private Plan build(Cleaning cleaning) {
      double[][][] cleaned = new double[lots.length][][];
      for (int product = 0; product < lots.length; product++) {
        int own = product;
        cleaned[product] = lots[product].clone();
        for (int resource = 0; resource < cleaned[product].length; resource++) {
          if (lots[product][resource] != idle) {
            cleaned[product][resource] =
                Arrays.stream(lots[product][resource])
                    .map(lot -> Math.max(0, cleaning.of(own, lot)))
                    .toArray();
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
              .toList(),
          Arrays.stream(carried).map(int[]::clone).toArray(int[][]::new),
          Set.copyOf(released));
    }

    @FunctionalInterface
    private interface Cleaning {
      double of(int product, double quantity);
    }
  }
}
