package io.forager.core.geo;

import java.util.List;

/**
 * Knows the roads between places. {@code forager-roads} makes one from an OpenStreetMap file, and
 * {@code ReadOptions.Builder.roads} hands it to a reader.
 */
@FunctionalInterface
public interface Roads {
  /** The quickest way from each origin to each destination. */
  Legs between(List<Place> origins, List<Place> destinations);
}
