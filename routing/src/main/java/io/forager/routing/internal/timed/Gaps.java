package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TimedInstance;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Finds the best gap for a visit in any duty: within a trip, or with a new reload beside it. */
final class Gaps {
  /** One gap in this many is overlooked, so that repeated tries differ. */
  private static final int BLINK = 61;

  private final Roster roster;
  private final TimedInstance instance;
  private final RandomGenerator random;
  private final Call reload;
  private final Best best = new Best();

  /** Counted, not drawn, so that a step makes the same draws when far routes have changed. */
  private long glances;

  /**
   * The gaps worth rating: those in which service could start between two times.
   *
   * @param leastExtra the least that a rating adds to its detour
   * @param apart whether to leave out the gaps beside the customer's own stops
   */
  record Wanted(
      int customer,
      double from,
      double to,
      double leastQuantity,
      double leastExtra,
      boolean apart) {}

  /** Rates a gap; lower is better, and infinity rules it out. */
  @FunctionalInterface
  interface Rating {
    double of(double detour, double arrival, double leaveBy, double spare);
  }

  /** The best gap of the last search: when the truck could come and must go, and with how much. */
  static final class Best {
    double rating;
    double arrival;
    double leaveBy;
    double spare;
    private int duty;
    private int place;
    private Reload reload = Reload.NONE;
  }

  private enum Reload {
    NONE,
    BEFORE,
    AFTER
  }

  Gaps(Roster roster, RandomGenerator random) {
    this.roster = roster;
    this.random = random;
    instance = roster.instance;
    reload = Call.reload(instance.rules().reloadTime());
  }

  /** The best gap, valid until the next search; null if there is none. */
  @Nullable Best find(Wanted wanted, Rating rating) {
    int site = wanted.customer();
    double from = wanted.from();
    double to = wanted.to();
    best.rating = Double.POSITIVE_INFINITY;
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
            entry + in[duty.sites[place]] + out[duty.sites[place + 1]] - duty.legs[place];
        if (least + wanted.leastExtra() < best.rating && duty.latest[place + 1] >= from) {
          tryGap(wanted, rating, duty, place, entry);
        }
      }
    }
    return best.rating < Double.POSITIVE_INFINITY ? best : null;
  }

  /** Puts a call into the gap last found, and says whether it stands beside one of its own site. */
  boolean insert(Call call) {
    Duty duty = roster.duties[best.duty];
    boolean repeats = isBesideOwn(call.site(), duty, best.place, best.reload);
    List<Call> calls = roster.edit(duty);
    calls.add(best.place + 1, call);
    if (best.reload != Reload.NONE) {
      calls.add(best.place + (best.reload == Reload.BEFORE ? 1 : 2), reload);
    }
    roster.retime(duty);
    return repeats;
  }

  private void tryGap(Wanted wanted, Rating rating, Duty duty, int place, double entry) {
    int customer = wanted.customer();
    int before = duty.sites[place];
    int after = duty.sites[place + 1];
    double[][] times = instance.times();
    double arrival = duty.departures[place] + instance.inboundTimes()[customer][before];
    double leaveBy = duty.latest[place + 1] - times[customer][after];
    if (arrival > leaveBy) {
      return;
    }
    double[][] distances = instance.network().distances();
    double[] in = instance.network().inbound()[customer];
    double[] out = distances[customer];
    double base = entry - duty.legs[place];
    if (allows(wanted, duty, place, Reload.NONE)) {
      double detour = base + in[before] + out[after];
      double spare = duty.loads[place] - duty.ahead[place + 1];
      if (beatsBest(wanted, rating, detour, arrival, leaveBy, spare)) {
        remember(duty, place, Reload.NONE);
      }
    }
    if (after != Network.DEPOT && allows(wanted, duty, place, Reload.AFTER)) {
      double detour = base + in[before] + out[Network.DEPOT] + distances[Network.DEPOT][after];
      double home = times[customer][Network.DEPOT] + reload.service() + times[Network.DEPOT][after];
      if (beatsBest(
          wanted, rating, detour, arrival, duty.latest[place + 1] - home, duty.loads[place])) {
        remember(duty, place, Reload.AFTER);
      }
    }
    if (duty.loads[place] < duty.capacity && allows(wanted, duty, place, Reload.BEFORE)) {
      double detour =
          base
              + instance.network().inbound()[Network.DEPOT][before]
              + in[Network.DEPOT]
              + out[after];
      double fetch =
          instance.inboundTimes()[Network.DEPOT][before]
              + reload.service()
              + times[Network.DEPOT][customer];
      double spare = duty.capacity - duty.ahead[place + 1];
      if (beatsBest(wanted, rating, detour, duty.departures[place] + fetch, leaveBy, spare)) {
        remember(duty, place, Reload.BEFORE);
      }
    }
  }

  /** Rates a gap, and takes over its figures if it is the best so far. */
  private boolean beatsBest(
      Wanted wanted, Rating rating, double detour, double arrival, double leaveBy, double spare) {
    if (spare < wanted.leastQuantity()
        || arrival > leaveBy
        || detour + wanted.leastExtra() >= best.rating
        || (best.rating < Double.POSITIVE_INFINITY && ++glances % BLINK == 0)) {
      return false;
    }
    double rated = rating.of(detour, arrival, leaveBy, spare);
    if (rated >= best.rating) {
      return false;
    }
    best.rating = rated;
    best.arrival = arrival;
    best.leaveBy = leaveBy;
    best.spare = spare;
    return true;
  }

  private void remember(Duty duty, int place, Reload with) {
    best.duty = duty.index;
    best.place = place;
    best.reload = with;
  }

  private static boolean allows(Wanted wanted, Duty duty, int place, Reload with) {
    return !wanted.apart() || !isBesideOwn(wanted.customer(), duty, place, with);
  }

  private static boolean isBesideOwn(int customer, Duty duty, int place, Reload with) {
    return (with != Reload.BEFORE
            && duty.sites[place] == customer
            && !duty.calls.get(place).isGiven())
        || (with != Reload.AFTER
            && duty.sites[place + 1] == customer
            && !duty.calls.get(place + 1).isGiven());
  }
}
