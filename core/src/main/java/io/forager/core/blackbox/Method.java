package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.SolveOptions;
import io.forager.core.engine.Engine;
import io.forager.core.engine.ParetoSearch;
import io.forager.core.engine.RealSearch;
import io.forager.core.genome.Reals;

/** The engines by name, and the numbers of objectives that each takes. */
enum Method {
  STANDARD,
  CMA_ES,
  L_SHADE,
  NSGA_2,
  NSGA_3;

  private static final int USUAL_MEMBERS = 100;
  private static final int FEWEST_MEMBERS = 16;

  /** A small budget gets a smaller front, so that it still lasts for this many generations. */
  private static final int FEWEST_GENERATIONS = 25;

  Engine<double[]> forOne(Reals reals) {
    return switch (this) {
      case STANDARD -> RealSearch.standard(reals);
      case CMA_ES -> RealSearch.cmaEs(reals);
      case L_SHADE -> RealSearch.lShade(reals);
      case NSGA_2, NSGA_3 ->
          throw new InputException(
              "the problem has one objective, and NSGA needs two or more; use standard()");
    };
  }

  Engine<Sample> forSeveral(Reals reals, int frontSize, SolveOptions options) {
    long affordable =
        Math.max(
            FEWEST_MEMBERS, options.evaluationLimit().orElse(Long.MAX_VALUE) / FEWEST_GENERATIONS);
    ParetoSearch.Builder<Sample> engine =
        ParetoSearch.builder(Sample.encoding(reals))
            .populationSize(frontSize > 0 ? frontSize : (int) Math.min(USUAL_MEMBERS, affordable));
    return switch (this) {
      case STANDARD -> engine.build();
      case NSGA_2 -> engine.nsga2().build();
      case NSGA_3 -> engine.nsga3().build();
      case CMA_ES, L_SHADE ->
          throw new InputException(
              "the problem has several objectives, and CMA-ES and L-SHADE take one; use"
                  + " BlackBoxSolvers.front");
    };
  }
}
