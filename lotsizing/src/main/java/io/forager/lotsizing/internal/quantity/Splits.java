package io.forager.lotsizing.internal.quantity;

import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;

/**
 * The basis. Each demand has a key source; a split sends part of it to another, and so ties two
 * resources together. A group of tied resources has at most one root (a resource with time to
 * spare, or in overtime) or one cycle; with neither, its prices can move together.
 */
final class Splits {
  static final byte TIGHT = 0;
  static final byte SPARE = 1;
  static final byte OVERTIME = 2;
  static final int END = -1;

  final byte[] roots;
  final int[] items;
  final int[] sources;
  final double[] flows;

  /**
   * After {@link #solve}, the time that each root, or one resource of a rootless group, has left.
   */
  final double[] residuals;

  /** Each split has two ends, 2 s at its own source and 2 s + 1 at the key. */
  final int[] endResources;

  final double[] endAmounts;
  final int[] firstEnd;
  final int[] nextEnd;
  int count;

  private final int[] degrees;

  /** The exclusive or of a resource's unsolved ends, which is the end itself when one is left. */
  private final int[] endSum;

  private final double[] slopes;
  private final int[] cycle;

  Splits(int resources) {
    roots = new byte[resources];
    items = new int[resources + 1];
    sources = new int[items.length];
    flows = new double[items.length];
    slopes = new double[items.length];
    cycle = new int[items.length];
    residuals = new double[resources];
    endResources = new int[2 * items.length];
    endAmounts = new double[endResources.length];
    nextEnd = new int[endResources.length];
    firstEnd = new int[resources];
    degrees = new int[resources];
    endSum = new int[resources];
  }

  void copyFrom(Splits other) {
    count = other.count;
    System.arraycopy(other.roots, 0, roots, 0, roots.length);
    System.arraycopy(other.items, 0, items, 0, count);
    System.arraycopy(other.sources, 0, sources, 0, count);
  }

  void add(int item, int source) {
    items[count] = item;
    sources[count++] = source;
  }

  void remove(int split) {
    count--;
    items[split] = items[count];
    sources[split] = sources[count];
  }

  /** Works out the flows that leave no tight resource with time over or lacking. */
  void solve(double[] timeLeft, Source[] all, int[] keys) {
    System.arraycopy(timeLeft, 0, residuals, 0, residuals.length);
    Arrays.fill(firstEnd, END);
    Arrays.fill(degrees, 0);
    Arrays.fill(endSum, 0);
    for (int split = 0; split < count; split++) {
      Source.Use own = all[sources[split]].unit();
      Source.Use key = all[keys[items[split]]].unit();
      attach(2 * split, own.resource(), own.amount());
      attach(2 * split + 1, key.resource(), -key.amount());
    }
    for (int end = 0; end < 2 * count; end++) {
      peel(endResources[end]);
    }
    for (int end = 0; end < 2 * count; end++) {
      if (degrees[endResources[end]] == 2 && roots[endResources[end]] == TIGHT) {
        solveCycle(endResources[end]);
      }
    }
  }

  private void attach(int end, int resource, double amount) {
    endResources[end] = resource;
    endAmounts[end] = amount;
    nextEnd[end] = firstEnd[resource];
    firstEnd[resource] = end;
    degrees[resource]++;
    endSum[resource] ^= end;
    flows[end / 2] = Double.NaN;
  }

  /** A tight resource with one unsolved split fixes its flow, which may free the next. */
  private void peel(int start) {
    int resource = start;
    while (degrees[resource] == 1 && roots[resource] == TIGHT) {
      int end = endSum[resource];
      flows[end / 2] = residuals[resource] / endAmounts[end];
      residuals[resource] = 0;
      degrees[resource] = 0;
      resource = endResources[end ^ 1];
      residuals[resource] -= endAmounts[end ^ 1] * flows[end / 2];
      degrees[resource]--;
      endSum[resource] ^= end ^ 1;
    }
  }

  /** Walks round with the first flow unknown, and then finds the value that closes the cycle. */
  private void solveCycle(int start) {
    int first = firstEnd[start];
    while (!Double.isNaN(flows[first / 2])) {
      first = nextEnd[first];
    }
    int length = 0;
    int end = first;
    flows[end / 2] = 0;
    slopes[end / 2] = 1;
    cycle[length++] = end / 2;
    for (int resource = endResources[end ^ 1];
        resource != start;
        resource = endResources[end ^ 1]) {
      int next = endSum[resource] ^ end ^ 1;
      flows[next / 2] =
          (residuals[resource] - endAmounts[end ^ 1] * flows[end / 2]) / endAmounts[next];
      slopes[next / 2] = -endAmounts[end ^ 1] * slopes[end / 2] / endAmounts[next];
      residuals[resource] = 0;
      degrees[resource] = 0;
      end = next;
      cycle[length++] = end / 2;
    }
    double unknown =
        (residuals[start] - endAmounts[end ^ 1] * flows[end / 2])
            / (endAmounts[first] + endAmounts[end ^ 1] * slopes[end / 2]);
    residuals[start] = 0;
    degrees[start] = 0;
    for (int step = 0; step < length; step++) {
      flows[cycle[step]] += slopes[cycle[step]] * unknown;
    }
  }
}
