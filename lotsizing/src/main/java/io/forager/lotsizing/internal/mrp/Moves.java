package io.forager.lotsizing.internal.mrp;

import java.util.Arrays;
import java.util.Collections;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Proposes changes to a schedule, as marks for its netting. A change to a parent may be followed by
 * its components, so that lots which feed each other move together. Not thread-safe.
 */
final class Moves {
  private static final Kind[] KINDS =
      Arrays.stream(Kind.values())
          .flatMap(kind -> Collections.nCopies(kind.weight, kind).stream())
          .toArray(Kind[]::new);

  /** The chances that a component follows, of which each move draws one. */
  private static final double[] FOLLOWING = {0, 0.7, 1, 1};

  /** The chance that a lot takes the room it needs, and leaves others to give way. */
  private static final double PUSHING = 0.5;

  /** The chance that a move starts where a rule is broken, if one is. */
  private static final double MENDING = 0.3;

  /** The chance that a lot goes two periods away, and not one. */
  private static final double LEAPING = 0.2;

  /** So many draws find a lot, unless there are hardly any. */
  private static final int DRAWS = 12;

  private static final int NOWHERE = Integer.MIN_VALUE;

  private final Schedule schedule;
  private final SupplyGraph graph;
  private final Netting netting;
  private final RandomGenerator random;
  private double following;
  private Netting.Mark opening = Netting.Mark.OPEN;

  /** The kinds of move, with how often each is tried. */
  private enum Kind {
    DROP(4),
    ADD(4),
    SHIFT(6),
    /** One lot becomes two, before and after it. */
    SPLIT(1),
    /** A lot and the next become one, between them. */
    MERGE(1),
    /** A lot and the next both shift the same way. */
    SHIFT_TWO(1),
    /** A lot takes what it needs, or gives up what does not fit. */
    REFIT(2),
    /** To another resource or lane. */
    SWITCH(3),
    LEEWAY(2),
    CARRY(2);

    private final int weight;

    Kind(int weight) {
      this.weight = weight;
    }
  }

  Moves(Schedule schedule, Netting netting, RandomGenerator random) {
    this.schedule = schedule;
    this.netting = netting;
    this.random = random;
    graph = schedule.graph;
  }

  /** Draws a move, and says whether it is a valid one. */
  boolean propose() {
    following = FOLLOWING[random.nextInt(FOLLOWING.length)];
    opening = random.nextDouble() < PUSHING ? Netting.Mark.PUSHED : Netting.Mark.OPEN;
    int lot = !schedule.score.fits() && random.nextDouble() < MENDING ? drawStrainedLot() : NOWHERE;
    Supply supply =
        graph
            .supplies[lot == NOWHERE ? random.nextInt(graph.supplies.length) : lot / graph.periods];
    int period = lot == NOWHERE ? random.nextInt(graph.periods) : lot - supply.lot(0);
    Kind kind = KINDS[random.nextInt(KINDS.length)];
    return switch (kind) {
      case ADD -> !hasLot(supply, period) && change(supply, NOWHERE, period);
      case LEEWAY -> supply.item.hasLeeway && changeLeeway(supply.item, period);
      default -> changeLot(kind, supply, hasLot(supply, period) ? period : drawPeriod(supply));
    };
  }

  /**
   * Where the move has overloaded a resource or freed some of its time, lets another product there
   * give way or move in. Says whether it found one.
   */
  boolean proposeReply() {
    int bucket = schedule.floor.drawStrained(random);
    Supply rival = bucket == Supply.NONE ? null : drawUser(bucket);
    if (rival == null) {
      return false;
    }
    int period = schedule.floor.periodOf(bucket);
    opening = Netting.Mark.OPEN;
    if (schedule.floor.isOverloaded(bucket) && random.nextBoolean()) {
      return change(rival, period, random.nextBoolean() ? near(period) : NOWHERE)
          || refit(rival, period);
    }
    return refit(rival, period);
  }

  private boolean changeLot(Kind kind, Supply supply, int period) {
    if (period == NOWHERE) {
      return false;
    }
    return switch (kind) {
      case DROP -> change(supply, period, NOWHERE);
      case SHIFT -> shift(supply, period, near(period));
      case SPLIT -> shift(supply, period, period - 1) && change(supply, NOWHERE, period + 1);
      case MERGE ->
          shift(supply, period, period + 1) && change(supply, nextLot(supply, period), NOWHERE);
      case SHIFT_TWO -> {
        int step = random.nextBoolean() ? 1 : -1;
        int next = nextLot(supply, period);
        yield next != NOWHERE
            && shift(supply, period, period + step)
            && shift(supply, next, next + step);
      }
      case SWITCH -> switchSupply(supply, period);
      case CARRY -> carryInto(supply, period);
      default -> refit(supply, period);
    };
  }

  private boolean shift(Supply supply, int from, int to) {
    return supply.mayStart(to) && !hasLot(supply, to) && change(supply, from, to);
  }

  private boolean refit(Supply supply, int period) {
    return netting.mark(supply, period, opening);
  }

