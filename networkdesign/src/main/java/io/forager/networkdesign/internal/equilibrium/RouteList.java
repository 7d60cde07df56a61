package io.forager.networkdesign.internal.equilibrium;

/** The routes from one origin, pair by pair, and within a pair in the order of their keys. */
final class RouteList {
  /** By pair: its first route. One more entry closes the last pair. */
  int[] first;

  /** By route: its last step in the origin's {@link RouteTree}. */
  int[] ends = new int[0];

  /** By route: the sum of its links' keys, so that shared links cancel in a difference. */
  long[] keys = new long[0];

  double[] flows = new double[0];
  int size;

  RouteList(int pairs) {
    first = new int[pairs + 1];
  }

  void clear(int pairs, int room) {
    size = 0;
    if (first.length <= pairs) {
      first = new int[pairs + 1];
    }
    if (ends.length < room) {
      int length = room + room / 4;
      ends = new int[length];
      keys = new long[length];
      flows = new double[length];
    }
  }

  /** Adds a route to the last pair so far. */
  void add(int pair, int end, long key, double flow) {
    int place = size++;
    for (; place > first[pair] && keys[place - 1] > key; place--) {
      ends[place] = ends[place - 1];
      keys[place] = keys[place - 1];
      flows[place] = flows[place - 1];
    }
    ends[place] = end;
    keys[place] = key;
    flows[place] = flow;
    first[pair + 1] = size;
  }

  void copyFrom(RouteList other, int pairs) {
    clear(pairs, other.size);
    size = other.size;
    System.arraycopy(other.first, 0, first, 0, pairs + 1);
    System.arraycopy(other.ends, 0, ends, 0, size);
    System.arraycopy(other.keys, 0, keys, 0, size);
    System.arraycopy(other.flows, 0, flows, 0, size);
  }
}
