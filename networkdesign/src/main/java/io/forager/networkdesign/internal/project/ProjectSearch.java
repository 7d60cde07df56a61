package io.forager.networkdesign.internal.project;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.networkdesign.internal.design.DesignAudit;
import java.time.Duration;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * The default search for projects: descents by {@link Exchanges}, in turns with {@link
 * BranchAndBound}. Every plan that it offers keeps the rules and the budget, and was priced at the
 * checker's gap.
 *
 * @param <S> the solution that the search is offered
 */
public final class ProjectSearch<S> {
  /** Enough to rank neighbours; a plan that is moved to is priced again. */
  private static final double SCREENING_GAP = 1e-6;

  /** A project whose removal seems to cost less than this share may be worth nothing at all. */
  private static final double SCREENING_NOISE = 1e-4;

  /** Origins times arcs times equilibria of a search that has no limit. */
  private static final double EFFORT = 2e8;

  /** The same for tiny networks, whose equilibria cost more than their size suggests. */
  private static final double MOST_EVALUATIONS = 100_000;

  /** Up to this many projects, branch and bound is over before restarts would pay. */
  private static final int FEW_PROJECTS = 12;

  /** Restarts end after so many in a row have found nothing. */
  private static final int MOST_IDLE_RESTARTS = 12;

  /** A restart forces so many projects in: more than one exchange undoes. */
  private static final int FORCED_PROJECTS = 3;

  private final Funding funding;
  private final ProjectRules rules;
  private final Search<S> search;
  private final Function<BitSet, S> wrapper;
  private final PlanPricer pricer;
  private BitSet best;

  /** A search that offers its plans through a wrapper. */
  public ProjectSearch(Funding funding, Search<S> search, Function<BitSet, S> wrapper) {
    this.funding = funding;
    this.search = search;
    this.wrapper = wrapper;
    rules = funding.space().rules;
    pricer = new PlanPricer(funding.space(), search, SCREENING_GAP);
    best = rules.mandatory();
  }

  /**
   * Searches from a plan, or from the least one if that breaks a rule, until the proof or the
   * search's limits or, with none, for an effort that suits the size.
   */
  public void run(BitSet start) {
    long began = System.nanoTime();
    BitSet first = funding.allows(start) ? start : rules.mandatory();
    boolean priced = moveTo(first);
    // The checker solves one more equilibrium from cold.
    search.reserve(Duration.ofNanos(2 * (System.nanoTime() - began)));
    if (!priced || search.shouldStop()) {
      return;
    }
    BranchAndBound tree = new BranchAndBound(funding, search, pricer);
    offerBound(tree);
    descend(first);
    double effort = Math.min(MOST_EVALUATIONS, EFFORT / funding.space().workPerRound());
    int idleRestarts = funding.space().size() > FEW_PROJECTS ? 0 : MOST_IDLE_RESTARTS;
    while (!tree.isDone()
        && (search.isLimited() || Long.MAX_VALUE - search.evaluationsLeft() < effort)
        && search.nextIteration()) {
      tree.step().ifPresent(this::adopt);
      if (idleRestarts < MOST_IDLE_RESTARTS && !tree.isDone()) {
        double before = search.bestObjective();
        restart();
        idleRestarts = search.bestObjective() < before ? 0 : idleRestarts + 1;
      }
      offerBound(tree);
    }
    offerBound(tree);
    if (tree.isDone() && search.best().isEmpty()) {
      search.warn("every plan within the rules and the budget leaves some trips without a route");
      search.stop(StopReason.PROVEN);
    }
  }

  private void offerBound(BranchAndBound tree) {
    // A root that time cut short has the bound 0, which says nothing.
    boolean saysSomething = tree.bound() > 0 || tree.isDone();
    if (funding.space().isConvex && saysSomething && Double.isFinite(tree.bound())) {
      search.offerBound(tree.bound());
    }
  }

  private void adopt(Dive dive) {
    BitSet plan = Objects.requireNonNull(dive.best);
    if (search.offer(wrapper.apply(plan), dive.bestObjective)) {
      best = plan;
    }
    if (moveTo(plan)) {
      descend(plan);
    }
  }

  /**
   * Descends from the best plan with a few random projects forced in, and others out to pay for
   * them.
   */
  private void restart() {
    RandomGenerator random = search.random(search.iterations(), 0);
    BitSet plan = best;
    for (int forced = 0; forced < FORCED_PROJECTS; forced++) {
      int project = random.nextInt(funding.space().size());
      plan =
          rules.coversMandatory(rules.toggled(plan, project)) ? rules.toggled(plan, project) : plan;
    }
    while (!funding.affords(plan)) {
      int[] optional = plan.stream().filter(project -> !rules.mandatory().get(project)).toArray();
      plan = rules.without(plan, optional[random.nextInt(optional.length)]);
    }
    if (moveTo(plan)) {
      descend(plan);
    }
  }

  /** Improves the anchor until no exchange does. */
  private void descend(BitSet start) {
    BitSet plan = start;
    while (Double.isFinite(pricer.travelCost(plan))) {
      Optional<BitSet> better = new Exchanges(funding, pricer, plan).improvement();
      if (better.isEmpty()) {
        break;
      }
      plan = better.get();
      if (!moveTo(plan)) {
        // There is no time to price it again, and the checker will.
        offer(plan, funding.objective(plan, pricer.travelCost(plan) * (1 + SCREENING_NOISE)));
        return;
      }
    }
    dropIdleProjects();
  }

  /** Where money has no price, a project that changes nothing must still not be recommended. */
  private void dropIdleProjects() {
    for (int project : best.stream().toArray()) {
      BitSet smaller = rules.without(best, project);
      boolean maybeIdle =
          best.get(project)
              && rules.coversMandatory(smaller)
              && pricer.travelCost(smaller) <= pricer.travelCost(best) * (1 + SCREENING_NOISE);
      double objective =
          maybeIdle
              ? funding.objective(smaller, pricer.anchorAt(smaller, DesignAudit.GAP))
              : Double.NaN;
      if (BranchAndBound.cutoffFor(objective) <= search.bestObjective()) {
        best = smaller;
        search.replace(wrapper.apply(smaller), Math.min(objective, search.bestObjective()), 0);
        pricer.price(best.stream().mapToObj(other -> rules.without(smaller, other)).toList());
      }
    }
  }

  /** Makes a plan the anchor and offers it; false if the search must stop. */
  private boolean moveTo(BitSet plan) {
    double objective = funding.objective(plan, pricer.anchorAt(plan, DesignAudit.GAP));
    offer(plan, objective);
    return !Double.isNaN(objective);
  }

  private void offer(BitSet plan, double objective) {
    if (objective < BranchAndBound.cutoffFor(search.bestObjective())
        && search.offer(wrapper.apply(plan), objective)) {
      best = plan;
    }
  }
}
