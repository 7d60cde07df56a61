package io.forager.lotsizing;

import io.forager.core.Solver;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.paca.PeriodColonies;
import io.forager.lotsizing.internal.search.StandardSearch;

/** The solvers of a {@link LotSizingProblem}. "Optimal" means to within 1e-6 of the cost. */
public final class LotSizingSolvers {
  private LotSizingSolvers() {}

  /**
   * The default, which chooses by structure. Without set-ups it is {@link #mip}. With them it
   * prices time for a bound, runs an ant colony whose set-up patterns are annealed with exact
   * quantities, and improves the best plan by small MIPs. With several levels it prices echelon
   * stock, and the quantities come from netting. One evaluation is then one annealed ant or
   * schedule, 50 steps of the bound, or one MIP. A start's lots in the frozen periods are kept.
   */
  public static Solver<LotSizingProblem, ProductionPlan> standard() {
    return new LotSizingSolver(incumbent -> StandardSearch.run(incumbent, true));
  }

  /**
   * One MIP in OR-Tools' SCIP: the facility-location form where that is exact and small enough, and
   * otherwise the textbook form. One evaluation is one node. SCIP reports no plan until it stops,
   * so a target cannot end it early.
   */
  public static Solver<LotSizingProblem, ProductionPlan> mip() {
    return new LotSizingSolver(
        incumbent -> {
          if (!Models.refute(incumbent, Backend.SCIP)) {
            Models.solveWhole(incumbent, Backend.SCIP);
          }
        });
  }

  /** {@link #paca(ColonySettings)} with the paper's settings. */
  public static Solver<LotSizingProblem, ProductionPlan> paca() {
    return paca(ColonySettings.defaults());
  }

  /**
   * The method of Li, Wu and Pang (2004), "Parallel ant colony algorithm and its application in the
   * capacitated lot sizing problem for an agile supply chain": guided and random ants share one
   * pheromone table per period. It refuses set-ups, stock, backlog and shared capacity, by name.
   * One evaluation is one ant in one period.
   */
  public static Solver<LotSizingProblem, ProductionPlan> paca(ColonySettings settings) {
    return colonies(settings, settings.guidedAnts, settings.randomAnts);
  }

  /** {@link #aca(ColonySettings)} with the paper's settings. */
  public static Solver<LotSizingProblem, ProductionPlan> aca() {
    return aca(ColonySettings.defaults());
  }

  /** That paper's baseline: {@link #paca} with the random ants guided too. */
  public static Solver<LotSizingProblem, ProductionPlan> aca(ColonySettings settings) {
    return colonies(settings, settings.guidedAnts + settings.randomAnts, 0);
  }

  private static Solver<LotSizingProblem, ProductionPlan> colonies(
      ColonySettings settings, int guided, int random) {
    return new LotSizingSolver(
        incumbent ->
            PeriodColonies.run(
                incumbent, settings.favoursDear, trail -> settings.engine(trail, guided, random)));
  }
}
