package io.forager.pmedian.internal.goal;

import io.forager.core.Search;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Tolerances;
import io.forager.pmedian.internal.model.WholeNumbers;
import io.forager.pmedian.internal.standard.Optimiser;
import java.util.Arrays;

/** Looks among the plans that are as good as the best for the one of least mean distance. */
final class TieBreak {
  /** Up to this many pairs of a client and a site, ties get the rounds that branching needs. */
  private static final long FEW_PAIRS = 100_000;

  /** All distances together count as this share of the opening costs, or as one step of them. */
  private static final double LEAST_DISTANCE_SHARE = 1e-4;

  private final Answer answer;
  private final Stages stages;
  private final Instance instance;

  TieBreak(Answer answer, Stages stages) {
    this.answer = answer;
    this.stages = stages;
    instance = answer.instance();
  }

  void run() {
    Search<?> search = answer.search();
    if (search.shouldStop() || answer.figures().weightedDistance() == 0) {
      return;
    }
    Instance tied = tied();
    Incumbent incumbent = stages.incumbent(tied, () -> false, changed -> {});
    incumbent.limitOpeningCost(
        tied.openingCost(answer.best().sites()) * (1 + Tolerances.REORDERING));
    Optimiser optimiser = stages.begin(incumbent);
    // A limit that the goal itself has used up must be seen to end the search.
    boolean untilLimit = search.isLimited() && !answer.isProven();
    boolean small = (long) instance.clientCount() * instance.siteCount() <= FEW_PAIRS;
    for (int round = 0;
        (untilLimit || round < (small ? Optimiser.PATIENCE : 1))
            && incumbent.hasPlan()
            && !incumbent.shouldStop();
        round++) {
      optimiser.round();
    }
  }

  private Instance tied() {
    Question byDistance = instance.question().ofCostAt(1);
    return switch (instance.question().goal()) {
      case FEWEST -> atSameCost(byDistance);
      case LARGEST ->
          RadiusTrials.leavingOutNoMore(answer, stages)
              .with(byDistance)
              .within(answer.figures().largestDistance());
      default -> instance.with(byDistance);
    };
  }

  /** Equal costs fix the number of sites. Unequal ones are made to outweigh all the distances. */
  private Instance atSameCost(Question byDistance) {
    double[] costs = instance.sites().fixedCosts().clone();
    Arrays.stream(instance.requiredSites()).forEach(site -> costs[site] = 0);
    double[] distinct =
        Arrays.stream(instance.allowedSites())
            .filter(site -> !instance.sites().required()[site])
            .mapToDouble(site -> costs[site])
            .distinct()
            .toArray();
    boolean equal = distinct.length == 1 && distinct[0] > 0;
    double spent = Arrays.stream(answer.best().sites()).mapToDouble(site -> costs[site]).sum();
    double cheapest = Arrays.stream(distinct).filter(cost -> cost > 0).min().orElse(1);
    double step = WholeNumbers.commonUnit(distinct).orElse(0);
    double distancesWorth = Math.max(step, LEAST_DISTANCE_SHARE * Math.max(spent, cheapest));
    double factor = equal ? 0 : answer.figures().weightedDistance() / distancesWorth;
    Instance priced =
        instance.with(
            instance
                .sites()
                .withFixedCosts(Arrays.stream(costs).map(cost -> factor * cost).toArray()));
    Question sameCount = byDistance.withFacilities(answer.best().sites().length);
    if (instance.isCapacitated() && instance.reach().allowance() > 0) {
      return priced.with(sameCount).with(instance.reach().minimised());
    }
    return priced.with(equal ? sameCount : byDistance);
  }
}
