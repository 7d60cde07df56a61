package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.search.Odds;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the changes that a walk tries, and completes each by re-fitting and tidying the plan. */
final class Neighbourhood {
  /** In typical legs. Of two plans that cost the same, people prefer the one with fewer stops. */
  private static final double STOP_COST = 0.03;

  /** While a tank lacks stock that it need not, this share of the changes plans it afresh. */
  private static final double NEEDY_SHARE = 0.42;

  /** In typical legs: what dropping needless loadings may yet save after a change is priced. */
  private static final double HOPE = 0.5;

  /** A top-up is expected to place at most this share of what the changed duties have to spare. */
  private static final double TOP_UP_SHARE = 0.5;

  /**
   * The kinds of change, each with its weight where quantity earns nothing, where the goal is the
   * cost per unit, and where it is a ratio to the distance. Moves that need a flow gained nothing
   * in trials of the first case, and little in the last.
   */
  private enum Move {
    REPLAN_CUSTOMERS(60, 22, 52),
    RELOCATE_VISITS(25, 5, 12),
    EXCHANGE_TAILS(15, 5, 12),
    REINSERT_VISITS(0, 45, 16),
    ADD_VISIT(0, 6, 2),
    EXCHANGE_TRIPS(0, 9, 3),
    REVERSE(0, 3, 1),
    SHIFT_LOADING(0, 5, 2);

    private final double forCost;
    private final double forCostPerUnit;
    private final double forRatio;

    Move(double forCost, double forCostPerUnit, double forRatio) {
      this.forCost = forCost;
      this.forCostPerUnit = forCostPerUnit;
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
  private final Odds<Move> rewardOdds = new Odds<>();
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
    boolean isRatio = plan.instance.rules().criterion().countsOnlyDistance();
    for (Move move : Move.values()) {
      costOdds.with(move.forCost, move);
      rewardOdds.with(isRatio ? move.forRatio : move.forCostPerUnit, move);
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
   * @param ceiling the highest value that can be accepted, with the lacks as they then stand. A
   *     change is given up once it is clear that it will be above that.
   */
  void change(double reward, DoubleSupplier ceiling) {
    allocation.clear();
    BooleanSupplier isTooDear = () -> value(reward) >= ceiling.getAsDouble();
    int seed = customers[random.nextInt(customers.length)];
    int needy = random.nextDouble() < NEEDY_SHARE ? rebuilder.nextInNeed(seed) : Geography.DEPOT;
    if (needy != Geography.DEPOT) {
      rebuilder.replanAround(needy, true, reward, isTooDear);
      topUp(reward, ceiling);
    } else if (make((reward > 0 ? rewardOdds : costOdds).draw(random), seed, reward, isTooDear)) {
      refit(reward, ceiling);
    } else {
      topUp(reward, ceiling);
    }
    tidying.tidy();
  }

  /** Makes a move, and says whether it leaves the quantities to be re-fitted. */
  private boolean make(Move move, int seed, double reward, BooleanSupplier isTooDear) {
    switch (move) {
      case REPLAN_CUSTOMERS -> rebuilder.replanAround(seed, false, reward, isTooDear);
      case RELOCATE_VISITS -> rebuilder.relocateAround(seed, reward, isTooDear);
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

  /** After a change that kept the windows, delivers what the loads have to spare, if that pays. */
  private void topUp(double reward, DoubleSupplier ceiling) {
    // Such a change stops halfway once it has broken a rule, so no flow may mend it.
    if (reward == 0 || !plan.isFeasible()) {
      return;
    }
    double spare = 0;
    for (Duty duty : plan.changed()) {
      spare += duty.loads.totalSpare(duty.calls);
    }
    if (isHopeless(reward, TOP_UP_SHARE * spare, ceiling)) {
      plan.refuse();
    } else {
      refit(reward, ceiling);
    }
  }

  private void refit(double reward, DoubleSupplier ceiling) {
    if (plan.isDrivable()
        && allocation.maximise(random.nextBoolean())
        && !isHopeless(reward, allocation.gain(), ceiling)) {
      allocation.apply();
    } else {
      plan.refuse();
    }
  }

  private boolean isHopeless(double reward, double gain, DoubleSupplier ceiling) {
    return value(reward) - reward * gain - HOPE * scales.typicalLeg() >= ceiling.getAsDouble();
  }
}
