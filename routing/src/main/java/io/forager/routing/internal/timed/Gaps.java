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

  /** A loading is looked for in up to so many slots before a duty. */
  private static final int MOST_HOSTS = 4;

  private final TimedPlan plan;
  private final TimedInstance instance;
  private final Tariff tariff;
  private final RandomGenerator random;
  private final double[][] distances;
  private final double[][] inbound;

  /** By truck: the sources that it may enter. */
  private final int[][] sources;

  private Gap best;
  private Gap trial;

  /** Counted, not drawn, so that a step makes the same draws when far routes have changed. */
  private long glances;

  // What the present search asks, read once.
  private int customer;
  private double leastLoad;
  private double ampleLoad;
  private double leastExtra;
  private double fixedService;
  private boolean hurries;

  /** A visit in search of a gap. */
  interface Wanted {
    int customer();

    /** The first time at which its service may start. */
    double from();

    /** The last such time. */
    double to();

    /** A gap with less spare load is not rated. */
    double leastLoad();

    /** With this much spare load, a gap gains nothing by a loading. */
    double ampleLoad();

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
    tariff = plan.tariff;
    distances = instance.geography().distances();
    inbound = instance.geography().inbound();
    int[] all = instance.sitesOf(Site.Kind.SOURCE).toArray();
    sources = new int[instance.trucks().size()][];
    Arrays.setAll(
        sources,
        truck -> Arrays.stream(all).filter(site -> instance.site(site).admits(truck)).toArray());
    best = new Gap(plan);
    trial = new Gap(plan);
  }

  /** The sources that a truck may enter. */
  int[] sourcesOf(int truck) {
    return sources[truck];
  }

  /** The best gap, valid until the next search; null if there is none. */
  @Nullable Gap find(Wanted wanted) {
    customer = wanted.customer();
    leastLoad = wanted.leastLoad();
    ampleLoad = wanted.ampleLoad();
    leastExtra = wanted.leastExtra();
    fixedService = instance.tanks().get(customer).fixedService();
    hurries = wanted.hurriesOthers();
    Site site = instance.site(customer);
    double from = wanted.from();
    double to = wanted.to();
    best.rating = Double.POSITIVE_INFINITY;
    int offset = random.nextInt(plan.duties.length);
    for (int turn = offset; turn < offset + plan.duties.length; turn++) {
      Duty duty = plan.duties[turn < plan.duties.length ? turn : turn - plan.duties.length];
      if (suits(duty, site, from, to)) {
        tryDuty(wanted, duty, duty.breaks.worked(from), duty.breaks.worked(to));
      }
    }
    if (best.rating == Double.POSITIVE_INFINITY && plan.links.carriesLoads && !hurries) {
      for (Duty duty : plan.duties) {
        if (suits(duty, site, from, to) && !duty.loads.isFull(0)) {
          tryEarlierLoading(wanted, duty);
        }
      }
    }
    return best.rating < Double.POSITIVE_INFINITY ? best : null;
  }

  /** Puts a call into the gap last found, and says whether it stands beside one of its own site. */
  boolean insert(Call call) {
    boolean repeats = isBesideOwn(call.site(), best);
    List<Call> calls = plan.edit(best.duty);
    calls.add(best.place + 1, call);
    if (best.loading == Gap.Loading.EARLIER) {
      plan.edit(best.host).add(best.host.end(), Call.loading(instance, best.source));
      plan.retime(best.host);
    } else if (best.loading != Gap.Loading.NONE) {
      int place = best.place + (best.loading == Gap.Loading.BEFORE ? 1 : 2);
      calls.add(place, Call.loading(instance, best.source));
    }
    plan.retime(best.duty);
    return repeats;
  }

  private boolean suits(Duty duty, Site site, double from, double to) {
    Shift shift = duty.slot.shift();
    return shift.from() <= to
        && shift.to() >= from
        && !plan.retired[duty.truck]
        && site.admits(duty.truck);
  }

  /** Tries the gaps in which service could start between two times on the duty's working clock. */
  private void tryDuty(Wanted wanted, Duty duty, double from, double to) {
    if (duty.departures[0] > duty.departBy) {
      return;
    }
    double[] in = inbound[customer];
    double[] out = distances[customer];
    double[] departures = hurries ? duty.soonest() : duty.departures;
    double entry = plan.entryCost(duty.truck) + tariff.perStop(customer);
    double extra =
        leastExtra + duty.perHour * fixedService - plan.changes.mostSaved(customer, duty.truck);
    int[] sites = duty.sites;
    double[] legs = duty.legs;
    double[] latest = duty.latest;
    int last = duty.lastPlace;
    for (int place = 0; place < last && departures[place] <= to; place++) {
      if (latest[place + 1] < from) {
        continue;
      }
      // A way through a source is taken to be no shorter; where it is, a gap is only overlooked.
      double longer = in[sites[place]] + out[sites[place + 1]] - legs[place];
      if (entry + duty.perDistance * longer + extra < best.rating
          && hasTime(duty, place, departures[place])) {
        double spare = duty.loads.spare(place);
        if (spare >= leastLoad) {
          trial.at(duty, place, Gap.Loading.NONE, Geography.DEPOT);
          tryGap(wanted, entry, extra);
        }
        if (spare < ampleLoad) {
          tryLoadings(wanted, duty, place, entry, extra);
        }
      }
    }
  }

  /** Whether the two legs fit between a place and the next. Most gaps fail here. */
  private boolean hasTime(Duty duty, int place, double departure) {
    double driveIn = instance.inboundTimes()[customer][duty.sites[place]];
    double driveOut = instance.times()[customer][duty.sites[place + 1]];
    return departure + driveIn <= duty.latest[place + 1] - driveOut + duty.slack;
  }

  private void tryLoadings(Wanted wanted, Duty duty, int place, double entry, double extra) {
    for (int source : sources[duty.truck]) {
      if (!duty.isFilledAt(place + 1)) {
        trial.at(duty, place, Gap.Loading.AFTER, source);
        tryGap(wanted, entry, extra);
      }
      if (!duty.loads.isFull(place)) {
        trial.at(duty, place, Gap.Loading.BEFORE, source);
        tryGap(wanted, entry, extra);
      }
    }
  }

  /** The last resort where no duty has time for both a source and the customer. */
  private void tryEarlierLoading(Wanted wanted, Duty duty) {
    double entry = plan.entryCost(duty.truck) + tariff.perStop(customer);
    Duty host = duty;
    for (int tries = 0; tries < MOST_HOSTS && host.slot.previous() != DutySlot.NONE; tries++) {
      host = plan.duties[host.slot.previous()];
      for (int source : sources[duty.truck]) {
        double fetching = host.costOfLastLoading(source);
        for (int place = 0;
            fetching < best.rating && place < duty.lastPlace && !duty.calls.get(place).isLoading();
            place++) {
          trial.at(duty, place, Gap.Loading.EARLIER, source);
          trial.host = host;
          tryGap(wanted, entry + fetching, Double.NEGATIVE_INFINITY);
        }
      }
      if (host.isOut) {
        return;
      }
    }
  }

  /**
   * Rates the trial gap, and keeps it if it is the best so far.
   *
   * @param entry what the stop costs wherever it lies in the duty
   * @param extra the least that a rating adds to the detour
   */
  private void tryGap(Wanted wanted, double entry, double extra) {
    Gap gap = trial;
    gap.detour = entry + gap.duty.perDistance * lengthening(gap);
    // The driver's time only adds to that, unless the stop fills a wait; such a gap may be missed.
    if (gap.detour + extra >= best.rating || !gap.time(customer, hurries)) {
      return;
    }
    gap.spare = gap.spareLoad();
    if (gap.spare < leastLoad
        || gap.detour + extra >= best.rating
        || (wanted.standsApart() && isBesideOwn(customer, gap))
        || (best.rating < Double.POSITIVE_INFINITY && ++glances % BLINK == 0)) {
      return;
    }
    gap.rating = wanted.rate(gap);
    if (gap.rating < best.rating) {
      trial = best;
      best = gap;
    }
  }

  private double lengthening(Gap gap) {
    return gap.wayIn(inbound, customer)
        + gap.wayOut(distances, customer)
        - gap.duty.legs[gap.place];
  }

  private static boolean isBesideOwn(int site, Gap gap) {
    return (gap.loading != Gap.Loading.BEFORE && isOwn(site, gap.duty, gap.place))
        || (gap.loading != Gap.Loading.AFTER && isOwn(site, gap.duty, gap.place + 1));
  }

  private static boolean isOwn(int site, Duty duty, int place) {
    return duty.sites[place] == site && duty.calls.get(place).isFree();
  }
}
