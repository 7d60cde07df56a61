package io.forager.routing.internal.search;

import io.forager.routing.internal.model.Visit;
import java.util.List;
import java.util.Optional;

/**
 * One annealing walk through plans. It has its own random stream and shares nothing that changes.
 *
 * @param <W> its own type
 */
public interface Walk<W extends Walk<W>> {
  /** Makes a first plan; false if time ran out. */
  boolean begin();

  /** Tries one change, at the temperature for this share of the run; true if the cost moved. */
  boolean step(double progress);

  /** What walks are compared by; lower is better. */
  double energy();

  /** The best feasible plan of this walk, if it has changed since the last call. */
  Optional<Find> takeFind();

  /** Continues from where another walk stands. */
  void follow(W leader);

  /** A plan, with its figures as the walk reckons them. */
  record Find(List<Visit> plan, double objective, double shortfall) {}
}
