package io.forager.routing.internal.timed;

import java.util.random.RandomGenerator;

/**
 * 2-opt*: two trucks exchange all that they do after some point. At the depot that costs nothing.
 */
final class TailExchange {
  private final TimedPlan plan;
  private final RandomGenerator random;
  private final double noise;

  TailExchange(TimedPlan plan, double noise, RandomGenerator random) {
    this.plan = plan;
    this.noise = noise;
    this.random = random;
  }

  /** Cuts a random duty at a random place, and another where that costs about the least. */
  void exchange() {
    Duty duty = plan.duties[random.nextInt(plan.duties.length)];
    int cut = random.nextInt(duty.end());
    Duty partner = duty;
    int partnerCut = 0;
    double cheapest = Double.POSITIVE_INFINITY;
    double due = due(duty, cut + 1);
    for (Duty other : plan.duties) {
      for (int place = 0;
          other != duty && place < other.end() && leaves(other, place) <= due;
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
    Segment tail = new Segment(duty, cut + 1, duty.end());
    Segment otherTail = new Segment(partner, partnerCut + 1, partner.end());
    if (partner != duty && !tail.hasPin() && !otherTail.hasPin()) {
      tail.swapWith(otherTail, plan);
      duty.dropEmptyTrips();
      partner.dropEmptyTrips();
      plan.retime(duty);
      plan.retime(partner);
    }
  }

  private boolean canGoOn(Duty head, int cut, Duty rest, int restCut) {
    return !plan.retired[head.truck]
        && head.loads.after(cut) >= rest.loads.neededAfter(restCut)
        && leaves(head, cut) + plan.instance.times()[head.sites[cut]][rest.sites[restCut + 1]]
            <= due(rest, restCut + 1);
  }

  private double joining(Duty head, int cut, Duty rest, int restCut) {
    double leg = plan.instance.geography().distances()[head.sites[cut]][rest.sites[restCut + 1]];
    return head.perDistance * (leg - head.legs[cut]);
  }

  /** Two drivers' working clocks differ, so these are times of day. */
  private static double leaves(Duty duty, int place) {
    return duty.breaks.firstTimeAt(duty.departures[place]);
  }

  private static double due(Duty duty, int place) {
    return duty.breaks.lastTimeAt(duty.latest[place]);
  }
}
