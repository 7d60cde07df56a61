package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Where a truck's shifts overlap, or leave no time for a reload between them, the moment at which
 * it passes from one to the next is part of the plan. Each duty is then still timed on its own.
 */
final class Handovers {
  private final Roster roster;
  private final double reloadTime;

  /** The duties that share time with the one before them. */
  private final Duty[] contested;

  Handovers(Roster roster) {
    this.roster = roster;
    reloadTime = roster.instance.rules().reloadTime();
    contested = Arrays.stream(roster.duties).filter(this::isContested).toArray(Duty[]::new);
  }

  /** When the truck can leave full after a duty. */
  double readyAfter(Duty duty) {
    return duty.earliest[duty.lastPlace] + (duty.isIdle() ? 0 : reloadTime);
  }

  /** Sets every handover to suit the stops, with the time to spare going to the earlier shift. */
  void arrange() {
    Arrays.stream(contested).forEach(this::advance);
    Arrays.stream(contested).forEach(this::postpone);
  }

  /** Gives the time to spare to either side, at one handover and at those of the changed duties. */
  void stir(RandomGenerator random) {
    if (contested.length == 0) {
      return;
    }
    int changed = roster.changed().size();
    for (int index = 0; index < changed; index++) {
      int place = roster.changed().get(index).index;
      for (int next = place; next <= place + 1 && next < roster.duties.length; next++) {
        if (isContested(roster.duties[next])) {
          move(roster.duties[next], random);
        }
      }
    }
    move(contested[random.nextInt(contested.length)], random);
  }

  private boolean isContested(Duty duty) {
    if (duty.index == 0 || before(duty).truck != duty.truck) {
      return false;
    }
    // A truck that is late may miss a short shift altogether.
    double lateReturn = roster.instance.firstHome(roster.instance.trucks().get(duty.truck));
    return Math.max(before(duty).shiftEnd, lateReturn) + reloadTime > duty.shiftStart;
  }

  private void move(Duty duty, RandomGenerator random) {
    if (random.nextBoolean()) {
      advance(duty);
    } else {
      postpone(duty);
    }
  }

  private void advance(Duty duty) {
    handOver(duty, Math.max(duty.shiftStart, readyAfter(before(duty))));
  }

  private void postpone(Duty duty) {
    double lastDeparture = duty.latest[1] - roster.instance.times()[Network.DEPOT][duty.sites[1]];
    double time = Math.min(before(duty).shiftEnd + reloadTime, lastDeparture);
    if (time > duty.departures[0]) {
      handOver(duty, time);
    }
  }

  private void handOver(Duty duty, double time) {
    Duty earlier = before(duty);
    roster
        .edit(earlier)
        .set(earlier.end(), Call.homecoming(Math.min(earlier.shiftEnd, time - reloadTime)));
    roster.edit(duty).set(0, Call.departure(Network.DEPOT, time));
    roster.retime(earlier);
    roster.retime(duty);
  }

  private Duty before(Duty duty) {
    return roster.duties[duty.index - 1];
  }
}
