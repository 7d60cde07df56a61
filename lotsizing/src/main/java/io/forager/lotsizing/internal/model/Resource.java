package io.forager.lotsizing.internal.model;

/**
 * A machine, line or crew at a site, whose time its products share. The name is empty where the
 * plant is one resource. Purchases count as lots on a resource that has no limit.
 */
public record Resource(int site, String name) {
  /** The name of the resource on which a site's purchases are booked. */
  public static final String BOUGHT = "bought";

  /** Whether its lots are bought, and not made. */
  public boolean isPurchase() {
    return name.equals(BOUGHT);
  }
}
