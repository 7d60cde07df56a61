package io.forager.routing.internal.daily;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Neighbours;
import io.forager.routing.internal.search.Race;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The default solver by day: annealing whose main move returns a customer to its best days by
 * dynamic programming, after Zhao, Archetti, Pham and Vidal (arXiv 2506.03172). No tank ever runs
 * short in the search; trucks may be overloaded, but not in a plan that is offered.
 */
public final class DailySearch {
  /** What a walk needs, for each site and day, before a second walk pays. */
  private static final double STEPS_PER_VISIT = 150;

  /** A run without limits takes so many steps for each site and day, up to a most. */
  private static final double OWN_STEPS_PER_VISIT = 500;

  private static final double MOST_OWN_STEPS = 200_000;

  /** A step takes about as long as passing every visit and so many more, at this rate a second. */
  private static final double STEP_OVERHEAD = 800;

  private static final double VISITS_PER_SECOND = 5e7;

  /** What a walk takes of the heap, and what all together may. */
  private static final double BYTES_PER_SITE_AND_DAY = 250;

  private static final double BYTES_FOR_WALKS = 2e8;

  private DailySearch() {}

  /** Searches from a start, which may be empty or break rules, and offers what it finds. */
  public static <S> void run(
      DailyInstance instance, List<Visit> start, Search<S> search, Function<List<Visit>, S> wrap) {
    Needs needs = new Needs(instance);
    Optional<String> obstacle = needs.obstacle();
    if (obstacle.isPresent()) {
      search.warn("no plan exists: " + obstacle.get());
      search.stop(StopReason.PROVEN);
      return;
    }
    Verdict verdict = new DailyChecker(instance, start).verdict();
    if (verdict.isFeasible()) {
      search.offer(wrap.apply(start), verdict.objective());
    }
    double walkBytes = BYTES_PER_SITE_AND_DAY * needs.days * (needs.sites + 3.0 * needs.trucks);
    Require.heapFor(
        "a plan for " + needs.sites + " sites and " + needs.days + " days", 2 * walkBytes);
    Neighbours neighbours = new Neighbours(instance.geography(), search::timeIsUp);
    double visits = (double) needs.sites * needs.days;
    Race.Effort effort =
        new Race.Effort(
            (long) Math.min(MOST_OWN_STEPS, OWN_STEPS_PER_VISIT * visits),
            STEPS_PER_VISIT * visits,
            VISITS_PER_SECOND / (visits + STEP_OVERHEAD),
            (int) Math.max(2, BYTES_FOR_WALKS / walkBytes));
    List<Visit> usable = verdict.isFeasible() ? start : List.of();
    new Race<DailyWalk>(
            search,
            effort,
            random -> new DailyWalk(needs, neighbours, usable, random, search::timeIsUp),
            find -> {
              if (search.wouldAccept(find.objective(), 0)) {
                search.offer(wrap.apply(find.plan()), find.objective());
              }
            })
        .run();
    if (search.best().isEmpty()) {
      search.warn(
          "no plan was found that keeps every customer in stock without overloading a truck; add"
              + " trucks, or allow more time");
    }
  }
}
