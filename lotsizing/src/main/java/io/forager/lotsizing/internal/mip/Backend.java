package io.forager.lotsizing.internal.mip;

/**
 * The MIP solver underneath. Users get SCIP, which can be interrupted; HiGHS is there to compare
 * with.
 */
public enum Backend {
  SCIP,
  HIGHS
}
