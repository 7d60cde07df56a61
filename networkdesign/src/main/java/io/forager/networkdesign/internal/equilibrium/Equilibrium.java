package io.forager.networkdesign.internal.equilibrium;

/**
 * An iterative search for the equilibrium. A round measures the gap and then improves the flows.
 */
public interface Equilibrium {
  /** Loads all demand on the routes that are cheapest under these flows; false if time ran out. */
  boolean start(double[][] guess);

  /**
   * Grows a shortest-path tree from each origin and returns the relative gap; NaN if time ran out.
   */
  double measure();

  /** Moves flow towards the trees last grown. The flows stay feasible even if time runs out. */
  void improve();

  /** The current flows by class and arc, in car equivalents; the array is reused. */
  double[][] flows();
}
