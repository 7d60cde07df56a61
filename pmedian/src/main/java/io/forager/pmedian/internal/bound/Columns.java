package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Candidates;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The clients within reach of each site, on flat arrays. Pricing a site then streams through memory
 * without a branch, and a closed site costs nothing.
 */
final class Columns {
  /** Room for a multiplier to grow before the columns must be built again. */
  private static final double HEADROOM = 1.12;

  private static final int SPARE_ENTRIES = 1;
  private static final int MOST_STEPS_HELD_BACK = 25;

  final int[] starts;
  int[] clients = {};
  double[] costs = {};

  private final Candidates candidates;
  private final Claim claim;
  private final byte[] states;
  private final BooleanSupplier timeIsUp;

  /**
   * The cost of each client's first site that is left out, or its penalty; no multiplier may pass
   * it.
   */
  private final double[] reach;

  private final int[] lengths;
  private long heldBack;
  private int stepsHeldBack = MOST_STEPS_HELD_BACK;
  private long work;

  Columns(Candidates candidates, Claim claim, byte[] states, BooleanSupplier timeIsUp) {
    this.claim = claim;
    this.candidates = candidates;
    this.states = states;
    this.timeIsUp = timeIsUp;
    starts = new int[candidates.size() + 2];
    reach = new double[candidates.clients()];
    lengths = new int[candidates.clients()];
  }

  /** List entries visited in building. */
  long work() {
    return work;
  }

  /**
   * Keeps the multipliers within reach, widening the columns once that holds them back too often.
   */
  void admit(double[] multipliers) {
    int beyond = 0;
    for (int client = 0; client < reach.length; client++) {
      beyond +=
          multipliers[client] > reach[client] && reach[client] < claim.penalties[client] ? 1 : 0;
    }
    heldBack += beyond;
    if (beyond > 0
        && (++stepsHeldBack > MOST_STEPS_HELD_BACK || heldBack > reach.length)
        && measure(multipliers)) {
      fill();
    }
    for (int client = 0; client < reach.length; client++) {
      double capped = multipliers[client] < reach[client] ? multipliers[client] : reach[client];
      multipliers[client] = capped > 0 ? capped : 0;
    }
  }

  /** Decides how much of each list to take, and says whether time allowed it. */
  private boolean measure(double[] multipliers) {
    for (int client = 0; client < reach.length; client++) {
      if (client % 256 == 0 && timeIsUp.getAsBoolean()) {
        return false;
      }
      double wanted =
          claim.countsDistance()
              ? Math.min(HEADROOM * multipliers[client], claim.penalties[client])
              : Double.POSITIVE_INFINITY;
      int length = candidates.firstCosting(client, wanted);
      for (int spare = 0; spare < SPARE_ENTRIES && !endsAt(client, length); spare++) {
        length++;
      }
      lengths[client] = length;
      work += 4L * length;
    }
    return true;
  }

  private boolean endsAt(int client, int place) {
    return place >= candidates.list(client, place + 1).serving();
  }

  private void fill() {
    heldBack = 0;
    stepsHeldBack = 0;
    Arrays.fill(starts, 0);
    for (int client = 0; client < reach.length; client++) {
      int[] sites = candidates.list(client, lengths[client] + 1).sites();
      for (int place = 0; place < lengths[client]; place++) {
        starts[sites[place] + 2] += states[sites[place]] == SiteChoice.CLOSED ? 0 : 1;
      }
    }
    for (int site = 1; site < starts.length; site++) {
      starts[site] += starts[site - 1];
    }
    int entries = starts[starts.length - 1];
    if (clients.length < entries) {
      clients = new int[entries + entries / 8];
      costs = new double[clients.length];
    }
    for (int client = 0; client < reach.length; client++) {
      Candidates.Neighbours list = candidates.list(client, lengths[client] + 1);
      double leftOut =
          endsAt(client, lengths[client])
              ? Double.POSITIVE_INFINITY
              : list.costs()[lengths[client]];
      reach[client] = Math.min(leftOut, claim.penalties[client]);
      for (int place = 0; place < lengths[client]; place++) {
        int site = list.sites()[place];
        if (states[site] != SiteChoice.CLOSED) {
          clients[starts[site + 1]] = client;
          costs[starts[site + 1]++] = claim.countsDistance() ? list.costs()[place] : 0;
        }
      }
    }
  }
}
