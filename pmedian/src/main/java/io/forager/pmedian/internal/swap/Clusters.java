package io.forager.pmedian.internal.swap;

import java.util.Arrays;

/** The clients of each site, as doubly linked lists on arrays. */
final class Clusters {
  static final int END = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;

  Clusters(int sites, int clients) {
    first = new int[sites];
    next = new int[clients];
    previous = new int[clients];
  }

  void clear() {
    Arrays.fill(first, END);
  }

  int first(int site) {
    return first[site];
  }

  int next(int client) {
    return next[client];
  }

  void add(int site, int client) {
    next[client] = first[site];
    previous[client] = END;
    if (first[site] != END) {
      previous[first[site]] = client;
    }
    first[site] = client;
  }

  void remove(int site, int client) {
    if (previous[client] == END) {
      first[site] = next[client];
    } else {
      next[previous[client]] = next[client];
    }
    if (next[client] != END) {
      previous[next[client]] = previous[client];
    }
  }
}
