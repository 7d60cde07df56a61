package io.forager.routing;

import io.forager.core.internal.check.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A truck's delivery to a customer, or its reload at the depot. Immutable. */
public final class Stop {
  private final String truck;
  private final String site;
  private final double time;
  private final double quantity;

  Stop(String truck, String site, double time, double quantity) {
    this.truck = truck;
    this.site = site;
    this.time = time;
    this.quantity = quantity;
  }

  /** The truck's id. */
  public String truck() {
    return truck;
  }

  /** The customer's id or, for a reload, the depot's. */
  public String site() {
    return site;
  }

  /** When service starts or, by day, the day counted from 1. */
  public double time() {
    return time;
  }

  /** The quantity delivered; 0 for a reload, which always fills the truck. */
  public double quantity() {
    return quantity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stop stop
        && truck.equals(stop.truck)
        && site.equals(stop.site)
        && Double.compare(time, stop.time) == 0
        && Double.compare(quantity, stop.quantity) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(truck, site, time, quantity);
  }

  @Override
  public String toString() {
    return "truck "
        + truck
        + " at "
        + Words.number(time, 5)
        + ": "
        + Words.number(quantity, 5)
        + " to "
        + site;
  }
}
