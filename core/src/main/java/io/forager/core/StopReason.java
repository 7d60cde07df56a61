package io.forager.core;

/** Why a solver stopped. */
public enum StopReason {
  /** Optimality or infeasibility was proven. */
  PROVEN,
  /** An iterative method reached the accuracy asked of it. */
  CONVERGED,
  /** The solver spent the effort its method or its settings allow. */
  COMPLETED,
  /** The target objective was reached. */
  TARGET,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The evaluation limit was reached. */
  EVALUATION_LIMIT,
  /** Too many evaluations passed without a better plan. */
  STAGNATION,
  /** Going on would have taken more memory than allowed. */
  MEMORY_LIMIT,
  /** The caller cancelled. */
  CANCELLED,
  /** The calling thread was interrupted; it keeps its interrupt flag. */
  INTERRUPTED
}
