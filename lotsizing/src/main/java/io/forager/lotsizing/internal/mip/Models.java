package io.forager.lotsizing.internal.mip;

import io.forager.core.Search;
import io.forager.core.Verdict;
import io.forager.lotsizing.internal.bound.Obstacles;
import io.forager.lotsizing.internal.bound.Requirements;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import io.forager.lotsizing.internal.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds and solves the form that suits a problem. Solves are independent, and may go on at once.
 */
public final class Models {
  /**
   * Beyond this the tight form's first LP takes longer than the textbook form takes to find plans.
   */
  public static final double MOST_TIGHT_ARCS = 60_000;

  /** Up to this many variables, the nearest plan is found at once, and says more than a sum. */
  private static final double MOST_EXPLAINED_VARIABLES = 3000;

  private static final int MOST_FAULTS = 5;
  private static final long EXPLAINING_NODES = 500;

  /** Rules that must give by this many times the least fault cannot be kept. */
  private static final double CLEAR_FAULT = 100;

  /** Without limits, the nodes times the size of the model. */
  private static final double NODE_WORK = 1e7;

  private final Instance instance;
  private final @Nullable Network network;
  private final Backend backend;
  private final Search<?> search;
  private final boolean wide;

  /** Null where they are too fine for a solver, or no stock links the periods. */
  private final @Nullable Requirements requirements;

  /** Whether anything passes from one period to the next. */
  private final boolean linked;

  /**
   * What came of a solve.
   *
   * @param bound holds for the set-ups as fixed; infinite if the solver says that they allow no
   *     plan
   * @param coarse whether solving again, now that the cost is known, would be more exact
   * @param mishap what the user should hear of it
   */
  public record Answer(
      Optional<Plan> plan, double bound, long nodes, boolean coarse, Optional<String> mishap) {
    /** Offers the plan, passes on any mishap, and says whether the plan was the best so far. */
    public boolean offerTo(Incumbent<?> incumbent) {
      mishap.ifPresent(incumbent::noteMishap);
      return plan.map(incumbent::offer).orElse(false);
    }
  }

  /** Uses the facility-location form if a network is given, which must be exact for the problem. */
  public Models(Instance instance, @Nullable Network network, Backend backend, Search<?> search) {
    this.instance = instance;
    this.network = network;
    this.backend = backend;
    this.search = search;
    wide = Scaling.isWide(instance);
    linked =
        instance.any(Term.HOLDING_COST, Double::isFinite)
            || instance.any(Term.BACKLOG_COST, Double::isFinite)
            || instance.hasLeadTimes()
            || instance.carriesOver();
    requirements = network == null && linked && !wide ? Requirements.binding(instance) : null;
  }

  /** Whether a problem has a set-up cost or time, or a rule for the size of lots, anywhere. */
  public static boolean hasSetups(Instance instance) {
    return instance.any(Term.SETUP_COST, cost -> cost > 0)
        || instance.any(Term.SETUP_TIME, time -> time > 0)
        || instance.hasLotRules();
  }

  /** About how many variables the textbook form has. */
  public static double variables(Instance instance) {
    double lots =
        IntStream.range(0, instance.products())
            .mapToDouble(
                product -> Math.max(instance.sites(), instance.resourcesOf(product).length))
            .sum();
    return instance.periods()
        * (2 * lots + (double) instance.products() * (instance.sites() + instance.lanes().size()));
  }

  /** Ends the search as infeasible if a plain sum shows that it is, and says whether it did. */
  public static boolean refute(Incumbent<?> incumbent, Backend backend) {
    Instance instance = incumbent.instance();
    Search<?> search = incumbent.search();
    List<String> reasons =
        incumbent.best().isEmpty() ? Obstacles.find(instance, search::timeIsUp) : List.of();
    if (reasons.isEmpty()) {
      Obstacles.delays(instance).forEach(delay -> search.warn("demand must wait: " + delay));
      return false;
    }
    // The nearest plan says more than a sum of capacity, but nothing of orders and lead times.
    boolean isPlain =
        instance.bom().isEmpty()
            && !instance.hasLeadTimes()
            && !instance.hasOpenOrders()
            && instance.frozen() == 0;
    if (isPlain && variables(instance) <= MOST_EXPLAINED_VARIABLES) {
      new Models(instance, null, backend, search).explain(incumbent, 1);
    }
    if (incumbent.best().isEmpty() && !incumbent.isProven()) {
      reasons.forEach(reason -> search.warn("no plan exists: " + reason));
      incumbent.offerInfeasible();
    }
    return incumbent.best().isEmpty();
  }

