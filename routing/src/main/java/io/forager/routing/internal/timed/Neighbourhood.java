package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.search.Odds;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the changes that a walk tries, and completes each by re-fitting and tidying the plan. */
final class Neighbourhood {
  /** In typical legs. Of two plans that cost the same, people prefer the one with fewer stops. */
  private static final double STOP_COST = Tune.of("stop", 0.03);

  /** While a tank lacks stock that it need not, this share of the changes plans it afresh. */
  private static final double NEEDY_SHARE = 0.42;

  /** In typical legs: what dropping needless loadings may yet save after a change is priced. */
  private static final double HOPE = Tune.of("hope", 0.5);

  /** The kinds of change, each with its weight where the goal is a cost, and where it is a ratio. */
  private enum Move {
    REPLAN_CUSTOMERS(Tune.of("c1", 60), Tune.of("r1", 10)),
    RELOCATE_VISITS(Tune.of("c2", 25), Tune.of("r2", 3)),
    EXCHANGE_TAILS(Tune.of("c3", 15), Tune.of("r3", 2)),
    REINSERT_VISITS(Tune.of("c4", 0), Tune.of("r4", 55)),
    ADD_VISIT(Tune.of("c5", 0), Tune.of("r5", 8)),
    EXCHANGE_TRIPS(Tune.of("c6", 0), Tune.of("r6", 12)),
    REVERSE(Tune.of("c7", 0), Tune.of("r7", 4)),
    SHIFT_LOADING(Tune.of("c8", 0), Tune.of("r8", 6));

    private final double forCost;
    private final double forRatio;

    Move(double forCost, double forRatio) {
      this.forCost = forCost;
      this.forRatio = forRatio;
    }
  }

  final Rebuilder rebuilder;
  private final TimedPlan plan;
  private final Scales scales;
  private final RandomGenerator random;
  private final Allocation allocation;
  private final TailExchange tails;
  private final VisitMoves visits;
  private final TripMoves trips;
  private final Tidying tidying;
  private final Odds<Move> costOdds = new Odds<>();
  private final Odds<Move> ratioOdds = new Odds<>();
  private final int[] customers;

  /** The changes to a plan that has at least one duty. */
  Neighbourhood(TimedPlan plan, Scales scales, RandomGenerator random) {
    this.plan = plan;
    this.scales = scales;
    this.random = random;
    Gaps gaps = new Gaps(plan, random);
    allocation = new Allocation(plan, scales);
    rebuilder = new Rebuilder(plan, scales, gaps, random);
    tails = new TailExchange(plan, scales.typicalLeg() / 2, random);
    visits = new VisitMoves(plan, scales, gaps, allocation, random);
    trips = new TripMoves(plan, scales, gaps, allocation, random);
    tidying = new Tidying(plan);
    for (Move move : Move.values()) {
      costOdds.with(move.forCost, move);
      ratioOdds.with(move.forRatio, move);
    }
    List<Site> sites = plan.instance.sites();
    customers = IntStream.range(0, sites.size()).filter(i -> sites.get(i).isCustomer()).toArray();
  }

  /** What a walk minimises, shortfall aside, if each unit delivered earns this reward. */
  double value(double reward) {
    return plan.cost() - reward * plan.delivered + STOP_COST * scales.typicalLeg() * plan.stops;
  }

  /**
   * Makes one random change, after which the plan may be infeasible.
   *
   * @param ceiling a change may be given up once it is clear that its value will be above this
   */
  void change(double reward, double ceiling) {
    allocation.clear();
    int seed = customers[random.nextInt(customers.length)];
    int needy = random.nextDouble() < NEEDY_SHARE ? rebuilder.nextInNeed(seed) : Geography.DEPOT;
    boolean refits = reward > 0;
    if (needy != Geography.DEPOT) {
      rebuilder.replanAround(needy, true, reward);
    } else {
      refits |= make((reward > 0 ? ratioOdds : costOdds).draw(random), seed, reward);
    }
    if (refits && plan.isDrivable()) {
      refit(reward, ceiling);
    }
    tidying.tidy();
  }

  /** Makes a move, and says whether it leaves the quantities to be re-fitted. */
  private boolean make(Move move, int seed, double reward) {
    switch (move) {
      case REPLAN_CUSTOMERS -> rebuilder.replanAround(seed, false, reward);
      case RELOCATE_VISITS -> rebuilder.relocateAround(seed);
      case EXCHANGE_TAILS -> tails.exchange();
      default -> {
        moveVisits(move, seed, reward);
        return true;
      }
    }
    return false;
  }

  private void moveVisits(Move move, int seed, double reward) {
    Duty duty = drawDuty();
    if (move == Move.ADD_VISIT || duty == null) {
      visits.add(seed, reward);
      return;
    }
    int place = random.nextInt(1, duty.end());
    switch (move) {
      case EXCHANGE_TRIPS -> trips.exchange(duty);
      case REVERSE -> trips.reverse(duty, place);
      case SHIFT_LOADING -> trips.shiftLoading(duty);
      default -> visits.reinsertAround(duty, place, reward);
    }
  }

  /** A duty with stops, the more likely the more it has; null if there is none. */
  private @Nullable Duty drawDuty() {
    int rest = plan.stops > 0 ? random.nextInt(plan.stops) : 0;
    for (Duty duty : plan.duties) {
      rest -= duty.isOut ? duty.lastPlace : 0;
      if (rest < 0 && duty.deliveries > 0) {
        return duty;
      }
    }
    return null;
  }

  private void refit(double reward, double ceiling) {
    Allocation.Purpose purpose = reward > 0 ? Allocation.Purpose.MOST : Allocation.Purpose.LEAST;
    double hope = HOPE * scales.typicalLeg();
    if (allocation.solve(purpose, random.nextBoolean())
        && value(reward) - reward * allocation.gain() - hope < ceiling) {
      allocation.apply();
    } else {
      plan.refuse();
    }
  }
}
