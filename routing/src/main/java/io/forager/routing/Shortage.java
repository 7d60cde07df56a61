package io.forager.routing;

/** What becomes of use that finds the tank dry. */
public enum Shortage {
  /** It is gone. */
  LOST,
  /** It is owed, and the next delivery repays it first. */
  BACKLOG
}