  /**
   * Solves the whole problem with one MIP, from the best plan if there is one. A node is an
   * evaluation. Says whether the solver's figures could be trusted.
   */
  public static boolean solveWhole(Incumbent<?> incumbent, Backend backend) {
    Instance instance = incumbent.instance();
    Search<?> search = incumbent.search();
    boolean tight =
        hasSetups(instance)
            && Network.isExactFor(instance)
            && Network.arcs(instance) <= MOST_TIGHT_ARCS;
    Models models =
        new Models(
            instance, tight ? Network.of(instance, search).orElse(null) : null, backend, search);
    long nodes =
        search.isLimited()
            ? Math.min(
                search.evaluationsLeft(), search.options().stagnation().orElse(Integer.MAX_VALUE))
            : (long)
                Math.ceil(NODE_WORK / (tight ? 4 * Network.arcs(instance) : variables(instance)));
    Answer answer = models.solveFree(incumbent, new Effort(nodes, 1, Effort.Focus.THOROUGH));
    search.spend(Math.max(0, answer.nodes() - 1));
    if (incumbent.best().isEmpty() && answer.bound() < Mip.INFINITY && !search.timeIsUp()) {
      models.explain(incumbent, 1);
    }
    return answer.mishap().isEmpty();
  }

  /** Solves with every set-up free, which is one evaluation, and offers what comes of it. */
  public Answer solveFree(Incumbent<?> incumbent, Effort effort) {
    search.spend(1);
    Answer answer;
    boolean again;
    do {
      Fixing start =
          incumbent
              .best()
              .map(best -> Fixing.around(best, (product, resource, period) -> true))
              .orElse(Fixing.NONE);
      answer = vetted(solve(start, search.bestObjective(), effort));
      again = answer.offerTo(incumbent) && answer.coarse();
      // In too coarse a unit of cost, the solver's tolerances can hide whole set-ups.
      if (!again) {
        incumbent.offerBound(answer.bound());
      }
    } while (again && !incumbent.isProven());
    if (answer.bound() == Mip.INFINITY) {
      // The elastic model is a second opinion, and says where the rules would have to give.
      // Where orders differ widely in size, only its word counts.
      if (incumbent.best().isEmpty()) {
        explain(incumbent, effort.shareOfTimeLeft());
      }
      if (!wide) {
        incumbent.offerInfeasible();
      }
    }
    return answer;
  }

  /** Solves with some set-ups fixed, given the cost of a known plan or else infinity. */
  public Answer solve(Fixing fixing, double knownCost, Effort effort) {
    if (search.timeIsUp()) {
      return new Answer(Optional.empty(), -Mip.INFINITY, 0, false, Optional.empty());
    }
    if (network == null) {
      return solveStock(fixing, knownCost, effort);
    }
    try (Mip mip = new Mip(backend)) {
      LocationModel model = new LocationModel(network, mip, fixing, search::timeIsUp);
      Mip.Outcome outcome = mip.solve(effort, knownCost, search);
      return answer(outcome, model::plan);
    }
  }

  /**
   * Finds how little the rules must give, and warns where. If they need not, that is a plan; if
   * they provably must, the search ends as infeasible. Says whether either was shown.
   */
  public boolean explain(Incumbent<?> incumbent, double shareOfTimeLeft) {
    try (Mip mip = new Mip(backend)) {
      Slacks slacks = new Slacks(mip, true);
      LotLimits limits = new LotLimits(instance, Mip.INFINITY);
      StockModel model =
          new StockModel(
                  instance,
                  mip,
                  new StockModel.Span(0, instance.periods()),
                  slacks,
                  Fixing.NONE,
                  limits)
              .build(null, search::timeIsUp);
      Mip.Outcome outcome =
          mip.solve(
              new Effort(EXPLAINING_NODES, shareOfTimeLeft, Effort.Focus.THOROUGH),
              Mip.INFINITY,
              search);
      if (!outcome.solved()) {
        mishap(outcome)
            .filter(any -> outcome.end() == NativeSolver.End.ABNORMAL)
            .ifPresent(incumbent::noteMishap);
        return false;
      }
      Plan.Builder plan = new Plan.Builder(instance);
      model.addTo(plan);
      if (incumbent.offer(plan.buildCleaned())) {
        return true;
      }
      incumbent.noteNearestMiss(slacks.faults().stream().limit(MOST_FAULTS).toList());
      boolean proven = limits.areProven() && outcome.bound() > CLEAR_FAULT * Slacks.LEAST_FAULT;
      if (proven) {
        incumbent.offerInfeasible();
      }
      return proven;
    }
  }

