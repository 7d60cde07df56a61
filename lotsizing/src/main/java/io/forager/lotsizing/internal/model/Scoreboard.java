package io.forager.lotsizing.internal.model;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A search as the lot-sizing solvers use it: plans and bounds go in, checked. */
public final class Scoreboard<S> {
  /** Building and checking the last plan, per product, site and period. */
  private static final long FINISHING_NANOS = 3_000;

  private final Instance instance;
  private final Search<S> search;
  private final Function<Plan, S> publisher;
  private @Nullable Plan best;
  private List<String> nearestMiss = List.of();
  private double bound = Double.NEGATIVE_INFINITY;

  /** The publisher wraps a plan as the solution that users see. */
  public Scoreboard(Instance instance, Search<S> search, Function<Plan, S> publisher) {
    this.instance = instance;
    this.search = search;
    this.publisher = publisher;
    search.reserve(
        Duration.ofNanos(
            FINISHING_NANOS * instance.products() * instance.sites() * instance.periods()));
    if (!instance.any(Term.LANE_FIXED_COST, cost -> cost < 0)) {
      offerBound(0);
    }
  }

  /** The problem. */
  public Instance instance() {
    return instance;
  }

  /** The clock, limits and threads. */
  public Search<?> search() {
    return search;
  }

  /** Keeps a plan that is feasible and the best so far, and says whether it was. */
  public boolean offer(Plan plan) {
    Verdict verdict = new Ledger(plan).verdict();
    if (!verdict.isFeasible() || !isBeatenBy(verdict.objective())) {
      return false;
    }
    best = plan;
    search.offer(publisher.apply(plan), verdict.objective());
    offerBound(bound);
    return true;
  }

  /** Whether a cost is better than the best plan's by more than rounding. */
  public boolean isBeatenBy(double cost) {
    return cost + 1e-10 * Math.abs(cost) < search.bestObjective();
  }

  /** Offers a lower bound. One within the checker's tolerance of the best plan proves it. */
  public void offerBound(double offered) {
    bound = Math.max(bound, offered);
    double cost = search.bestObjective();
    if (best != null && bound >= cost - Ledger.TOLERANCE * Math.abs(cost)) {
      search.stop(StopReason.PROVEN);
    } else if (Double.isFinite(bound)) {
      search.offerBound(bound - Ledger.TOLERANCE / 10 * Math.abs(bound));
    }
  }

  /** Notes where the plan that came nearest to being feasible fails. */
  public void noteNearestMiss(List<String> faults) {
    nearestMiss = faults;
  }

  /** Says why there is no plan, or what demand the best one leaves unmet. */
  public void warn() {
    if (best == null) {
      nearestMiss.forEach(fault -> search.warn("in the nearest plan, " + fault));
    } else if (instance.any(Term.BACKLOG_COST, Double::isFinite) && new Ledger(best).unmet() > 0) {
      search.warn(
          "a demand of "
              + Words.number(new Ledger(best).unmet(), 7)
              + " is still unmet after the last period; the table stock shows where");
    }
  }

  /** The best plan, if any is feasible. */
  public Optional<Plan> best() {
    return Optional.ofNullable(best);
  }
}
