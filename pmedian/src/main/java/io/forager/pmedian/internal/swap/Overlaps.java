package io.forager.pmedian.internal.swap;

import java.util.Arrays;

/**
 * For each site, the few open sites whose clients have it within reach, and what it would give back
 * of their loss: the sparse "extra" table of Resende and Werneck (2007).
 */
final class Overlaps {
  private static final int FIRST_ROOM = 6;

  private final int[] counts;
  private final int[][] owners;
  private final int[][] clients;
  private final double[][] refunds;

  /** The refunds of shortfall; no rows where a client always has a second site. */
  private final long[][] stakes;

  Overlaps(int sites, boolean withStakes) {
    stakes = new long[withStakes ? sites : 0][FIRST_ROOM];
    counts = new int[sites];
    owners = new int[sites][FIRST_ROOM];
    clients = new int[sites][FIRST_ROOM];
    refunds = new double[sites][FIRST_ROOM];
  }

  void clear() {
    Arrays.fill(counts, 0);
    for (long[] row : stakes) {
      Arrays.fill(row, 0);
    }
  }

  int count(int site) {
    return counts[site];
  }

  int owner(int site, int entry) {
    return owners[site][entry];
  }

  double refund(int site, int entry) {
    return refunds[site][entry];
  }

  long stake(int site, int entry) {
    return stakes.length == 0 ? 0 : stakes[site][entry];
  }

  /** Changes the refund of shortfall in an entry that exists. */
  void addStake(int site, int owner, long stake) {
    stakes[site][find(site, owner)] += stake;
  }

  void add(int site, int owner, double refund) {
    int entry = find(site, owner);
    if (entry == counts[site]) {
      append(site, owner);
    }
    clients[site][entry]++;
    refunds[site][entry] += refund;
  }

  void remove(int site, int owner, double refund) {
    int entry = find(site, owner);
    refunds[site][entry] -= refund;
    if (--clients[site][entry] == 0) {
      int last = --counts[site];
      owners[site][entry] = owners[site][last];
      clients[site][entry] = clients[site][last];
      refunds[site][entry] = refunds[site][last];
      if (stakes.length > 0) {
        stakes[site][entry] = stakes[site][last];
        stakes[site][last] = 0;
      }
    }
  }

  private int find(int site, int owner) {
    int[] known = owners[site];
    int count = counts[site];
    int entry = 0;
    while (entry < count && known[entry] != owner) {
      entry++;
    }
    return entry;
  }

  private void append(int site, int owner) {
    int entry = counts[site]++;
    if (entry == owners[site].length) {
      owners[site] = Arrays.copyOf(owners[site], 2 * entry);
      clients[site] = Arrays.copyOf(clients[site], 2 * entry);
      refunds[site] = Arrays.copyOf(refunds[site], 2 * entry);
      if (stakes.length > 0) {
        stakes[site] = Arrays.copyOf(stakes[site], 2 * entry);
      }
    }
    owners[site][entry] = owner;
    clients[site][entry] = 0;
    refunds[site][entry] = 0;
  }
}