  /**
   * Where a small order may have been lost in the solver's tolerance, solves again at the finest.
   * That gives only a plan, and the bound stays the first one.
   */
  private Answer solveStock(Fixing fixing, double knownCost, Effort effort) {
    Plan.Builder plan = new Plan.Builder(instance);
    Mip.Outcome outcome = solveParts(fixing, knownCost, effort, false, plan);
    Answer first = answer(outcome, plan::buildCleaned);
    if (!wide
        || outcome.end() == NativeSolver.End.STOPPED
        || (!outcome.leaked() && cost(first) < Mip.INFINITY)) {
      return first;
    }
    Plan.Builder finer = new Plan.Builder(instance);
    Answer second = answer(solveParts(fixing, knownCost, effort, true, finer), finer::buildCleaned);
    return new Answer(
        cost(second) < cost(first) ? second.plan() : first.plan(),
        first.bound(),
        first.nodes() + second.nodes(),
        first.coarse() || second.coarse(),
        first.mishap().or(second::mishap));
  }

  /**
   * A solver whose bound its own plan beats has priced crumbs, so that its figures mean nothing.
   */
  private Answer vetted(Answer answer) {
    double cost = cost(answer);
    if (answer.bound() <= cost + Tolerance.SHARE * Math.abs(cost)) {
      return answer;
    }
    return new Answer(
        answer.plan(),
        -Mip.INFINITY,
        answer.nodes(),
        answer.coarse(),
        Optional.of(beyondItsRange()));
  }

  private static double cost(Answer answer) {
    return answer
        .plan()
        .map(plan -> new Ledger(plan).verdict())
        .filter(Verdict::isFeasible)
        .map(Verdict::objective)
        .orElse(Mip.INFINITY);
  }

  /** Where nothing is carried over, each period is a small model of its own. */
  private Mip.Outcome solveParts(
      Fixing fixing, double knownCost, Effort effort, boolean fine, Plan.Builder plan) {
    LotLimits limits = new LotLimits(instance, knownCost);
    int parts = linked ? 1 : instance.periods();
    Mip.Outcome sum = Mip.Outcome.EMPTY;
    for (int part = 0; part < parts && sum.solved(); part++) {
      try (Mip mip = new Mip(backend)) {
        if (fine) {
          mip.refine();
        }
        StockModel.Span span = new StockModel.Span(part, linked ? instance.periods() : part + 1);
        StockModel model =
            new StockModel(instance, mip, span, new Slacks(mip, false), fixing, limits)
                .build(requirements, search::timeIsUp);
        Effort share =
            new Effort(
                Math.max(1, (effort.nodes() - sum.nodes()) / (parts - part)),
                effort.shareOfTimeLeft() / (parts - part),
                effort.focus());
        sum = sum.then(mip.solve(share, knownCost, search));
        model.addTo(plan);
      }
    }
    return limits.areProven() ? sum : sum.withoutBound();
  }

  private Answer answer(Mip.Outcome outcome, Supplier<Plan> plan) {
    return new Answer(
        outcome.solved() ? Optional.of(plan.get()) : Optional.empty(),
        outcome.bound(),
        outcome.nodes(),
        outcome.coarse(),
        mishap(outcome));
  }

  private Optional<String> mishap(Mip.Outcome outcome) {
    if (outcome.end() == NativeSolver.End.ABNORMAL) {
      return Optional.of(
          backend + " ended abnormally on a model, so a better plan may have been missed");
    }
    return outcome.safe() ? Optional.empty() : Optional.of(beyondItsRange());
  }

  private String beyondItsRange() {
    return "the quantities or times differ too much in size for "
        + backend
        + " to prove anything, so only its plans were used";
  }
}
