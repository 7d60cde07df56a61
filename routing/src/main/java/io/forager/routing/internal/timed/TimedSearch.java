package io.forager.routing.internal.timed;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Neighbours;
import io.forager.routing.internal.search.Race;
import java.util.List;
import java.util.function.Consumer;

/** The default solver in continuous time. */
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

  private TimedSearch() {}

  /** The plan of only the pinned stops, or an error if even that breaks a rule. */
  public static List<Visit> leastPlan(TimedInstance instance) {
    List<Visit> plan = Rosters.pinned(instance).toPlan();
    List<String> violations = new TimedChecker(instance, plan).verdict().violations();
    if (!violations.isEmpty()) {
      throw new InputException(
          violations.get(0) + "; correct the pinned stops or the truck's present state");
    }
    return plan;
  }

  /** Searches from a start, which is empty or feasible, and hands on each better plan. */
  public static void run(
      TimedInstance instance, List<Visit> start, Search<?> search, Consumer<List<Visit>> listener) {
    listener.accept(leastPlan(instance));
    if (search.shouldStop()) {
      return;
    }
    Neighbours neighbours = new Neighbours(instance.network(), search::timeIsUp);
    double[] unavoidable = Unavoidable.shortfalls(instance);
    Sense sense = instance.rules().aim().sense();
    boolean priced = instance.rules().aim() == Aim.PAPER_FITNESS;
    new Race<TimedWalk>(
            search,
            effort(instance),
            random -> new TimedWalk(instance, neighbours, unavoidable, random, search::timeIsUp),
            find -> {
              if (priced
                  ? sense.cost(find.objective() - search.bestObjective()) < 0
                  : search.wouldAccept(find.objective(), find.shortfall() * BENEFIT_OF_DOUBT)) {
                listener.accept(find.plan());
              }
            })
        .run(start);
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
