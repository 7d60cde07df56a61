package io.forager.pmedian.internal.model;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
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
  private final boolean wholeCosts;
  private @Nullable Plan best;
  private Score score = Score.WORST;
  private double costBound;
  private boolean leastShortfall;

  /** The publisher wraps a plan as the solution that users see. */
  public Scoreboard(Instance instance, Search<S> search, Function<Plan, S> publisher) {
    this.instance = instance;
    this.search = search;
    this.publisher = publisher;
    double[] weights = instance.clients().weights();
    wholeCosts =
        instance.distances().isIntegral()
            && IntStream.range(0, weights.length)
                .filter(client -> instance.reach().stakes()[client] > 0)
                .allMatch(client -> weights[client] == Math.rint(weights[client]));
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

  /** Keeps a plan that is feasible and the best so far, and says whether it was. */
  public boolean offer(Plan plan) {
    Verdict verdict = Checker.check(plan);
    long[] stakes = instance.reach().stakes();
    Score offered =
        new Score(plan.unserved().mapToLong(client -> stakes[client]).sum(), verdict.objective());
    if (!verdict.isFeasible() || !offered.beats(score)) {
      return false;
    }
    best = plan;
    score = offered;
    search.replace(publisher.apply(plan), verdict.objective(), verdict.shortfall());
    drawConclusions();
    return true;
  }

  /** Whether a plan that a solver scores like this is worth pricing. */
  public boolean isBeatenBy(Score claimed) {
    return best == null || claimed.beats(score, Tolerances.REORDERING * score.cost());
  }

  /** Offers a cost that no plan undercuts unless it has more shortfall than the best. */
  public void offerCostBound(double bound) {
    costBound = Math.max(costBound, bound);
    drawConclusions();
  }

  /** Records the proof that no plan has less shortfall than the best. */
  public void acceptShortfallAsLeast() {
    leastShortfall = true;
    drawConclusions();
  }

  /** Whether no plan has less shortfall than the best: the first half of a proof. */
  public boolean hasLeastShortfall() {
    return leastShortfall || score.shortfall() == 0;
  }

  /** Whether no plan with as little shortfall is cheaper than the best: the second half. */
  public boolean hasLeastCost() {
    return score.cost() == 0 || costBound > costCutoff();
  }

  /** The best plan; there must be one. */
  public Plan best() {
    return Objects.requireNonNull(best);
  }

  /** Whether a feasible plan was offered. */
  public boolean hasPlan() {
    return best != null;
  }

  /** The best plan's score, or {@link Score#WORST}. */
  public Score score() {
    return score;
  }

  /** A bound above this leaves no room for a cheaper plan. */
  public double costCutoff() {
    return score.cost() - Math.max(wholeCosts ? 1 : 0, Tolerances.PROOF * score.cost());
  }

  private void drawConclusions() {
    if (best == null || !hasLeastShortfall()) {
      return;
    }
    if (costBound > 0) {
      search.offerBound(wholeCosts ? Math.ceil(costBound) : costBound);
    }
    if (hasLeastCost()) {
      search.stop(StopReason.PROVEN);
    }
  }
}
