package io.forager.core;

/** What is known about a result's plan. */
public enum Status {
  /** The plan is proven to be the best. */
  OPTIMAL,
  /** The plan keeps every rule; a better one may exist. */
  FEASIBLE,
  /** It is proven that no plan keeps every rule. */
  INFEASIBLE,
  /** No plan was found, and none was ruled out. */
  UNKNOWN
}
