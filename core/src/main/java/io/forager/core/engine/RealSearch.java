package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.genome.Reals;
import io.forager.core.internal.numeric.Portfolio;
import java.util.List;

/**
 * The engines for vectors of numbers that adapt themselves, and so have no settings. They need far
 * fewer evaluations than a genetic algorithm, and take whole genes, choices and constraints.
 *
 * <p>They plan for the evaluation limit. Under a limit of time or stagnation alone they work in
 * rounds of growing length, and with no limit they make 3,000 evaluations for each gene. Immutable.
 */
public final class RealSearch extends Engine<double[]> {
  final Reals reals;
  final Portfolio.Mix mix;

  private RealSearch(Reals reals, Portfolio.Mix mix) {
    this.reals = reals;
    this.mix = mix;
  }

  /** CMA-ES and L-SHADE in turn, as suits the kinds of genes and the budget. */
  public static RealSearch standard(Reals reals) {
    return new RealSearch(reals, Portfolio.Mix.BOTH);
  }

  /** Active CMA-ES with restarts, which learns how the genes interact. */
  public static RealSearch cmaEs(Reals reals) {
    return new RealSearch(reals, Portfolio.Mix.CMA_ES);
  }

  /** L-SHADE: differential evolution that adapts its rates while its population shrinks. */
  public static RealSearch lShade(Reals reals) {
    return new RealSearch(reals, Portfolio.Mix.L_SHADE);
  }

  @Override
  public Run<double[]> start(
      Objective<double[]> objective, List<double[]> starts, Search<?> search, long stream) {
    return new RealRun(this, objective, starts, search, stream);
  }
}
