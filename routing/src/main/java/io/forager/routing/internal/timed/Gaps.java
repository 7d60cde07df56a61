package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Shift;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.TimedInstance;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Finds the best gap for a visit in any duty: within a load, or with a new loading beside it. */
final class Gaps {
  /** One gap in this many is overlooked, so that repeated tries differ. */
  private static final int BLINK = 61;

  private final TimedPlan plan;
  private final TimedInstance instance;
  private final Tariff tariff;
  private final RandomGenerator random;
  private final double[][] distances;
  private final double[][] times;

  /** By truck: the sources that it may enter. */
  private final int[][] sources;

  private Gap best;
  private Gap trial;

  /** Counted, not drawn, so that a step makes the same draws when far routes have changed. */
  private long glances;

  /** A visit in search of a gap. */
  interface Wanted {
    int customer();

    /** The first time at which its service may start. */
    double from();

    /** The last such time. */
    double to();

    /** A gap with less spare load is not rated. */
    double leastLoad();

    /** The least that a rating adds to its gap's detour. */
    double leastExtra();

    /** Rates a gap; lower is better, and infinity rules it out. */
    double rate(Gap gap);

    /** Whether to leave out the gaps beside the customer's own stops. */
    default boolean standsApart() {
      return false;
    }

    /** Whether the other stops of a duty may come before their present quantities fit. */
    default boolean hurriesOthers() {
      return false;
    }
  }

  /** A search in a plan that has at least one duty. */
  Gaps(TimedPlan plan, RandomGenerator random) {
    this.plan = plan;
    this.random = random;
    instance = plan.instance;
    tariff = new Tariff(instance);
    distances = instance.geography().distances();
    times = instance.times();
    int[] all = instance.sitesOf(Site.Kind.SOURCE).toArray();
    sources = new int[instance.trucks().size()][];
    Arrays.setAll(
        sources,
        truck -> Arrays.stream(all).filter(site -> instance.site(site).admits(truck)).toArray());
    best = new Gap(plan.duties[0], plan.changes);
    trial = new Gap(plan.duties[0], plan.changes);
  }

  /** The sources that a truck may enter. */
  int[] sourcesOf(int truck) {
    return sources[truck];
  }

  /** The best gap, valid until the next search; null if there is none. */
  @Nullable Gap find(Wanted wanted) {
    Site site = instance.site(wanted.customer());
    double from = wanted.from();
    double to = wanted.to();
    best.rating = Double.POSITIVE_INFINITY;
    int offset = random.nextInt(plan.duties.length);
    for (int turn = offset; turn < offset + plan.duties.length; turn++) {
      Duty duty = plan.duties[turn < plan.duties.length ? turn : turn - plan.duties.length];
      Shift shift = duty.slot.shift();
      if (shift.from() <= to
          && shift.to() >= from
          && !plan.retired[duty.truck]
          && site.admits(duty.truck)) {
        tryDuty(wanted, duty);
      }
    }
    return best.rating < Double.POSITIVE_INFINITY ? best : null;
  }

  /** Puts a call into the gap last found, and says whether it stands beside one of its own site. */
  boolean insert(Call call) {
    boolean repeats = isBesideOwn(call.site(), best);
    List<Call> calls = plan.edit(best.duty);
    calls.add(best.place + 1, call);
    if (best.loading != Gap.Loading.NONE) {
      int place = best.place + (best.loading == Gap.Loading.BEFORE ? 1 : 2);
      calls.add(place, Call.loading(instance, best.source));
    }
    plan.retime(best.duty);
    return repeats;
  }

  private void tryDuty(Wanted wanted, Duty duty) {
    int customer = wanted.customer();
    double[] in = instance.geography().inbound()[customer];
    double[] out = distances[customer];
    double[] departures = wanted.hurriesOthers() ? duty.soonest : duty.departures;
    double from = duty.breaks.worked(wanted.from());
    double to = duty.breaks.worked(wanted.to());
    double entry = plan.entryCost(duty.truck) + tariff.perStop(customer);
    double extra = entry + leastExtra(wanted, duty);
    for (int place = 0; place < duty.lastPlace && departures[place] <= to; place++) {
      // A way through a source is taken to be no shorter; where it is, a gap is only overlooked.
      double longer = in[duty.sites[place]] + out[duty.sites[place + 1]] - duty.legs[place];
      if (duty.perDistance * longer + extra < best.rating
          && duty.latest[place + 1] >= from
          && tryGap(wanted, duty, place, Gap.Loading.NONE, Geography.DEPOT)) {
        tryLoadings(wanted, duty, place);
      }
    }
  }

