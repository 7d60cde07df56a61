package io.forager.lotsizing.internal.mrp;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives the stale items of a schedule their quantities, parents first. An item keeps the periods in
 * which it has lots, but for the marks set here. Each requirement is made in the latest of them
 * that has room, so work that does not fit moves earlier. Not thread-safe.
 */
final class Netting {
  /**
   * A lane that leads upstream makes an earlier item stale again. Shipments that go round in a
   * circle would do so for ever, so after this many passes what is still lacking counts as a
   * breach.
   */
  private static final int MOST_PASSES = 3;

  private final Schedule schedule;
  private final int periods;
  private final double[] lots;

  /** By lot; null where it stays open or closed as it is. */
  private final @Nullable Mark[] marks;

  private final int[] marked;
  private int markedCount;

  /** By period: what must newly be ready. */
  private final double[] required;

  /** By the item's supply and the period of being ready: the room of a lot, then its quantity. */
  private final double[][] planned;

  private Fit fit = Fit.CAPACITY;

  /** A change to the periods in which an item has lots. */
  enum Mark {
    CLOSED,
    OPEN,
    /** Open, and takes what it needs even if there is no room. */
    PUSHED
  }

  /** What limits a lot. */
  enum Fit {
    /** Nothing, as in plain material requirements planning. */
    UNLIMITED,
    CAPACITY,
    OVERTIME,
    /** The capacity; and what does not fit gets further lots, or waits if it may. */
    SPILL
  }

  /** What netting may open by itself, in the order tried. A lane upstream could close a circle. */
  private enum Opening {
    WHERE_ROOM,
    ANY_LOT,
    ANY_LANE;

    boolean allows(Supply supply) {
      return supply.lane == Supply.NONE
          ? this != ANY_LANE
          : this == ANY_LANE && supply.inputs[0] > supply.item.id;
    }
  }

  Netting(Schedule schedule) {
    this.schedule = schedule;
    periods = schedule.graph.periods;
    lots = schedule.lots;
    marks = new Mark[lots.length];
    marked = new int[lots.length];
    required = new double[periods];
    int mostSupplies =
        Arrays.stream(schedule.graph.items).mapToInt(item -> item.supplies.length).max().orElse(0);
    planned = new double[mostSupplies][periods];
  }

  /** Marks a lot for the next {@link #settle}, unless it has a mark or may not be planned. */
  boolean mark(Supply supply, int period, Mark mark) {
    if (!supply.mayStart(period) || marks[supply.lot(period)] != null) {
      return false;
    }
    marks[supply.lot(period)] = mark;
    marked[markedCount++] = supply.lot(period);
    schedule.stale.set(supply.item.id);
    return true;
  }

  /** Plans all stale items, and says how many there were. */
  int settle(Fit limit) {
    fit = limit;
    BitSet stale = schedule.stale;
    int count = 0;
    for (int pass = 0; pass <= MOST_PASSES && !stale.isEmpty(); pass++) {
      for (int id = stale.nextSetBit(0); id >= 0; id = stale.nextSetBit(id + 1)) {
        Item item = schedule.graph.items[id];
        if (pass < MOST_PASSES) {
          findRequirements(item);
          findRoom(item);
          allot(item);
          release(item);
        }
        schedule.price(item);
        stale.clear(id);
        count++;
      }
    }
    forgetMarks();
    schedule.floor.settle();
    return count;
  }

  void forgetMarks() {
    while (markedCount > 0) {
      marks[marked[--markedCount]] = null;
    }
  }

  private void findRequirements(Item item) {
    int first = item.id * periods;
    double stock = 0;
    double waiting = 0;
    for (int period = 0; period < periods; period++) {
      stock += item.inflows[period] - schedule.needs[first + period] - item.demand[period];
      double target = item.leastStock[period];
      if (item.hasLeeway) {
        double leeway = schedule.leeway[first + period];
        waiting = leeway == Schedule.WAITS ? waiting + item.demand[period] : 0;
        boolean keepsSafety =
            leeway == 0
                && Double.isFinite(item.safetyCost[period])
                && Double.isFinite(item.holdingCost[period]);
        target = keepsSafety ? item.safetyStock[period] : target - waiting;
      }
      required[period] = target - stock > item.crumb ? target - stock : 0;
      stock += required[period];
    }
  }

