package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TimedInstance;
import java.util.List;
import java.util.random.RandomGenerator;

/** Finds the best gap for a visit in any duty: within a trip, or with a new reload beside it. */
abstract class GapSearch {
  /** One gap in this many is overlooked, so that repeated tries differ. */
  private static final int BLINK = 61;

  final Roster roster;
  final TimedInstance instance;
  final RandomGenerator random;

  // What was chosen.
  double bestScore;
  private int bestDuty;
  private int bestPlace;
  private Reload bestReload = Reload.NONE;

  private final Call reload;

  /** Counted, not drawn, so that a step makes the same draws when far routes have changed. */
  private long glances;

  private int customer;
  private double leastQuantity;
  private double leastRest;

  private enum Reload {
    NONE,
    BEFORE,
    AFTER
  }

  GapSearch(Roster roster, RandomGenerator random) {
    this.roster = roster;
    this.random = random;
    instance = roster.instance;
    reload = Call.reload(instance.rules().reloadTime());
  }

  /**
   * Scores a gap; lower is better, and infinity rules it out. A score under {@link #bestScore}
   * wins, so that is when to remember the visit's details.
   */
  abstract double score(double detour, double arrival, double leaveBy, double spare);

  /**
   * Scores the gaps in which service could start between two times.
   *
   * @param rest the least that a score adds to its detour
   */
  final boolean scan(int site, double from, double to, double quantity, double rest) {
    customer = site;
    leastQuantity = quantity;
    leastRest = rest;
    bestScore = Double.POSITIVE_INFINITY;
    double[] in = instance.network().inbound()[site];
    double[] out = instance.network().distances()[site];
    int offset = random.nextInt(Math.max(1, roster.duties.length));
    for (int turn = 0; turn < roster.duties.length; turn++) {
      int index = turn + offset;
      Duty duty =
          roster.duties[index < roster.duties.length ? index : index - roster.duties.length];
      if (duty.departures[0] > to
          || duty.latest[duty.lastPlace] < from
          || roster.retired[duty.truck]) {
        continue;
      }
      double entry =
          roster.deliveries[duty.truck] > 0 ? 0 : instance.trucks().get(duty.truck).fixedCost();
      for (int place = 0; place < duty.lastPlace && duty.departures[place] <= to; place++) {
        // A way through the depot is taken to be no shorter; where it is, a gap is only overlooked.
        double least =
            entry + in[duty.sites[place]] + out[duty.sites[place + 1]] - duty.legs[place] + rest;
        if (least < bestScore && duty.latest[place + 1] >= from) {
          tryGap(duty, place, entry);
        }
      }
    }
    return bestScore < Double.POSITIVE_INFINITY;
  }

  /** Puts a call into the gap that the last scan chose. */
  final void insert(Call call) {
    Duty duty = roster.duties[bestDuty];
    List<Call> calls = roster.edit(duty);
    calls.add(bestPlace + 1, call);
    if (bestReload != Reload.NONE) {
      calls.add(bestPlace + (bestReload == Reload.BEFORE ? 1 : 2), reload);
    }
    roster.retime(duty);
  }

  private void tryGap(Duty duty, int place, double entry) {
    double[][] distances = instance.network().distances();
    double[] in = instance.network().inbound()[customer];
    double[] out = distances[customer];
    int before = duty.sites[place];
    int after = duty.sites[place + 1];
    double base = entry - duty.legs[place];
    double[][] times = instance.times();
    double arrival = duty.departures[place] + instance.inboundTimes()[customer][before];
    double leaveBy = duty.latest[place + 1] - times[customer][after];
    if (arrival > leaveBy) {
      return;
    }
    consider(
        duty,
        place,
        Reload.NONE,
        base + in[before] + out[after],
        arrival,
        leaveBy,
        duty.loads[place] - duty.ahead[place + 1]);
    if (after != Network.DEPOT) {
      double home = times[customer][Network.DEPOT] + reload.service() + times[Network.DEPOT][after];
      consider(
          duty,
          place,
          Reload.AFTER,
          base + in[before] + out[Network.DEPOT] + distances[Network.DEPOT][after],
          arrival,
          duty.latest[place + 1] - home,
          duty.loads[place]);
    }
    if (duty.loads[place] < duty.capacity) {
      double fetch =
          instance.inboundTimes()[Network.DEPOT][before]
              + reload.service()
              + times[Network.DEPOT][customer];
      consider(
          duty,
          place,
          Reload.BEFORE,
          base
              + instance.network().inbound()[Network.DEPOT][before]
              + in[Network.DEPOT]
              + out[after],
          duty.departures[place] + fetch,
          leaveBy,
          duty.capacity - duty.ahead[place + 1]);
    }
  }

  private void consider(
      Duty duty,
      int place,
      Reload with,
      double detour,
      double arrival,
      double leaveBy,
      double spare) {
    if (spare >= leastQuantity
        && arrival <= leaveBy
        && detour + leastRest < bestScore
        && (bestScore == Double.POSITIVE_INFINITY || ++glances % BLINK != 0)) {
      double score = score(detour, arrival, leaveBy, spare);
      if (score < bestScore) {
        bestScore = score;
        bestDuty = duty.index;
        bestPlace = place;
        bestReload = with;
      }
    }
  }
}
