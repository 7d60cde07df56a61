package io.forager.core.internal.grid;

/**
 * The point of a road at which a router began or ended the legs of a place.
 *
 * @param metresFromPlace how far the router moved the place to get there; NaN if it does not say
 */
public record Waypoint(double longitude, double latitude, double metresFromPlace) {}
