package io.forager.lotsizing.internal.mip;

/**
 * How long one native solve may go on.
 *
 * @param shareOfTimeLeft applies only where the search has a time limit
 * @param isBrief whether to skip the work that pays only in a long search
 */
public record Effort(long nodes, double shareOfTimeLeft, boolean isBrief) {}
