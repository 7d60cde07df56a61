package io.forager.lotsizing.internal.model;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and bound of a search. Every plan is checked before it is kept, and a bound counts
 * only while no plan beats it.
 */
public final class Incumbent<S> {
  /** Building and checking the last plan, per product, site and period. */
  private static final long FINISHING_NANOS = 3_000;

  /** Bounds are passed on lower by this share, so that only the rule here declares a proof. */
  private static final double MARGIN = Tolerance.SHARE / 10;

  /** A plan that is cheaper by less than this share is no better. */
  private static final double ROUNDING = 1e-10;

  private final Instance instance;
  private final Search<S> search;
  private final Function<Plan, S> publisher;
  private @Nullable Plan best;
  private @Nullable Plan suggestion;
  private boolean proven;
  private final Set<String> mishaps = new LinkedHashSet<>();
  private List<String> nearestMiss = List.of();

  /** Every bound that no plan has beaten, so that a false one does not take a true one with it. */
  private final NavigableSet<Double> bounds = new TreeSet<>();

  /** The publisher wraps a plan as the solution that users see. */
  public Incumbent(Instance instance, Search<S> search, Function<Plan, S> publisher) {
    this.instance = instance;
    this.search = search;
    this.publisher = publisher;
    search.reserve(
        Duration.ofNanos(
            FINISHING_NANOS * instance.products() * instance.sites() * instance.periods()));
    if (!instance.rewardsShipping()) {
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

  /** Offers a plan that may break rules. If it is not kept, a repair may still start from it. */
  public void suggest(Plan plan) {
    if (!offer(plan)) {
      suggestForRepair(plan);
    }
  }

  /** Leaves a plan for a repair to start from. */
  public void suggestForRepair(Plan plan) {
    suggestion = plan;
  }

  /** The last suggestion that was not kept, once. */
  public Optional<Plan> takeSuggestion() {
    Optional<Plan> taken = Optional.ofNullable(suggestion);
    suggestion = null;
    return taken;
  }

  /** Keeps a plan that is feasible and the best so far, and says whether it was. */
  public boolean offer(Plan plan) {
    Verdict verdict = new Ledger(plan).verdict();
    if (!verdict.isFeasible() || !isBeatenBy(verdict.objective())) {
      return false;
    }
    best = plan;
    search.offer(publisher.apply(plan), verdict.objective());
    reviewBounds();
    return true;
  }

  /** Whether a cost is better than the best plan's by more than rounding. */
  public boolean isBeatenBy(double cost) {
    return cost + ROUNDING * Math.abs(cost) < search.bestObjective();
  }

  /**
   * Offers a lower bound. One within the checker's tolerance of the best plan proves it, and one
   * that the plan beats is dropped with a warning.
   */
  public void offerBound(double bound) {
    if (Double.isFinite(bound)) {
      bounds.add(bound);
      search.offerBound(bound - MARGIN * Math.abs(bound));
      reviewBounds();
    }
  }

  /** Ends the search as infeasible. If it has a plan, the claim is a bound that this plan beats. */
  public void offerInfeasible() {
    if (best == null) {
      proven = true;
      search.stop(StopReason.PROVEN);
    } else {
      search.offerBound(Double.POSITIVE_INFINITY);
    }
  }

  /** Whether a bound has met the best plan, or there can be none. */
  public boolean isProven() {
    return proven;
  }

  /** Whether the best plan is within this share of a bound. */
  public boolean isWithin(double gap) {
    double cost = search.bestObjective();
    return best != null && !bounds.isEmpty() && cost - bounds.last() <= gap * Math.abs(cost);
  }

  private void reviewBounds() {
    if (best == null) {
      return;
    }
    double cost = search.bestObjective();
    double tolerance = Tolerance.SHARE * Math.abs(cost);
    bounds.tailSet(cost + tolerance, false).clear();
    if (!bounds.isEmpty() && bounds.last() >= cost - tolerance) {
      proven = true;
      search.stop(StopReason.PROVEN);
    } else if (!bounds.isEmpty()) {
      search.offerBound(bounds.last() - MARGIN * Math.abs(bounds.last()));
    }
  }

  /** Notes where the plan that came nearest to being feasible fails. */
  public void noteNearestMiss(List<String> faults) {
    nearestMiss = faults;
  }

  /** Notes a native solver's trouble, of which the user hears unless a proof makes it moot. */
  public void noteMishap(String mishap) {
    mishaps.add(mishap);
  }

  /** Says why there is no proof or no plan, or what demand the best one leaves unmet. */
  public void warn() {
    if (!proven) {
      mishaps.forEach(search::warn);
    }
    if (best == null) {
      nearestMiss.forEach(fault -> search.warn("in the nearest plan, " + fault));
    } else if (instance.any(Term.BACKLOG_COST, Double::isFinite) && new Ledger(best).unmet() > 0) {
      search.warn(
          "a demand of "
              + Words.number(new Ledger(best).unmet(), 7)
              + " is still unmet after the last period; the table late shows whose, and why; to"
              + " forbid that, set meet_all_demand");
    }
  }

  /** The best plan, if any is feasible. */
  public Optional<Plan> best() {
    return Optional.ofNullable(best);
  }
}
