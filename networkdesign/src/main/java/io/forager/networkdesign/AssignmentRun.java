package io.forager.networkdesign;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.equilibrium.Equilibrium;
import io.forager.networkdesign.internal.equilibrium.OriginRoutes;
import io.forager.networkdesign.internal.equilibrium.Stall;
import io.forager.networkdesign.internal.model.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The rounds of one assignment within the solver contract. */
final class AssignmentRun {
  private static final double ROUNDING = 1e-10;

  /** A method's gap and the checker's differ by less; beyond that the checker's word counts. */
  private static final double GAP_ROUNDING = 1e-13;

  private final Network network;
  private final Search<Flows> search;
  private final double wantedGap;
  private final int mostRounds;
  private final List<Double> gaps = new ArrayList<>();
  private boolean converged;

  AssignmentRun(Network network, Search<Flows> search, double wantedGap, int mostRounds) {
    this.network = network;
    this.search = search;
    this.wantedGap = wantedGap;
    this.mostRounds = mostRounds;
  }

  /** Offers the caller's flows if they are feasible, and says whether they are. */
  boolean offerStart(double[][] byFleet) {
    Flows start = new Flows(network, byFleet, List.of(), List.of());
    Verdict verdict = start.audit.verdict(start.gap());
    if (verdict.isFeasible()) {
      search.offer(start, verdict.objective());
    }
    return verdict.isFeasible();
  }

  /** Makes rounds from a started method, whose routes are empty if it keeps none. */
  void iterate(Equilibrium method, Stall stall, List<OriginRoutes> routes) {
    // With interactions nothing is minimised, so flows on the way rank nowhere.
    boolean ranked = network.interactions.isEmpty();
    long slowestNanos = 0;
    while (search.nextIteration()) {
      long began = System.nanoTime();
      double gap = method.measure();
      if (Double.isNaN(gap)) {
        break;
      }
      // The last shifts are still to be loaded, and the checker grows all trees once more.
      slowestNanos = Math.max(slowestNanos, System.nanoTime() - began);
      search.reserve(Duration.ofNanos(2 * slowestNanos));
      search.spend(1);
      gaps.add(gap);
      converged = gap <= wantedGap;
      if (converged || stall.after(gap) || gaps.size() == mostRounds) {
        search.stop(
            converged
                ? StopReason.CONVERGED
                : gaps.size() == mostRounds ? StopReason.COMPLETED : StopReason.STAGNATION);
        break;
      }
      if (ranked) {
        Flows current = new Flows(network, method.flows(), List.of(), List.of());
        search.offer(current, current.objective());
      }
      if (!search.shouldStop()) {
        method.improve();
      }
    }
    Flows last = new Flows(network, method.flows(), routes, gaps);
    double objective = last.objective();
    if (converged || !ranked || objective <= search.bestObjective() * (1 + ROUNDING)) {
      // Near equilibrium the objective is flat to rounding while the gap still falls, so the last
      // flows win ties.
      search.offer(last, Math.min(objective, Math.nextDown(search.bestObjective())));
    }
  }

  Result<Flows> finish() {
    double gap =
        search.best().map(flows -> flows.audit.gap(search.parallelLoop())).orElse(Double.NaN);
    if (Double.isNaN(gap)) {
      search.warn("the run ended before every trip had a route; allow more time");
    } else {
      search.stateGap(Math.max(0, gap));
      if (converged && gap > wantedGap + GAP_ROUNDING) {
        converged = false;
        search.stop(StopReason.STAGNATION);
      }
      if (!converged && gap > wantedGap) {
        search.warn(
            "the flows have not converged: their gap is "
                + Words.number(gap, 3)
                + ", and "
                + Words.number(wantedGap, 3)
                + " was asked for");
      }
    }
    return search.finish(flows -> flows.audit.verdict(gap));
  }
}
