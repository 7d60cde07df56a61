package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Changes to single visits that pay no heed to the quantities: the {@link Allocation} re-fits those
 * afterwards. Visits are taken out and put back on any day, left out, or added.
 */
final class VisitMoves {
  /** A change takes out up to so many strings of so many visits, and invites up to so many more. */
  private static final int LONGEST_STRING = 4;

  private static final int MOST_STRINGS = 3;
  private static final int MOST_INVITED = 4;

  /** The share of visits taken out that stay out, so that the tank's others must do. */
  private static final double DROPPED_SHARE = 0.12;

  /** The share of the loadings within a string that are taken out with it. */
  private static final double UNLOADED_SHARE = 0.5;

  /** The share of visits that may come as late as if the one before them filled the tank. */
  private static final double BOLD_SHARE = 0.4;

  /** A visit moves in time by at most the plan's span, and at least this share of it. */
  private static final double LEAST_REACH = 0.04;

  /** In typical legs: the most that a gap is charged for having no load to spare. */
  private static final double MOST_SCARCITY = 4;

  /** The guess at a unit's worth is off by a factor between these. */
  private static final double LOW_WORTH_GUESS = 0.6;

  private static final double HIGH_WORTH_GUESS = 1.5;

  private final TimedPlan plan;
  private final Scales scales;
  private final Gaps gaps;
  private final Allocation allocation;
  private final RandomGenerator random;
  private final Revisit revisit;
  private final Deliveries nearby;
  private final double span;
  private final List<Loose> loose = new ArrayList<>();

  /** A visit that has been taken out. */
  private record Loose(int customer, double time) {}

  VisitMoves(
      TimedPlan plan, Scales scales, Gaps gaps, Allocation allocation, RandomGenerator random) {
    this.plan = plan;
    this.scales = scales;
    this.gaps = gaps;
    this.allocation = allocation;
    this.random = random;
    revisit = new Revisit(plan, scales);
    nearby = new Deliveries(plan);
    span = plan.instance.rules().horizon() - plan.instance.rules().start();
  }

  /** Takes out strings of visits near a stop, in space and in time, and puts most of them back. */
  void reinsertAround(Duty duty, int place, double reward) {
    loose.clear();
    int seed = duty.sites[place];
    double time = duty.lateTime(place);
    double reach = drawReach();
    takeOut(Segment.around(duty, place, LONGEST_STRING, random));
    for (int strings = random.nextInt(MOST_STRINGS); strings > 0; strings--) {
      takeOutNear(random.nextBoolean() ? seed : neighbourOf(seed), time + drawShift(reach));
    }
    while (!loose.isEmpty() && plan.isDrivable()) {
      Loose visit = loose.remove(random.nextInt(loose.size()));
      if (random.nextDouble() >= DROPPED_SHARE) {
        insert(visit.customer(), visit.time(), reach, reward, false);
      }
    }
    invite(reward);
  }

  /** Gives a customer one more visit, whether or not that pays by itself. */
  void add(int customer, double reward) {
    double time = plan.instance.rules().start() + random.nextDouble() * span;
    insert(customer, time, drawReach(), reward, true);
    invite(reward);
  }

  /** Adds neighbours of the changed duties' stops where that pays. */
  private void invite(double reward) {
    int tries = random.nextInt(MOST_INVITED + 1);
    for (; tries > 0 && plan.isDrivable() && !plan.changed().isEmpty(); tries--) {
      Duty duty = plan.changed().get(random.nextInt(plan.changed().size()));
      int place = 1 + random.nextInt(duty.lastPlace);
      if (duty.calls.get(place).isFree()) {
        int guest = neighbourOf(duty.sites[place]);
        insert(guest, duty.lateTime(place), LEAST_REACH * span, reward, false);
      }
    }
  }

  /** Takes out a string around the customer's visit that is nearest to a time. */
  private void takeOutNear(int customer, double time) {
    nearby.clear();
    nearby.add(customer);
    int entry = 0;
    while (entry + 1 < nearby.size() && nearby.time(entry) + nearby.time(entry + 1) < 2 * time) {
      entry++;
    }
    if (entry < nearby.size()) {
      takeOut(Segment.around(nearby.duty(entry), nearby.place(entry), LONGEST_STRING, random));
    }
  }

  private void takeOut(Segment string) {
    Duty duty = string.duty();
    for (int place = string.from(); place < string.to(); place++) {
      if (duty.calls.get(place).isFree()) {
        loose.add(new Loose(duty.sites[place], duty.lateTime(place)));
        allocation.disturb(duty.sites[place]);
      }
    }
    List<Call> calls = plan.edit(duty);
    for (int place = string.to() - 1; place >= string.from(); place--) {
      Call call = calls.get(place);
      if (call.isFree() || (call.isLoading() && random.nextDouble() < UNLOADED_SHARE)) {
        calls.remove(place);
      }
    }
    duty.dropEmptyTrips();
    allocation.hurry(duty);
  }

  /** Inserts a visit within reach of a time, if the tank needs it, it pays, or it is forced. */
  private void insert(int customer, double time, double reach, double reward, boolean forced) {
    if (!plan.instance.site(customer).isCustomer()) {
      return;
    }
    revisit.survey(customer);
    Steps steps = plan.instance.rules().steps();
    double deadline = revisit.deadline(random.nextDouble() < BOLD_SHARE);
    double to = Math.min(steps.timeDown(time + reach), deadline);
    double from = steps.timeUp(Math.min(time, to) - reach);
    double worth = reward * random.nextDouble(LOW_WORTH_GUESS, HIGH_WORTH_GUESS);
    double scarcity = MOST_SCARCITY * scales.typicalLeg() * random.nextDouble();
    Gap gap = gaps.find(revisit.on(new Revisit.Terms(from, to, worth, scarcity)));
    if (gap != null && (forced || revisit.isNeeded() || gap.rating < 0)) {
      Duty duty = gap.duty;
      gaps.insert(revisit.call(gap));
      allocation.hurry(duty);
    }
  }

  /** Near ones are drawn far more often, but any listed one can be. */
  private int neighbourOf(int site) {
    int[] near = scales.neighbours().of(site);
    double draw = random.nextDouble();
    return near.length == 0 ? site : near[(int) (near.length * draw * draw * draw)];
  }

  /** Even on a logarithmic scale. */
  private double drawReach() {
    return span * StrictMath.pow(LEAST_REACH, random.nextDouble());
  }

  /** Either way, and the smaller the more likely. */
  private double drawShift(double reach) {
    double later = random.nextDouble();
    double earlier = random.nextDouble();
    return reach * (later - earlier);
  }
}
