package io.forager.routing;

import io.forager.core.internal.check.Words;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A truck's delivery to a customer, its loading, or its return to the depot. Immutable.
 *
 * <p>Its arrival, departure and load are known in a plan in continuous time that a solver made,
 * that was read, or that {@link RoutingProblem#workOut} returned. Elsewhere they are NaN. They
 * follow from the rest, so they do not count in {@link #equals}.
 */
public final class Stop {
  /** The significant digits of a stop in words. */
  private static final int DIGITS = 5;

  private final String truck;
  private final String site;
  private final double time;
  private final double quantity;
  private final @Nullable String driver;
  private final Timing timing;

  /**
   * What follows from driving the plan.
   *
   * @param dutyStart NaN, unless a file said when the duty that it opens sets out
   */
  record Timing(double arrival, double departure, double load, double dutyStart) {
    static final Timing UNKNOWN = new Timing(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  Stop(String truck, String site, double time, double quantity) {
    this(truck, site, time, quantity, null, Timing.UNKNOWN);
  }

  Stop(
      String truck,
      String site,
      double time,
      double quantity,
      @Nullable String driver,
      Timing timing) {
    this.truck = truck;
    this.site = site;
    this.time = time;
    this.quantity = quantity;
    this.driver = driver;
    this.timing = timing;
  }

  /** The truck's id. */
  public String truck() {
    return truck;
  }

  /** The id of the customer, the source or the depot. */
  public String site() {
    return site;
  }

  /** When service starts or, by day, the day counted from 1; NaN if it is left open. */
  public double time() {
    return time;
  }

  /** The quantity delivered; at a source, what is loaded, and 0 fills the truck. */
  public double quantity() {
    return quantity;
  }

  /** The driver's id, if the problem has drivers. */
  public Optional<String> driver() {
    return Optional.ofNullable(driver);
  }

  /** When the truck arrives. It waits from then until its {@link #time}. */
  public double arrival() {
    return timing.arrival();
  }

  /** When service ends, and the truck can leave. */
  public double departure() {
    return timing.departure();
  }

  /** What the truck has on board when it leaves. */
  public double load() {
    return timing.load();
  }

  double dutyStart() {
    return timing.dutyStart();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stop stop
        && truck.equals(stop.truck)
        && site.equals(stop.site)
        && Objects.equals(driver, stop.driver)
        && Double.compare(time, stop.time) == 0
        && Double.compare(quantity, stop.quantity) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(truck, site, time, quantity, driver);
  }

  @Override
  public String toString() {
    return "truck "
        + truck
        + " at "
        + Words.number(time, DIGITS)
        + ": "
        + Words.number(quantity, DIGITS)
        + " to "
        + site;
  }
}
