package io.forager.routing.internal.search;

import io.forager.core.Search;
import io.forager.core.Verdict;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Itinerary;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands a search the plans in continuous time that pass the checker. Where changes to an earlier
 * plan have a price, the best plan is the best with that price, though its objective leaves it out.
 *
 * @param <S> the plan as users see it
 */
public final class BestPlan<S> {
  /** Rounding between two sums of the same shortfall, relative to it. */
  private static final double ROUNDING = 1e-9;

  private final TimedInstance instance;
  private final EarlierPlan earlier;
  private final Search<S> search;
  private final Function<Itinerary, S> wrap;
  private @Nullable Verdict best;
  private double bestCost;

  /** Keeps the plans of one search. */
  public BestPlan(
      TimedInstance instance, EarlierPlan earlier, Search<S> search, Function<Itinerary, S> wrap) {
    this.instance = instance;
    this.earlier = earlier;
    this.search = search;
    this.wrap = wrap;
  }

  /** Offers a solver's plan, which should keep every rule. */
  public void offer(List<Visit> plan) {
    offerIfFeasible(plan).stream()
        .findFirst()
        .ifPresent(rule -> search.warn("a plan was left out because " + rule + "; report this"));
  }

  /** Offers a plan unless it breaks rules, and returns those. */
  public List<String> offerIfFeasible(List<Visit> plan) {
    TimedChecker checker = new TimedChecker(instance, plan);
    Verdict verdict = checker.verdict();
    if (!verdict.isFeasible()) {
      return verdict.violations();
    }
    if (earlier.price() == 0) {
      search.offer(
          wrap.apply(checker.itinerary()),
          verdict.objective(),
          verdict.shortfall(),
          verdict.urgentShortfall());
      return List.of();
    }
    double priced = checker.objectiveWith(earlier.costOfChanges(plan));
    double cost = instance.rules().criterion().sense().cost(priced);
    if (isBetter(verdict, cost)) {
      best = verdict;
      bestCost = cost;
      search.replace(wrap.apply(checker.itinerary()), verdict.objective(), verdict.shortfall());
    }
    return List.of();
  }

  private boolean isBetter(Verdict verdict, double cost) {
    if (best == null) {
      return true;
    }
    if (differ(verdict.urgentShortfall(), best.urgentShortfall())) {
      return verdict.urgentShortfall() < best.urgentShortfall();
    }
    return differ(verdict.shortfall(), best.shortfall())
        ? verdict.shortfall() < best.shortfall()
        : cost < bestCost;
  }

  private static boolean differ(double first, double second) {
    return Math.abs(first - second) > ROUNDING * Math.max(first, second);
  }
}
