package io.forager.networkdesign.internal.design;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Prices and checks a design from a fresh equilibrium, sharing no state with a search. */
public final class DesignAudit {
  /** The gap at which every reported design is priced. */
  public static final double GAP = 1e-12;

  private static final double TOLERANCE = 1e-9;

  private DesignAudit() {}

  /** The verdict on an expansion for every link. Doubts about the equilibrium go to a listener. */
  public static Verdict check(DesignSpace space, double[] expansions, Consumer<String> doubts) {
    double[] least = space.byLink(space.lower);
    double[] most = space.byLink(space.upper);
    List<String> violations = new ArrayList<>();
    for (int link = 0; link < expansions.length; link++) {
      // A vast y_max must not excuse a missing y_min.
      double capacity = Math.abs(space.network.roads.get(link).capacity());
      double slack = TOLERANCE * Math.min(most[link], least[link] + capacity);
      if (expansions[link] < least[link] - slack
          || expansions[link] > most[link] * (1 + TOLERANCE)) {
        violations.add(
            space.network.describe(link)
                + " is widened by "
                + Words.number(expansions[link])
                + ", outside its bounds "
                + Words.number(least[link])
                + " to "
                + Words.number(most[link]));
      }
    }
    double spending = space.spending(space.byCandidate(expansions));
    if (spending > space.budget * (1 + TOLERANCE)) {
      violations.add(
          "the design costs "
              + Words.number(spending)
              + ", over the budget of "
              + Words.number(space.budget));
    }
    Network widened =
        space.network.widened(Arrays.stream(expansions).map(value -> Math.max(0, value)).toArray());
    return Verdict.of(travelCost(widened, doubts) + space.theta * spending, 0, violations);
  }

  /** The total cost of a network's equilibrium, from a cold start that no limit cuts short. */
  public static double travelCost(Network network, Consumer<String> doubts) {
    GradientProjection equilibrium = new GradientProjection(network, () -> false);
    equilibrium.start();
    double gap = equilibrium.converge(GAP);
    if (gap > GAP) {
      doubts.accept(
          "the design's equilibrium stalled at a gap of "
              + Words.number(gap, 3)
              + ", so its objective is that uncertain at least");
    }
    return new FlowAudit(network, equilibrium.flows()).totalCost();
  }
}
