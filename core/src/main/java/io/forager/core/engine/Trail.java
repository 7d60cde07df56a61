package io.forager.core.engine;

/**
 * How ants build solutions from numbered components, and which components a solution uses. It holds
 * no run state; {@link #build} may run on several threads at once.
 *
 * @param <G> what an ant builds
 */
public interface Trail<G> {
  /** The size of the pheromone table. */
  int components();

  /** How attractive a component is before any pheromone: the heuristic value, 0 or more. */
  default double visibility(int component) {
    return 1;
  }

  /** Builds a new solution from the ant's choices. */
  G build(Ant ant);

  /**
   * Builds a solution, and may reuse one that is no longer needed. Override it to save allocation.
   */
  default G buildInto(Ant ant, G spare) {
    return build(ant);
  }

  /** A new solution equal to this one. */
  G copy(G solution);

  /**
   * Checks a starting solution that the caller gave. Whatever this does, a colony refuses a start
   * that cannot be marked, or that marks a component outside the table.
   *
   * @throws io.forager.core.InputException if no ant could have built it
   */
  default void validate(G solution) {}

  /** Tells the marker each component that the solution uses. */
  void mark(G solution, Marker marker);

  /** Receives the components of one solution. */
  @FunctionalInterface
  interface Marker {
    /** Lays this share of the ant's deposit on a component; usually 1. */
    void lay(int component, double share);
  }
}
