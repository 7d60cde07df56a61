package io.forager.routing;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.geo.Points;
import io.forager.routing.internal.model.InstanceBuilder;

/**
 * The depot, customers, tanks and trucks that both problems' builders take.
 *
 * @param <B> the builder
 */
public abstract sealed class SitesAndTrucks<B>
    permits RoutingProblem.Builder, DailyRoutingProblem.Builder {
  private final InstanceBuilder parts;

  SitesAndTrucks(InstanceBuilder parts) {
    this.parts = parts;
  }

  abstract B self();

  /** The depot, whose legs come from {@link #distance}. Give it before the customers. */
  public final B depot(String id) {
    parts.geography.addDepot(id);
    return self();
  }

  /** The depot at a position. Give it before the customers. */
  public final B depot(String id, double x, double y) {
    depot(id);
    parts.geography.locate(id, x, y);
    return self();
  }

  /** A customer whose legs come from {@link #distance}. */
  public final B customer(String id) {
    parts.geography.addCustomer(id);
    return self();
  }

  /** A customer at a position. */
  public final B customer(String id, double x, double y) {
    customer(id);
    parts.geography.locate(id, x, y);
    return self();
  }

  /** Takes x as longitude and y as latitude, and measures great circles in kilometres. */
  public final B geographic() {
    parts.geography.measure = Points.Measure.GREAT_CIRCLE;
    return self();
  }

  /** A leg's length, which also serves the way back unless that is given. Give all or none. */
  public final B distance(String from, String to, double distance) {
    parts.geography.setLeg(parts.geography.distances, from, to, distance);
    return self();
  }

  /** A customer's tank and what it holds at the start. */
  public final B tank(String customer, double capacity, double stock) {
    parts.setTank(customer, capacity, stock);
    return self();
  }

  /** A truck. */
  public final B truck(String id, double capacity) {
    parts.addTruck(id, capacity);
    return self();
  }

  /** So many more trucks of one capacity, each named by its number in the fleet. */
  public final B trucks(int count, double capacity) {
    for (int left = Require.atLeast("the number of trucks", count, 1); left > 0; left--) {
      truck(Integer.toString(parts.truckIds.size() + 1), capacity);
    }
    return self();
  }
}
