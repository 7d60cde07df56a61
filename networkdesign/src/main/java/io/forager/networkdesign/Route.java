package io.forager.networkdesign;

import io.forager.core.internal.check.Words;
import java.util.List;

/** A way from an origin to a destination, and the vehicles of one class that take it. */
public final class Route {
  private final String vehicleClass;
  private final List<Link> links;
  private final double flow;
  private final double cost;

  Route(String vehicleClass, List<Link> links, double flow, double cost) {
    this.vehicleClass = vehicleClass;
    this.links = links;
    this.flow = flow;
    this.cost = cost;
  }

  /** The name of the class. */
  public String vehicleClass() {
    return vehicleClass;
  }

  /** The links in the order driven. */
  public List<Link> links() {
    return links;
  }

  /** The number of vehicles. */
  public double flow() {
    return flow;
  }

  /** Time plus weighted tolls and lengths. */
  public double cost() {
    return cost;
  }

  @Override
  public String toString() {
    return Words.number(flow) + " on " + links;
  }
}