  private void tryLoadings(Wanted wanted, Duty duty, int place) {
    boolean filledNext =
        place + 1 == duty.lastPlace
            ? instance.depotLoads()
            : duty.calls.get(place + 1).isLoading();
    for (int source : sources[duty.truck]) {
      if (!filledNext) {
        tryGap(wanted, duty, place, Gap.Loading.AFTER, source);
      }
      if (!duty.loads.isFull(place)) {
        tryGap(wanted, duty, place, Gap.Loading.BEFORE, source);
      }
    }
  }

  /** Rates a gap and keeps it if it is the best so far; false if there is no time for it. */
  private boolean tryGap(Wanted wanted, Duty duty, int place, Gap.Loading loading, int source) {
    Gap gap = trial;
    gap.duty = duty;
    gap.place = place;
    gap.loading = loading;
    gap.source = source;
    if (!measure(wanted, gap)) {
      return false;
    }
    if (gap.spare < wanted.leastLoad()
        || gap.detour + leastExtra(wanted, duty) >= best.rating
        || (wanted.standsApart() && isBesideOwn(wanted.customer(), gap))
        || (best.rating < Double.POSITIVE_INFINITY && ++glances % BLINK == 0)) {
      return true;
    }
    gap.rating = wanted.rate(gap);
    if (gap.rating < best.rating) {
      trial = best;
      best = gap;
    }
    return true;
  }

  /** Works out a gap's times, load and detour; false if there is no time for it. */
  private boolean measure(Wanted wanted, Gap gap) {
    Duty duty = gap.duty;
    int place = gap.place;
    int customer = wanted.customer();
    int before = duty.sites[place];
    int after = duty.sites[place + 1];
    boolean loadsBefore = gap.loading == Gap.Loading.BEFORE;
    boolean loadsAfter = gap.loading == Gap.Loading.AFTER;
    double loading = loadsBefore || loadsAfter ? instance.site(gap.source).loadingTime() : 0;
    double driveIn = way(instance.inboundTimes(), customer, loadsBefore, gap.source, before);
    double driveOut = way(times, customer, loadsAfter, gap.source, after);
    double lead = driveIn + (loadsBefore ? loading : 0);
    double trail = driveOut + (loadsAfter ? loading : 0);
    boolean hurries = wanted.hurriesOthers();
    gap.arrival = (hurries ? duty.soonest : duty.departures)[place] + lead;
    gap.leaveBy = duty.latest[place + 1] - trail;
    double direct = times[before][after];
    if (gap.arrival > gap.leaveBy + duty.slack
        || duty.driving + driveIn + driveOut - direct > duty.longestDriving + duty.slack
        || duty.departures[0] > duty.promptUntil[0]) {
      return false;
    }
    Loads loads = duty.loads;
    gap.spare =
        (loadsBefore ? loads.capacity : loads.after(place))
            - (loadsAfter ? 0 : loads.neededAfter(place));
    double longer =
        way(instance.geography().inbound(), customer, loadsBefore, gap.source, before)
            + way(distances, customer, loadsAfter, gap.source, after)
            - duty.legs[place];
    gap.detour = plan.entryCost(duty.truck) + tariff.perStop(customer) + duty.perDistance * longer;
    if (duty.perHour > 0) {
      double promptNext = hurries ? Double.NEGATIVE_INFINITY : duty.promptFrom[place + 1];
      gap.promptUntil = duty.promptUntil[place] + lead;
      gap.promptFrom = promptNext - trail;
      double waited = Duty.later(0, promptNext - duty.promptUntil[place] - direct);
      gap.detour += duty.perHour * (lead + trail - direct - waited);
    }
    return true;
  }

  /** The leg between a customer and another site, perhaps by way of a source. */
  private static double way(double[][] legs, int customer, boolean loads, int source, int other) {
    return loads ? legs[customer][source] + legs[source][other] : legs[customer][other];
  }

  private double leastExtra(Wanted wanted, Duty duty) {
    double kept = plan.changes.lastTimeToKeep(wanted.customer(), duty.truck, wanted.from());
    return wanted.leastExtra() - (kept < Double.POSITIVE_INFINITY ? plan.changes.price : 0);
  }

  private static boolean isBesideOwn(int customer, Gap gap) {
    return (gap.loading != Gap.Loading.BEFORE && isOwn(customer, gap.duty, gap.place))
        || (gap.loading != Gap.Loading.AFTER && isOwn(customer, gap.duty, gap.place + 1));
  }

  private static boolean isOwn(int customer, Duty duty, int place) {
    return duty.sites[place] == customer && duty.calls.get(place).isFree();
  }
}
