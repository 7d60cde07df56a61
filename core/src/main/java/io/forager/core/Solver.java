package io.forager.core;

/**
 * Turns a problem into a checked plan. Solvers are immutable and safe to share between threads.
 *
 * <p>Without a time limit, one seed gives one answer at any thread count. Each solver says what it
 * counts as one evaluation. To write your own, see {@link Search}.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
public interface Solver<P, S> {
  /** Solves within the given limits. With none, stops after an effort that suits the problem. */
  Result<S> solve(P problem, SolveOptions options);

  /** Continues from a solution. If that is feasible, the result is never worse than it. */
  Result<S> solve(P problem, S start, SolveOptions options);

  /** Solves on the calling thread, with the default seed and no limits. */
  default Result<S> solve(P problem) {
    return solve(problem, SolveOptions.defaults());
  }
}