  /** Closes a lot, opens one, or both, and lets the components follow. */
  private boolean change(Supply supply, int closed, int opened) {
    boolean closes = closed != NOWHERE && netting.mark(supply, closed, Netting.Mark.CLOSED);
    boolean opens = opened != NOWHERE && netting.mark(supply, opened, opening);
    if (closes && opening == Netting.Mark.PUSHED && (!opens || opened > closed)) {
      netting.mark(supply, previousLot(supply, closed), opening);
    }
    for (int input = 0; input < supply.inputs.length && (closes || opens); input++) {
      if (random.nextDouble() < following) {
        follow(
            graph.items[supply.inputs[input]], closes ? closed : NOWHERE, opens ? opened : NOWHERE);
      }
    }
    return closes || opens;
  }

  /** Does the same with a component's lots that are ready in these periods. */
  private void follow(Item component, int closed, int opened) {
    for (Supply supply : component.supplies) {
      int lead = supply.leadTime;
      if (closed == NOWHERE
          ? previousLot(supply, opened - lead) != NOWHERE
          : hasLot(supply, closed - lead)) {
        change(
            supply,
            closed == NOWHERE ? NOWHERE : closed - lead,
            opened == NOWHERE ? NOWHERE : opened - lead);
        return;
      }
    }
  }

  private boolean switchSupply(Supply supply, int period) {
    Supply other = supply.item.supplies[random.nextInt(supply.item.supplies.length)];
    int start = period + supply.leadTime - other.leadTime;
    if (other.id == supply.id || !change(other, NOWHERE, start)) {
      return false;
    }
    following = 0;
    return change(supply, period, NOWHERE);
  }

  /** Gives a lot the set-up of the period before, and often a lot there too. */
  private boolean carryInto(Supply supply, int period) {
    if (!graph.instance.carriesOver() || !supply.isMade || period == 0) {
      return false;
    }
    schedule.floor.carry(schedule.floor.bucket(supply, period), supply.id);
    if (!hasLot(supply, period - 1) && random.nextBoolean()) {
      change(supply, random.nextBoolean() ? previousLot(supply, period) : NOWHERE, period - 1);
    }
    refit(supply, period);
    return true;
  }

  private boolean changeLeeway(Item item, int period) {
    int kind =
        random.nextInt(
            Double.isFinite(item.backlogCost[period]) ? Schedule.WAITS + 1 : Schedule.WAITS);
    if (kind == schedule.leeway[item.id * graph.periods + period]) {
      return false;
    }
    schedule.setLeeway(item, period, kind);
    // Waiting saves little unless the lot that served the period moves on too.
    Supply supply = item.supplies[random.nextInt(item.supplies.length)];
    int start = period - supply.leadTime;
    if (kind > 0 && hasLot(supply, start) && random.nextBoolean()) {
      change(supply, start, random.nextBoolean() ? start + 1 : NOWHERE);
    }
    return true;
  }

  /** A lot in an overloaded bucket, or one that draws on an item that is short. */
  private int drawStrainedLot() {
    int part = schedule.score.drawBroken(random);
    if (part < graph.items.length) {
      Supply[] drawers = graph.drawers[part];
      Supply[] choice =
          drawers.length > 0 && random.nextBoolean() ? drawers : graph.items[part].supplies;
      // Shortages come early, before new lots can be ready.
      int period = random.nextInt(1 + random.nextInt(graph.periods));
      return choice.length == 0 ? NOWHERE : choice[random.nextInt(choice.length)].lot(period);
    }
    int bucket = part - graph.items.length;
    Supply user = bucket < schedule.floor.buckets() ? drawUser(bucket) : null;
    return user == null ? NOWHERE : user.lot(schedule.floor.periodOf(bucket));
  }

  private @Nullable Supply drawUser(int bucket) {
    Supply[] users = graph.users[schedule.floor.resourceOf(bucket)];
    for (int draw = 0; draw < DRAWS && users.length > 0; draw++) {
      Supply user = users[random.nextInt(users.length)];
      if (hasLot(user, schedule.floor.periodOf(bucket))) {
        return user;
      }
    }
    return null;
  }

  private int drawPeriod(Supply supply) {
    for (int draw = 0; draw < DRAWS; draw++) {
      int period = random.nextInt(graph.periods);
      if (hasLot(supply, period)) {
        return period;
      }
    }
    return NOWHERE;
  }

  private int near(int period) {
    int distance = random.nextDouble() < LEAPING ? 2 : 1;
    return random.nextBoolean() ? period + distance : period - distance;
  }

  private int previousLot(Supply supply, int before) {
    for (int period = before - 1; period >= 0; period--) {
      if (hasLot(supply, period)) {
        return period;
      }
    }
    return NOWHERE;
  }

  private int nextLot(Supply supply, int after) {
    for (int period = after + 1; period < graph.periods; period++) {
      if (hasLot(supply, period)) {
        return period;
      }
    }
    return NOWHERE;
  }

  private boolean hasLot(Supply supply, int period) {
    return supply.mayStart(period) && schedule.lots[supply.lot(period)] > 0;
  }
}
