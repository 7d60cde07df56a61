package io.forager.pmedian.internal.model;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search as the p-median solvers use it: plans go in, priced from scratch, and cutoffs come out.
 */
public final class Scoreboard<S> {
  /** The final assignment and check, per client. */
  private static final long FINISHING_NANOS = 3_000;

  private final Instance instance;
  private final Search<S> search;
  private final Function<Plan, S> publisher;
  private final Pricing pricing;
  private @Nullable Plan best;
  private double cost = Double.POSITIVE_INFINITY;
  private double shortfall;
  private double bound;

  /** The publisher wraps a plan as the solution that users see. */
  public Scoreboard(Instance instance, Search<S> search, Function<Plan, S> publisher) {
    this.instance = instance;
    this.search = search;
    this.publisher = publisher;
    pricing = new Pricing(instance);
    search.reserve(Duration.ofNanos(FINISHING_NANOS * instance.clientCount()));
  }

  /** The problem. */
  public Instance instance() {
    return instance;
  }

  /** The clock, limits and threads. */
  public Search<?> search() {
    return search;
  }

  /** How shortfall is folded into cost. */
  public Pricing pricing() {
    return pricing;
  }

  /** Keeps a plan that is feasible and the best so far, and says whether it was. */
  public boolean offer(Plan plan) {
    Verdict verdict = Checker.check(plan);
    if (!verdict.isFeasible() || !search.wouldAccept(verdict.objective(), verdict.shortfall())) {
      return false;
    }
    search.offer(publisher.apply(plan), verdict.objective(), verdict.shortfall());
    best = plan;
    cost = verdict.objective();
    shortfall = verdict.shortfall();
    offerBound(0);
    return true;
  }

  /** Whether a solver's own penalised cost is worth pricing. */
  public boolean isBeatenBy(double penalisedCost) {
    return best == null || penalisedCost < penalisedCost() * (1 - 1e-14);
  }

  /** Offers a lower bound on the penalised cost. */
  public void offerBound(double offered) {
    bound = Math.max(bound, offered);
    if (best != null && bound > cutoff() && pricing.ranksExactly(shortfall)) {
      search.stop(StopReason.PROVEN);
    } else if (best != null && shortfall == 0 && (bound > 0 || cost == 0)) {
      search.offerBound(Math.min(cost, pricing.safeBound(bound)));
    }
  }

  /** The best plan; there must be one. */
  public Plan best() {
    return Objects.requireNonNull(best);
  }

  /** Whether a feasible plan was offered. */
  public boolean hasPlan() {
    return best != null;
  }

  /** The best plan's cost, with its shortfall folded in. */
  public double penalisedCost() {
    return cost + shortfall * pricing.unservedDistance();
  }

  /** A lower bound above this shows that nothing beats the best plan. */
  public double cutoff() {
    return pricing.cutoff(cost, shortfall);
  }
}
