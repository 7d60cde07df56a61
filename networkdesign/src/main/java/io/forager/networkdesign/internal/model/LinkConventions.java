package io.forager.networkdesign.internal.model;

import io.forager.core.internal.unit.Unit;
import java.util.Map;
import java.util.Optional;

/**
 * How the bare figures of a network's links are meant. A table of projects is read in the same way.
 *
 * @param speed the length in the unit of speeds, which are per hour
 * @param isTimedBySpeed whether times came from lengths and speeds
 * @param capacities those of links without their own, by the key of their facility type
 * @param speeds by facility type, per hour, for links that give none
 */
public record LinkConventions(
    Optional<Unit> length,
    Optional<Unit> speed,
    boolean isPerLane,
    boolean isTimedBySpeed,
    Map<String, Double> capacities,
    Map<String, Double> speeds) {
  /** Nothing is known. */
  public static final LinkConventions NONE =
      new LinkConventions(Optional.empty(), Optional.empty(), false, false, Map.of(), Map.of());
}
