package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;

/** What the drafts of both problems share: sites, tanks and trucks. */
public abstract sealed class RoutingDraft permits TimedDraft, DailyDraft {
  public final NetworkDraft network = new NetworkDraft();
  public final Ids truckIds = new Ids("truck");

  /** Sets a customer's tank. */
  public abstract void setTank(String id, double capacity, double stock);

  /** Adds a truck. */
  public abstract void addTruck(String id, double capacity);
}