  /** Notes each open lot's room, and sees to it that there is enough in time, if there can be. */
  private void findRoom(Item item) {
    Supply[] supplies = item.supplies;
    double spare = 0;
    int earliest = 0;
    for (int period = 0; period < periods; period++) {
      for (int place = 0; place < supplies.length; place++) {
        Supply supply = supplies[place];
        int start = period - supply.leadTime;
        planned[place][period] = isOpen(supply, start) ? room(supply, start) : 0;
        spare += planned[place][period];
      }
      spare -= required[period];
      if (spare < -item.crumb) {
        double lack = cover(item, earliest, period, -spare);
        required[period] -= Math.max(0, lack);
        if (lack > 0 && period + 1 < periods) {
          required[period + 1] += lack;
        }
        spare = Math.max(0, -lack);
      }
      if (Double.isInfinite(item.holdingCost[period])) {
        spare = 0;
        earliest = period + 1;
      }
    }
  }

  /** Finds more room in a run of periods, and returns what is still lacking; below 0 if ample. */
  private double cover(Item item, int earliest, int latest, double lack) {
    double left = lack;
    if (fit == Fit.SPILL) {
      left = openLots(item, earliest, latest, left, Opening.WHERE_ROOM);
      if (Double.isFinite(item.backlogCost[latest])) {
        return left;
      }
    }
    left = overload(item, earliest, latest, left);
    left = openLots(item, earliest, latest, left, Opening.ANY_LOT);
    return openLots(item, earliest, latest, left, Opening.ANY_LANE);
  }

  private double overload(Item item, int earliest, int latest, double lack) {
    double left = lack;
    for (int period = latest; period >= earliest && left > 0; period--) {
      for (int place = 0; place < item.supplies.length && left > 0; place++) {
        Supply supply = item.supplies[place];
        int start = period - supply.leadTime;
        if (isOpen(supply, start)) {
          double more = Math.min(left, supply.most[start] - planned[place][period]);
          planned[place][period] += more;
          left -= more;
        }
      }
    }
    return left;
  }

  /** Opens the latest lots of a kind, until they cover a lack. */
  private double openLots(Item item, int earliest, int latest, double lack, Opening kind) {
    boolean isForced = kind != Opening.WHERE_ROOM;
    double left = lack;
    for (int period = latest; period >= earliest && left > item.crumb; period--) {
      for (int place = 0; place < item.supplies.length && left > item.crumb; place++) {
        Supply supply = item.supplies[place];
        int start = period - supply.leadTime;
        if (kind.allows(supply)
            && supply.mayStart(start)
            && lots[supply.lot(start)] == 0
            && marks[supply.lot(start)] == null) {
          double room =
              Math.max(room(supply, start), isForced ? Math.min(left, supply.most[start]) : 0);
          if (room > 0) {
            mark(supply, start, Mark.OPEN);
            planned[place][period] = room;
            left -= room;
          }
        }
      }
    }
    return left;
  }

  /** Turns rooms into quantities, from the last period back. */
  private void allot(Item item) {
    double pending = 0;
    for (int period = periods - 1; period >= 0; period--) {
      pending += required[period];
      for (int place = 0; place < item.supplies.length; place++) {
        planned[place][period] = Math.min(pending, planned[place][period]);
        pending -= planned[place][period];
      }
    }
  }

  /** Rounds the quantities to allowed lots. What one lot has over is taken off the next. */
  private void release(Item item) {
    double surplus = 0;
    for (int period = 0; period < periods; period++) {
      for (int place = 0; place < item.supplies.length; place++) {
        Supply supply = item.supplies[place];
        int start = period - supply.leadTime;
        if (start >= 0 && supply.most[start] > 0) {
          double wanted = planned[place][period] - surplus;
          double lot = wanted > item.crumb ? supply.rules[start].roundUp(wanted) : 0;
          surplus = lot - wanted;
          if (Math.abs(lot - lots[supply.lot(start)]) > item.crumb) {
            schedule.setLot(supply, start, lot);
          }
        }
      }
    }
  }

  private boolean isOpen(Supply supply, int start) {
    if (start < 0) {
      return false;
    }
    Mark mark = marks[supply.lot(start)];
    return mark == null
        ? lots[supply.lot(start)] > 0 && supply.most[start] > 0
        : mark != Mark.CLOSED;
  }

  private double room(Supply supply, int start) {
    if (fit == Fit.UNLIMITED || marks[supply.lot(start)] == Mark.PUSHED) {
      return supply.most[start];
    }
    double room = schedule.floor.room(supply, start, fit == Fit.OVERTIME);
    return room >= supply.most[start] ? supply.most[start] : supply.rules[start].roundDown(room);
  }
}
