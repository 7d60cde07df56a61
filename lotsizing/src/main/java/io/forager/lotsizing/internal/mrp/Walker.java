package io.forager.lotsizing.internal.mrp;

import io.forager.core.internal.anneal.Cooling;
import io.forager.core.internal.random.SplitMix;
import io.forager.lotsizing.internal.model.CarryOvers;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Plan;
import java.util.function.IntPredicate;

/**
 * Tries moves on a schedule of its own. A move is known by its seed, so another walker can try the
 * same one. Not thread-safe.
 */
public final class Walker {
  /** Up to so many other products may give way to a move, or take the room that it frees. */
  private static final int MOST_REPLIES = 3;

  /** A reply seldom gains more than this many usual costs, so a worse move gets none. */
  private static final double MOST_GAIN = 1;

  private static final Netting.Fit[] FITS = {
    Netting.Fit.CAPACITY, Netting.Fit.CAPACITY, Netting.Fit.OVERTIME, Netting.Fit.SPILL
  };

  final Schedule schedule;

  /** The items that it has planned, and the moves that it has drawn. */
  long work;

  private final SupplyGraph graph;
  private final Netting netting;
  private final Moves moves;
  private final SplitMix random = new SplitMix(0);

  /** A walker without a schedule yet. */
  public Walker(SupplyGraph graph) {
    this.graph = graph;
    schedule = new Schedule(graph);
    netting = new Netting(schedule);
    moves = new Moves(schedule, netting, random);
  }

  /**
   * Plain material requirements planning: every need is made or fetched in its own period, by the
   * cheapest supply, whatever the capacity.
   */
  public static Plan lotForLot(Instance instance) {
    SupplyGraph graph = new SupplyGraph(instance);
    return CarryOvers.best(new Walker(graph).plan(lot -> false, Netting.Fit.UNLIMITED).plan(graph));
  }

  /**
   * Starts from the lots that a test opens, and moves work earlier until it fits. An item with no
   * open lot is replenished lot for lot.
   */
  public Snapshot plan(IntPredicate open) {
    return plan(open, Netting.Fit.SPILL);
  }

  /** Starts from a plan, which may break rules. */
  public Snapshot adopt(Plan plan) {
    schedule.load(Snapshot.of(plan, graph));
    for (Item item : graph.items) {
      schedule.stale.set(item.id, schedule.score.isBroken(item.id) || !hasAllowedLots(item));
    }
    netting.settle(Netting.Fit.SPILL);
    schedule.keep();
    return schedule.save();
  }

  private boolean hasAllowedLots(Item item) {
    for (Supply supply : item.supplies) {
      for (int period = 0; period < graph.periods; period++) {
        double lot = schedule.lots[supply.lot(period)];
        if (lot > 0
            && supply.mayStart(period)
            && (lot > supply.most[period]
                || Math.abs(supply.rules[period].roundUp(lot) - lot) > item.crumb)) {
          return false;
        }
      }
    }
    return true;
  }

  private Snapshot plan(IntPredicate open, Netting.Fit fit) {
    schedule.clear();
    for (Item item : graph.items) {
      boolean hasLots = false;
      for (Supply supply : item.supplies) {
        for (int period = 0; period < graph.periods; period++) {
          hasLots |=
              open.test(supply.lot(period)) && netting.mark(supply, period, Netting.Mark.OPEN);
        }
      }
      for (int period = 0;
          period < graph.periods && !hasLots && item.supplies.length > 0;
          period++) {
        netting.mark(item.supplies[0], period, Netting.Mark.OPEN);
      }
    }
    netting.settle(fit);
    schedule.keep();
    return schedule.save();
  }

  /** Tries a move, and says whether it changed the schedule for good. */
  boolean tryMove(long seed, Cooling cooling, double breachPrice) {
    work++;
    random.reseed(seed);
    Score score = schedule.score;
    double before = score.cost() + breachPrice * score.penalty();
    double limit = before + cooling.allowance(random);
    double hopeless = limit + MOST_GAIN * graph.usualCost;
    if (graph.supplies.length == 0 || !moves.propose()) {
      netting.forgetMarks();
      schedule.undo();
      return false;
    }
    work += netting.settle(FITS[random.nextInt(FITS.length)]);
    for (int reply = 0;
        reply < MOST_REPLIES && score.cost() < hopeless && moves.proposeReply();
        reply++) {
      work += netting.settle(Netting.Fit.CAPACITY);
    }
    boolean isKept = schedule.hasChanged() && score.cost() + breachPrice * score.penalty() <= limit;
    if (isKept) {
      schedule.keep();
    } else {
      schedule.undo();
    }
    return isKept;
  }
}
