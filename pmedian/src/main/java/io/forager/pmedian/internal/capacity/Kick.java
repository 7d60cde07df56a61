package io.forager.pmedian.internal.capacity;

/** A region of an allocation, and the sites that it is to try in place of its own. */
record Kick(Patch region, int[] sites) {
  /** How the sites change. */
  enum Kind {
    /** They stay, and the clients are assigned afresh. */
    NONE,
    /** One moves beside another of its own clients. */
    NUDGE,
    /** One moves beside any client of the region. */
    JUMP,
    /** One moves here from another part of the map, which joins the region. */
    FETCH,
    OPEN,
    CLOSE
  }
}
