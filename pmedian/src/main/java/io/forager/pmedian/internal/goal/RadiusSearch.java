package io.forager.pmedian.internal.goal;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.goal.RadiusTrials.Outcome;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.standard.Optimiser;

/**
 * The least largest distance, by bisection over covering problems (Minieka 1970). No plan has a
 * largest distance below {@link #floor}, and the best plan gives the other end. A radius that a
 * trial can neither reach nor rule out is passed over, and tried for longer in the next pass.
 */
final class RadiusSearch {
  /** Closer than this share to the best plan, a trial asks only for anything better. */
  private static final double CLOSE = 0.005;

  /** A trial for a better plan asks for at least this share of the best one's radius. */
  private static final double BOLDEST = 0.85;

  /** So many trials go to the bound before any goes to the plan, and so many after. */
  private static final int FIRST_BOUNDINGS = 2;

  private static final int LATER_BOUNDINGS = 4;
  private static final int MOST_DOUBLINGS = 20;

  /** Distances that lie within this share of each other are not worth telling apart by a scan. */
  private static final double DENSE = 1e-5;

  /** Passes without progress after which a search that has no limit ends. */
  private static final int IDLE_PASSES = 2;

  private final Answer answer;
  private final Stages stages;
  private final Instance instance;
  private final Distances.Finder amongAllowed;
  private final Shortlist shortlist = new Shortlist();
  private boolean hasLeastShortfall;
  private double floor;

  /** The least radius that this pass has failed to rule out. */
  private double unrefuted;

  RadiusSearch(Answer answer, Stages stages) {
    this.answer = answer;
    this.stages = stages;
    instance = answer.instance();
    amongAllowed = instance.distances().among(instance.allowedSites());
  }

  void run() {
    serveAsManyAsCanBe();
    if (!answer.hasPlan()) {
      return;
    }
    raiseFloor(answer.figures().shortfall() == 0 ? farthestFromAllSites() : 0);
    RadiusTrials trials = new RadiusTrials(answer, stages);
    int idle = 0;
    for (int pass = 0; goesOn() && (answer.search().isLimited() || idle < IDLE_PASSES); pass++) {
      double gap = ceiling() - floor;
      int rounds = 1 << Math.min(pass, MOST_DOUBLINGS);
      if (pass == 0) {
        unrefuted = ceiling();
        bound(trials, FIRST_BOUNDINGS, rounds);
      }
      unrefuted = ceiling();
      improve(trials, rounds);
      bound(trials, LATER_BOUNDINGS, rounds);
      idle = ceiling() - floor < (1 - CLOSE) * gap ? 0 : idle + 1;
    }
    if (hasLeastShortfall && floor >= ceiling()) {
      answer.prove();
    }
  }

  /** The median's sites are a fair start. Only if they leave somebody out is there more to do. */
  private void serveAsManyAsCanBe() {
    Instance searchable = stages.searchable();
    Question question = instance.question();
    Incumbent incumbent =
        stages.incumbent(searchable.with(question.ofCostAt(1)), stages::tiesAreDue, changed -> {});
    stages.begin(incumbent);
    if (incumbent.hasPlan() && !incumbent.hasLeastShortfall()) {
      incumbent =
          stages.incumbent(
              searchable.with(question.ofCostAt(0)), stages::tiesAreDue, changed -> {});
      Optimiser optimiser = stages.begin(incumbent);
      optimiser.finish(instance.reach().hasGaps() ? Optimiser.PATIENCE : optimiser.patience());
    }
    hasLeastShortfall = incumbent.hasPlan() && incumbent.hasLeastShortfall();
    if (incumbent.isSettled() && incumbent.fallsShort()) {
      answer.refute(Obstacles.noRoom(instance));
    }
  }

  /**
   * Comes down from the best plan, until all that lies below it has been tried. On a large map that
   * takes long, so the bound has a turn after each trial.
   */
  private void improve(RadiusTrials trials, int rounds) {
    double untried = floor;
    while (goesOn() && untried < ceiling()) {
      double radius =
          isClose(untried, ceiling())
              ? Math.nextDown(ceiling())
              : Math.max(BOLDEST * ceiling(), (untried + ceiling()) / 2);
      Outcome outcome = trials.seekPlan(radius, rounds);
      if (ceiling() > radius && outcome != Outcome.PROMISING) {
        untried = nextDistanceAbove(radius);
        if (outcome == Outcome.RULED_OUT) {
          raiseFloor(untried);
        } else {
          unrefuted = Math.min(unrefuted, radius);
        }
      }
      if (trials.watchesFew()) {
        bound(trials, 1, rounds);
        untried = Math.max(untried, floor);
      }
    }
  }

  private static boolean isClose(double lower, double upper) {
    return upper - lower <= CLOSE * upper;
  }

  /** Bisects what lies between the floor and the radii that have held out. */
  private void bound(RadiusTrials trials, int times, int rounds) {
    for (int trial = 0; trial < times && goesOn(); trial++) {
      double top = Math.min(unrefuted, ceiling());
      double radius = (floor + top) / 2;
      if (isClose(floor, top)) {
        return;
      }
      if (trials.count(radius, rounds) == Outcome.RULED_OUT) {
        raiseFloor(nextDistanceAbove(radius));
      } else {
        unrefuted = radius;
      }
    }
  }

  private boolean goesOn() {
    return floor < ceiling() && !answer.search().shouldStop() && !stages.tiesAreDue();
  }

  private double ceiling() {
    return answer.figures().largestDistance();
  }

  private void raiseFloor(double distance) {
    floor = Math.max(floor, distance);
    if (hasLeastShortfall) {
      answer.offerBound(Math.min(floor, ceiling()));
    }
  }

  private double farthestFromAllSites() {
    double farthest = 0;
    for (int client = 0; client < instance.clientCount(); client++) {
      if (amongAllowed.find(client, 1, shortlist) > 0) {
        farthest = Math.max(farthest, amongAllowed.distance(shortlist, 0));
      }
    }
    return farthest;
  }

  /** A largest distance is always some client's distance to some site. */
  private double nextDistanceAbove(double radius) {
    double next = ceiling();
    for (int client = 0; client < instance.clientCount(); client++) {
      // Among very many distances the next is so close that looking for it gains nothing.
      if (answer.search().timeIsUp() || next < radius * (1 + DENSE)) {
        return Math.nextUp(radius);
      }
      for (int rank = amongAllowed.findAll(client, next, shortlist) - 1; rank >= 0; rank--) {
        double distance = amongAllowed.distance(shortlist, rank);
        next = distance > radius ? Math.min(next, distance) : next;
      }
    }
    return next;
  }
}
