package io.forager.lotsizing.internal.mip;

/**
 * How long one native solve may go on, and what it spends that on.
 *
 * @param shareOfTimeLeft applies only where the search has a time limit
 */
public record Effort(long nodes, double shareOfTimeLeft, Focus focus) {
  /** What a solve is for. */
  public enum Focus {
    /** Plans and a proof, by all the solver's means. */
    THOROUGH,
    /** A small model: it skips the work that pays only in a long search. */
    BRIEF,
    /** A small model that starts from a good plan, which the solver's heuristics would not beat. */
    BRIEF_FROM_PLAN,
    /** A bound, soon, for a problem that has a good plan. */
    BOUND
  }
}
