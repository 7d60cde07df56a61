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

/** The default solver by day. */
public final class DailySearch {
  /** What a walk needs, for each site and day, before a second walk pays. */
  private static final double STEPS_PER_VISIT = 150;

  private static final double BYTES_PER_SITE_AND_DAY = 250;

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
    Neighbours neighbours = new Neighbours(instance.network(), search::timeIsUp);
    double visits = (double) needs.sites * needs.days;
    Race.Effort effort =
        new Race.Effort(
            (long) Math.min(200_000, 500 * visits),
            STEPS_PER_VISIT * visits,
            5e7 / (visits + 800),
            (int) Math.max(2, 2e8 / walkBytes));
    new Race<DailyWalk>(
            search,
            effort,
            random -> new DailyWalk(needs, neighbours, random, search::timeIsUp),
            find -> {
              if (search.wouldAccept(find.objective(), 0)) {
                search.offer(wrap.apply(find.plan()), find.objective());
              }
            })
        .run(verdict.isFeasible() ? start : List.of());
    if (search.best().isEmpty()) {
      search.warn(
          "no plan was found that keeps every customer in stock without overloading a truck; add"
              + " trucks, or allow more time");
    }
  }
}
