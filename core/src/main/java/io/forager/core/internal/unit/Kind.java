package io.forager.core.internal.unit;

/** What a unit measures. Units of one kind convert to each other, but for the last three. */
public enum Kind {
  TIME,
  LENGTH,
  VOLUME,
  MASS,
  ENERGY,
  /** Per cent of something else. */
  SHARE,
  /** Pieces, or bare thousands: so many of whatever the other figures count. */
  COUNT,
  /** Each currency agrees only with itself. */
  MONEY,
  /** Pallets, drums and the like, whose size nobody has said. */
  PACKAGE,
  /** A word that looks like a unit, and is none that we know. */
  UNKNOWN;

  boolean converts() {
    return ordinal() < MONEY.ordinal();
  }
}
