package io.forager.routing.internal.daily;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Puts one customer back on its best days, routes and quantities, by dynamic programming over the
 * day of a visit and the total received.
 *
 * <p>Where holding is cheaper than at the depot, each visit should leave all that fits, so a visit
 * has one quantity worth trying, and more only by overloading the truck to last until the next.
 * Where it is dearer, the same holds with the days in reverse and the total counted from the end. A
 * stage is a day in that order. This is exact while the penalty exceeds what holding can save.
 */
final class Reinsertion {
  private static final int LABELS_PER_STAGE = 24;

  /** What a unit of detour counts for on each day: 1, unless a step wants to favour some days. */
  final double[] detourWeights;

  private final DailyPlan plan;
  private final Needs needs;
  private final int days;
  private final Offers[] offers;

  /** The limits on the total after each stage. */
  private final double[] lows;

  private final double[] highs;
  private final double[] depotLimits;

  // A label is a visit at a stage, with the best way to it. Label 0 is the start.
  private final int[] stages;
  private final int[] parents;
  private final int[] choices;
  private final double[] totalsBefore;
  private final double[] totals;
  private final double[] costs;
  private int labels;
  private boolean reversed;
  private double reward;
  private double penalty;

  Reinsertion(DailyPlan plan) {
    this.plan = plan;
    needs = plan.needs;
    days = needs.days;
    offers = Stream.generate(() -> new Offers(needs.trucks)).limit(days).toArray(Offers[]::new);
    detourWeights = new double[days];
    Arrays.fill(detourWeights, 1);
    lows = new double[days];
    highs = new double[days];
    depotLimits = new double[days];
    int room = 1 + days * LABELS_PER_STAGE;
    stages = new int[room];
    parents = new int[room];
    choices = new int[room];
    totalsBefore = new double[room];
    totals = new double[room];
    costs = new double[room];
    stages[0] = -1;
  }

  /** Inserts a customer that is in no route, at this price for a unit of overload. */
  void insert(int customer, double overloadPenalty) {
    penalty = overloadPenalty;
    reversed = needs.extraHolding[customer] >= 0;
    reward = Math.abs(needs.extraHolding[customer]);
    setLimits(customer);
    labels = 1;
    int oldest = 0;
    for (int stage = 0; stage < days; stage++) {
      double low = stage == 0 ? 0 : lows[stage - 1];
      while (ceiling(oldest) < low) {
        oldest++;
      }
      if (highs[stage] > low) {
        offers[stage].collect(
            needs.geography,
            plan.routes[day(stage)],
            customer,
            highs[stage] - low,
            detourWeights[day(stage)]);
      } else {
        offers[stage].size = 0;
      }
      extend(oldest, stage, low);
    }
    int best = labels - 1;
    for (int label = best - 1; label >= oldest && ceiling(label) >= lows[days - 1]; label--) {
      best = costToReach(label, lows[days - 1]) <= costToReach(best, lows[days - 1]) ? label : best;
    }
    apply(customer, best);
  }

  private void setLimits(int customer) {
    double[] least = needs.least[customer];
    double[] most = needs.most[customer];
    if (needs.depotBinds) {
      double limit = Double.POSITIVE_INFINITY;
      for (int day = days - 1; day >= 0; day--) {
        limit = Math.min(limit, Math.min(most[day], least[day] + plan.depotSurplus[day]));
        depotLimits[day] = limit;
      }
      most = depotLimits;
    }
    double total = least[days - 1];
    for (int stage = 0; stage < days; stage++) {
      int eve = days - 2 - stage;
      lows[stage] = !reversed ? least[stage] : eve < 0 ? total : Math.max(0, total - most[eve]);
      highs[stage] = !reversed ? most[stage] : eve < 0 ? total : total - least[eve];
    }
  }

  /** Makes this stage's labels from all earlier ones that can last until it. */
  private void extend(int oldest, int stage, double low) {
    int first = labels;
    Offers offered = offers[stage];
    for (int label = oldest; label < first; label++) {
      double before = Math.max(totals[label], low);
      double cost = costToReach(label, low);
      for (int offer = 0; offer < offered.size; offer++) {
        double total = Math.min(highs[stage], before + offered.spares[offer]);
        int slot =
            admit(
                first,
                total,
                cost + offered.detours[offer] - reward * (days - stage) * (total - before));
        if (slot >= 0) {
          stages[slot] = stage;
          parents[slot] = label;
          choices[slot] = offer;
          totalsBefore[slot] = before;
        }
      }
    }
  }

  /** Makes a label unless one of its stage beats it, drops those it beats, and returns its slot. */
  private int admit(int first, double total, double cost) {
    for (int rival = labels - 1; rival >= first; rival--) {
      double lead = total - totals[rival];
      if (costs[rival] + (lead > 0 ? penalty * lead : 0) <= cost) {
        return -1;
      }
      if (cost - (lead < 0 ? penalty * lead : 0) <= costs[rival]) {
        labels--;
        stages[rival] = stages[labels];
        parents[rival] = parents[labels];
        choices[rival] = choices[labels];
        totalsBefore[rival] = totalsBefore[labels];
        totals[rival] = totals[labels];
        costs[rival] = costs[labels];
      }
    }
    if (labels - first == LABELS_PER_STAGE) {
      return -1;
    }
    totals[labels] = total;
    costs[labels] = cost;
    return labels++;
  }

  private double ceiling(int label) {
    return label == 0 ? 0 : highs[stages[label]];
  }

  /** A label's cost once its visit is overloaded enough to bring the total up to this. */
  private double costToReach(int label, double total) {
    double lack = total - totals[label];
    return lack > 0
        ? costs[label] + lack * (penalty - reward * (days - stages[label]))
        : costs[label];
  }

  private void apply(int customer, int last) {
    double total = Math.max(totals[last], lows[days - 1]);
    for (int label = last; label != 0; label = parents[label]) {
      int day = day(stages[label]);
      Offers offered = offers[stages[label]];
      plan.link(
          customer,
          plan.routes[day][offered.trucks[choices[label]]],
          offered.places[choices[label]]);
      plan.setQuantity(customer, day, total - totalsBefore[label]);
      total = totalsBefore[label];
    }
    plan.bookSurplus(customer, -1);
  }

  private int day(int stage) {
    return reversed ? days - 1 - stage : stage;
  }
}
