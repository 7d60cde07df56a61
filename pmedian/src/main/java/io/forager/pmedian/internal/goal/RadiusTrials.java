package io.forager.pmedian.internal.goal;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.cover.Dominance;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.standard.Optimiser;
import io.forager.pmedian.internal.standard.Seeding;
import io.forager.pmedian.internal.standard.SiteSearch;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Asks whether p sites can serve, within some radius, as much as the best plan does. Any plan that
 * it finds on the way goes to the answer.
 *
 * <p>Among many clients, few decide the radius. So a trial watches only some, and adds those that
 * its plan leaves out (Chen and Chen 2009). What rules a radius out for some rules it out for all.
 */
final class RadiusTrials {
  /** Up to this many pairs of a client and a site, all clients are watched from the start. */
  private static final long FEW_PAIRS = 1_000_000;

  /** Up to this many pairs within the radius, a trial for a better plan takes all clients. */
  private static final double MOST_PAIRS = 5e6;

  private static final int SAMPLED_CLIENTS = 64;

  /** At first so many clients are watched for each open site. */
  private static final int WATCHED_PER_SITE = 8;

  /** Each open site then adds its farthest client, and so many more of those that it leaves out. */
  private static final int ADDED_PER_SITE = 5;

  /** For each of its rounds, a count may add to the watched clients so many times. */
  private static final int ATTEMPTS_PER_ROUND = 4;

  private final Answer answer;
  private final Stages stages;
  private final Instance instance;
  private final boolean[] watched;
  private final boolean watchesAll;

  /** How a trial ends. */
  enum Outcome {
    /** It is proven that no plan keeps within the radius. */
    RULED_OUT,
    /** It has found such a plan, or given up. */
    ENDED,
    /** The watched clients could be served each time, and more of them are watched now. */
    PROMISING
  }

  RadiusTrials(Answer answer, Stages stages) {
    this.answer = answer;
    this.stages = stages;
    instance = answer.instance();
    watched = new boolean[instance.clientCount()];
    boolean few = (long) instance.clientCount() * instance.siteCount() <= FEW_PAIRS;
    // Where some may be left out, every client has a say in who they are.
    watchesAll = few || answer.figures().shortfall() > 0;
    Arrays.fill(watched, watchesAll);
    for (int draw = 0; draw < WATCHED_PER_SITE * instance.facilities(); draw++) {
      watched[stages.random().nextInt(watched.length)] = true;
    }
  }

  /** The user's problem, in which a plan may leave out as much as the best does and no more. */
  static Instance leavingOutNoMore(Answer answer, Stages stages) {
    Instance searchable = stages.searchable();
    return searchable.with(searchable.reach().allowing(answer.figures().shortfall()));
  }

  /** Whether only some clients are watched, which makes a trial for the bound a cheap one. */
  boolean watchesFew() {
    return !watchesAll;
  }

  /** Searches for a plan within the radius, for so many rounds. */
  Outcome seekPlan(double radius, int rounds) {
    boolean capacitated = instance.isCapacitated();
    if (!capacitated && (watchesAll || pairsWithin(radius) > MOST_PAIRS)) {
      return count(radius, rounds);
    }
    // Plans for some clients come near the others only slowly, so p sites are annealed over all.
    Incumbent incumbent = stages.incumbent(within(radius), stages::tiesAreDue, changed -> {});
    work(stages.begin(incumbent), capacitated ? rounds : rounds - 1);
    return incumbent.isSettled() && incumbent.fallsShort() ? Outcome.RULED_OUT : Outcome.ENDED;
  }

  /**
   * Counts the sites that the watched clients take, with no regard for capacities. That gives a far
   * better bound than asking if p are enough.
   */
  Outcome count(double radius, int rounds) {
    Plan last = answer.best().sitesOn(instance);
    watchLeftOut(last, radius);
    for (int attempt = 0; attempt < ATTEMPTS_PER_ROUND * rounds; attempt++) {
      Incumbent cover = coverWatched(radius, last, rounds);
      if (!cover.hasPlan() || cover.fallsShort() || cover.score().cost() > instance.facilities()) {
        return cover.isSettled() ? Outcome.RULED_OUT : Outcome.ENDED;
      }
      last =
          new Plan(
              instance,
              Seeding.spread(cover, cover.best().sites(), instance.facilities(), stages.random()));
      answer.offer(last);
      if (!watchLeftOut(last, radius) || answer.search().shouldStop() || stages.tiesAreDue()) {
        return Outcome.ENDED;
      }
    }
    return Outcome.PROMISING;
  }

  /** Searches for at most p sites, of any capacity, that serve the watched clients. */
  private Incumbent coverWatched(double radius, Plan start, int rounds) {
    Instance within = within(radius);
    double[] ones = DoubleStream.generate(() -> 1).limit(instance.siteCount()).toArray();
    Instance counting =
        within
            .with(within.question().withFacilities(Question.ANY_NUMBER))
            .with(within.sites().unlimited().withFixedCosts(ones))
            .with(within.reach().only(watched));
    Instance reduced =
        watchesAll
            ? counting
            : Dominance.reduce(counting, start.sites(), answer.search()::timeIsUp);
    Incumbent cover = new Incumbent(reduced, answer.search(), stages::tiesAreDue, changed -> {});
    cover.settleFor(instance.facilities());
    Optimiser optimiser = new SiteSearch(cover, stages.random());
    optimiser.begin(start.sites());
    work(optimiser, rounds);
    return cover;
  }

  /** An estimate from evenly spaced clients. */
  private double pairsWithin(double radius) {
    Distances.Finder finder = instance.distances().among(instance.allowedSites());
    Shortlist shortlist = new Shortlist();
    return watched.length
        * IntStream.range(0, SAMPLED_CLIENTS)
            .map(
                draw ->
                    finder.findAll(
                        (int) ((long) draw * watched.length / SAMPLED_CLIENTS), radius, shortlist))
            .average()
            .orElseThrow();
  }

  private Instance within(double radius) {
    return leavingOutNoMore(answer, stages).with(instance.question().ofCostAt(0)).within(radius);
  }

  private static void work(Optimiser optimiser, int rounds) {
    Incumbent incumbent = optimiser.incumbent();
    for (int round = 0; round < rounds && incumbent.hasPlan() && !incumbent.shouldStop(); round++) {
      optimiser.round();
    }
  }

  /**
   * Watches some of the clients that lie beyond the radius, and says whether there were new ones.
   */
  private boolean watchLeftOut(Plan plan, double radius) {
    Map<Integer, List<Plan.Part>> bySite =
        plan.parts().stream()
            .filter(part -> !watched[part.client()] && instance.matters(part.client()))
            .filter(part -> !part.isServed() || plan.distance(part) > radius)
            .collect(Collectors.groupingBy(Plan.Part::site, TreeMap::new, Collectors.toList()));
    for (List<Plan.Part> parts : bySite.values()) {
      Comparator<Plan.Part> byDistance =
          Comparator.comparingDouble(part -> part.isServed() ? plan.distance(part) : 0);
      watched[Collections.max(parts, byDistance).client()] = true;
      for (int draw = 0; draw < ADDED_PER_SITE; draw++) {
        watched[parts.get(stages.random().nextInt(parts.size())).client()] = true;
      }
    }
    return !bySite.isEmpty();
  }
}
