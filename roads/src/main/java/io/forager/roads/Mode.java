package io.forager.roads;

/** How places are reached. */
public enum Mode {
  /** By car, at speeds that follow from each road's class, surface and limit. */
  CAR,
  /**
   * By a truck of 18 t that is 4 m high and 3 m wide, at 90% of a car's speed and at most 95 km/h.
   */
  TRUCK,
  /** On foot at about 5 km/h, by paths too, and with no regard for slopes. */
  FOOT
}
