package io.forager.routing.internal.timed;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TankHistory;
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
    double[] unavoidable =
        Unavoidable.histories(instance).stream().mapToDouble(TankHistory::belowSafety).toArray();
    double visits = 0;
    for (Tank tank : instance.tanks()) {
      visits +=
          1
              + (tank.capacity() > 0
                  ? tank.usage().upTo(instance.rules().horizon()) / tank.capacity()
                  : 0);
    }
    Race.Effort effort =
        new Race.Effort(
            (long) Math.min(100_000, 1000 * visits),
            STEPS_PER_VISIT * visits,
            1.5e7 / (visits + 600),
            64);
    Sense sense = instance.rules().aim().sense();
    boolean priced = instance.rules().aim() == Aim.PAPER_FITNESS;
    new Race<TimedWalk>(
            search,
            effort,
            random -> new TimedWalk(instance, neighbours, unavoidable, random, search::timeIsUp),
            find -> {
              if (priced
                  ? sense.cost(find.objective() - search.bestObjective()) < 0
                  : search.wouldAccept(find.objective(), find.shortfall() * (1 - 1e-9))) {
                listener.accept(find.plan());
              }
            })
        .run(start);
  }
}
