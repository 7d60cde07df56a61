package io.forager.cli.internal.frame;

/**
 * A command's line in {@code forager demo}.
 *
 * @param problem a few words, such as "Lot sizing"
 * @param publishedSolver the name of the paper's method among the command's solvers
 * @param paperFigure what the paper prints for the example, in a few words
 */
public record DemoCase(String problem, String publishedSolver, String paperFigure) {}
