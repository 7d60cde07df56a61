package io.forager.routing.internal.search;

import io.forager.core.internal.random.Draws;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.routing.internal.model.Geography;
import java.util.random.RandomGenerator;

/** The customers that one step takes out and puts back. Reusable; not thread-safe. */
public final class CustomerSet {
  /** One neighbour in this many is skipped, so that selections around a customer differ. */
  private static final int SKIPPED = 8;

  private final int[] members;
  private final boolean[] chosen;
  private final double[] keys;
  private int size;

  /** An empty selection among so many sites. */
  public CustomerSet(int sites) {
    members = new int[sites];
    chosen = new boolean[sites];
    keys = new double[sites];
  }

  /** Empties it. */
  public void clear() {
    while (size > 0) {
      chosen[members[--size]] = false;
    }
  }

  /** Adds a site, unless it is the depot or already there. */
  public void add(int site) {
    if (site != Geography.DEPOT && !chosen[site]) {
      chosen[site] = true;
      members[size++] = site;
    }
  }

  /** Adds every customer. */
  public void addAll() {
    for (int site = 1; site < chosen.length; site++) {
      add(site);
    }
  }

  /** Adds a customer and most of its nearest neighbours, up to a total. */
  public void addAround(int customer, Neighbours neighbours, int total, RandomGenerator random) {
    add(customer);
    int[] near = neighbours.of(customer);
    for (int rank = 0; rank < near.length && size < total; rank++) {
      if (random.nextInt(SKIPPED) > 0) {
        add(near[rank]);
      }
    }
  }

  /** Whether a site is selected. */
  public boolean has(int site) {
    return chosen[site];
  }

  /** The number selected. */
  public int size() {
    return size;
  }

  /** The member at a place in the order. */
  public int get(int place) {
    return members[place];
  }

  /** Puts the members in random order. */
  public void shuffle(RandomGenerator random) {
    Draws.sample(members, size, size, random);
  }

  /** Orders the members by a key per site, times a sign. */
  public void sort(double[] siteKeys, int sign) {
    for (int place = 0; place < size; place++) {
      keys[place] = sign * siteKeys[members[place]];
    }
    KeyedSort.sort(keys, members, 0, size);
  }
}
