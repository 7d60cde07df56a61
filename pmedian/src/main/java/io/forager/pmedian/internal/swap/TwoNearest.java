package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Instance;
import java.util.function.IntConsumer;

/**
 * Open sites in slots, with each client's nearest and second-nearest. There are at least two, and
 * every client reaches all of them. Not thread-safe.
 */
final class TwoNearest {
  final int[] sites;
  final int[] firstSlot;
  final int[] secondSlot;
  final double[] first;
  final double[] second;
  private final Distances distances;

  /** Room for so many sites, to be filled by {@link #load} or {@link #copyFrom}. */
  TwoNearest(Instance instance, int slots) {
    distances = instance.distances();
    sites = new int[slots];
    firstSlot = new int[instance.clientCount()];
    secondSlot = new int[firstSlot.length];
    first = new double[firstSlot.length];
    second = new double[firstSlot.length];
  }

  void load(int[] start) {
    System.arraycopy(start, 0, sites, 0, sites.length);
    for (int client = 0; client < first.length; client++) {
      rescan(client);
    }
  }

  void copyFrom(TwoNearest other) {
    System.arraycopy(other.sites, 0, sites, 0, sites.length);
    System.arraycopy(other.firstSlot, 0, firstSlot, 0, first.length);
    System.arraycopy(other.secondSlot, 0, secondSlot, 0, first.length);
    System.arraycopy(other.first, 0, first, 0, first.length);
    System.arraycopy(other.second, 0, second, 0, first.length);
  }

  boolean isOpen(int site) {
    for (int open : sites) {
      if (open == site) {
        return true;
      }
    }
    return false;
  }

  /** Puts a site in a slot, and tells of each slot that gains or loses a client. */
  void move(int slot, int site, IntConsumer changed) {
    sites[slot] = site;
    for (int client = 0; client < first.length; client++) {
      double distance = distances.between(client, site);
      int before = firstSlot[client];
      if (distance <= second[client]) {
        insert(client, slot, distance);
      } else if (before == slot || secondSlot[client] == slot) {
        rescan(client);
      }
      if (firstSlot[client] != before) {
        changed.accept(before);
        changed.accept(firstSlot[client]);
      }
    }
  }

  /** The slot is now one of the client's two nearest, whether or not it was before. */
  private void insert(int client, int slot, double distance) {
    if (firstSlot[client] == slot) {
      first[client] = distance;
    } else if (distance < first[client]) {
      second[client] = first[client];
      secondSlot[client] = firstSlot[client];
      first[client] = distance;
      firstSlot[client] = slot;
    } else {
      second[client] = distance;
      secondSlot[client] = slot;
    }
  }

  private void rescan(int client) {
    first[client] = Double.POSITIVE_INFINITY;
    second[client] = Double.POSITIVE_INFINITY;
    firstSlot[client] = -1;
    for (int slot = 0; slot < sites.length; slot++) {
      double distance = distances.between(client, sites[slot]);
      if (distance < second[client]) {
        insert(client, slot, distance);
      }
    }
  }
}
