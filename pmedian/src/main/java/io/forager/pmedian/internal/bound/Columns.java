package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Kernel;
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

  private final Kernel kernel;
  private final Goal goal;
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

  Columns(Kernel kernel, Goal goal, byte[] states, BooleanSupplier timeIsUp) {
    this.goal = goal;
    this.kernel = kernel;
    this.states = states;
    this.timeIsUp = timeIsUp;
    starts = new int[kernel.size() + 2];
    reach = new double[kernel.clients()];
    lengths = new int[kernel.clients()];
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
          multipliers[client] > reach[client] && reach[client] < goal.penalties[client] ? 1 : 0;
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
          goal.countsDistance()
              ? Math.min(HEADROOM * multipliers[client], goal.penalties[client])
              : Double.POSITIVE_INFINITY;
      int length = kernel.firstCosting(client, wanted);
      for (int spare = 0; spare < SPARE_ENTRIES && !endsAt(client, length); spare++) {
        length++;
      }
      lengths[client] = length;
      work += 4L * length;
    }
    return true;
  }

  private boolean endsAt(int client, int place) {
    return kernel.list(client, place + 1).sites()[place] == kernel.nobody();
  }

  private void fill() {
    heldBack = 0;
    stepsHeldBack = 0;
    Arrays.fill(starts, 0);
    for (int client = 0; client < reach.length; client++) {
      int[] sites = kernel.list(client, lengths[client] + 1).sites();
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
      Kernel.Neighbours list = kernel.list(client, lengths[client] + 1);
      double leftOut =
          endsAt(client, lengths[client])
              ? Double.POSITIVE_INFINITY
              : list.costs()[lengths[client]];
      reach[client] = Math.min(leftOut, goal.penalties[client]);
      for (int place = 0; place < lengths[client]; place++) {
        int site = list.sites()[place];
        if (states[site] != SiteChoice.CLOSED) {
          clients[starts[site + 1]] = client;
          costs[starts[site + 1]++] = goal.countsDistance() ? list.costs()[place] : 0;
        }
      }
    }
  }
}
