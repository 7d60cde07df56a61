package io.forager.routing.internal.timed;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Race;
import io.forager.routing.internal.search.Walk;
import java.util.List;
import java.util.function.Consumer;

/**
 * The default solver in continuous time: ruin and recreate under annealing, with the string
 * removals and blinks of Christiaens and Vanden Berghe, "Slack induction by string removals for
 * vehicle routing problems", 2020. Every plan that it hands on keeps all rules and holds all pins.
 */
public final class TimedSearch {
  /** What a walk needs, for each expected visit, before a second walk pays. */
  private static final double STEPS_PER_VISIT = 1500;

  /** A run without limits takes so many steps for each expected visit, up to a most. */
  private static final double OWN_STEPS_PER_VISIT = 1000;

  private static final double MOST_OWN_STEPS = 100_000;

  /** A step takes about as long as passing every visit and so many more, at this rate a second. */
  private static final double STEP_OVERHEAD = 600;

  private static final double VISITS_PER_SECOND = 1.5e7;
  private static final int MOST_WALKS = 64;

  /** Lets a plan whose shortfall is the same but for rounding go on to the checker. */
  private static final double BENEFIT_OF_DOUBT = 1 - 1e-9;

  private static final String BEYOND_DUTIES =
      "no plan was found that holds all pinned stops while each duty keeps to one truck and one of"
          + " its shifts";

  private TimedSearch() {}

  /** The plan of only the pinned stops, or an error if even that breaks a rule. */
  public static List<Visit> leastPlan(TimedInstance instance) {
    TimedPlan pinned =
        new TimedPlan(
            instance, DutySlots.of(instance, List.of()), new EarlierPlan(instance, List.of()));
    boolean placed = PinnedPlan.fill(pinned);
    List<Visit> plan = PlanStops.of(pinned);
    List<String> violations = new TimedChecker(instance, plan).verdict().violations();
    if (!violations.isEmpty()) {
      // The rule that this plan breaks might be kept by duties that the search never lays out.
      boolean mayBeDrivable = !placed && instance.hasDrivers() && instance.pins().size() > 1;
      throw new InputException(
          (mayBeDrivable ? BEYOND_DUTIES + "; in the nearest, " : "")
              + violations.get(0)
              + "; correct the pinned stops or the truck's present state");
    }
    return plan;
  }

  /** Searches from an earlier plan, which may be empty, and hands on each better plan. */
  public static void run(
      TimedInstance instance,
      EarlierPlan earlier,
      Search<?> search,
      Consumer<List<Visit>> listener) {
    listener.accept(leastPlan(instance));
    List<DutySlot> slots = DutySlots.of(instance, earlier.stops());
    boolean repairs = !earlier.stops().isEmpty();
    if (search.shouldStop() && !repairs) {
      return;
    }
    if (slots.isEmpty()) {
      search.stop(StopReason.COMPLETED);
      return;
    }
    Scales scales = Scales.of(instance, search::timeIsUp);
    TimedPlan start = firstPlan(instance, slots, earlier, scales);
    if (instance.hasDrivers() && !start.isFeasible()) {
      search.warn(BEYOND_DUTIES + ", so no other stop can be added; take out a pin");
      search.stop(StopReason.COMPLETED);
      return;
    }
    if (repairs) {
      // However soon the search ends, the earlier plan must not give way to an empty one.
      listener.accept(PlanStops.of(start));
    }
    new Race<TimedWalk>(
            search,
            effort(instance),
            random -> new TimedWalk(start, scales, random, search::timeIsUp),
            find -> {
              if (earlier.price() > 0 || mayBeBest(instance, search, find)) {
                listener.accept(find.plan());
              }
            })
        .run();
  }

  /** The earlier plan as far as it can be repaired, or else the pinned stops alone. */
  static TimedPlan firstPlan(
      TimedInstance instance, List<DutySlot> slots, EarlierPlan earlier, Scales scales) {
    TimedPlan plan = new TimedPlan(instance, slots, earlier);
    if (earlier.stops().isEmpty() || !Refit.fill(plan, earlier, scales)) {
      plan = new TimedPlan(instance, slots, earlier);
      PinnedPlan.fill(plan);
    }
    return plan;
  }

  /** Spares the checker the plans that cannot win. */
  private static boolean mayBeBest(TimedInstance instance, Search<?> search, Walk.Find find) {
    return instance.rules().criterion() == Criterion.PAPER_FITNESS
        ? find.objective() > search.bestObjective()
        : search.wouldAccept(find.objective(), find.shortfall() * BENEFIT_OF_DOUBT);
  }

  private static Race.Effort effort(TimedInstance instance) {
    double visits = 0;
    for (Tank tank : instance.tanks()) {
      double use = tank.usage().upTo(instance.rules().horizon());
      visits += 1 + (tank.capacity() > 0 ? use / tank.capacity() : 0);
    }
    return new Race.Effort(
        (long) Math.min(MOST_OWN_STEPS, OWN_STEPS_PER_VISIT * visits),
        STEPS_PER_VISIT * visits,
        VISITS_PER_SECOND / (visits + STEP_OVERHEAD),
        MOST_WALKS);
  }
}
