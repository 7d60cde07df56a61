package io.forager.routing.internal.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * 2-opt*: two trucks exchange all that they do after some point. At the depot that costs nothing.
 */
final class TailExchange {
  private final Roster roster;
  private final RandomGenerator random;
  private final double noise;
  private final List<Call> tail = new ArrayList<>();

  TailExchange(Roster roster, double noise, RandomGenerator random) {
    this.roster = roster;
    this.noise = noise;
    this.random = random;
  }

  /** Cuts a random duty at a random place, and another where that costs about the least. */
  void exchange() {
    Duty duty = roster.duties[random.nextInt(roster.duties.length)];
    int cut = random.nextInt(duty.end());
    Duty partner = duty;
    int partnerCut = 0;
    double cheapest = Double.POSITIVE_INFINITY;
    for (Duty other : roster.duties) {
      for (int place = 0;
          other != duty && place < other.end() && other.departures[place] <= duty.latest[cut + 1];
          place++) {
        if (canGoOn(duty, cut, other, place) && canGoOn(other, place, duty, cut)) {
          double change =
              joining(duty, cut, other, place)
                  + joining(other, place, duty, cut)
                  + noise * random.nextDouble();
          if (change < cheapest) {
            cheapest = change;
            partner = other;
            partnerCut = place;
          }
        }
      }
    }
    if (partner != duty && isFree(duty, cut) && isFree(partner, partnerCut)) {
      swap(duty, cut, partner, partnerCut);
    }
  }

  private boolean canGoOn(Duty head, int cut, Duty rest, int restCut) {
    return !roster.retired[head.truck]
        && head.loads[cut] >= rest.ahead[restCut + 1]
        && head.departures[cut] <= rest.latest[restCut + 1]
        && head.departures[cut] + roster.instance.times()[head.sites[cut]][rest.sites[restCut + 1]]
            <= rest.latest[restCut + 1];
  }

  private double joining(Duty head, int cut, Duty rest, int restCut) {
    return roster.instance.network().distances()[head.sites[cut]][rest.sites[restCut + 1]]
        - head.legs[cut];
  }

  private static boolean isFree(Duty duty, int cut) {
    for (int place = cut + 1; place < duty.end(); place++) {
      if (duty.calls.get(place).pinned()) {
        return false;
      }
    }
    return true;
  }

  private void swap(Duty duty, int cut, Duty partner, int partnerCut) {
    List<Call> own = roster.edit(duty).subList(cut + 1, duty.end());
    List<Call> others = roster.edit(partner).subList(partnerCut + 1, partner.end());
    tail.clear();
    tail.addAll(own);
    own.clear();
    own.addAll(others);
    others.clear();
    others.addAll(tail);
    duty.dropEmptyTrips();
    partner.dropEmptyTrips();
    roster.retime(duty);
    roster.retime(partner);
  }
}
