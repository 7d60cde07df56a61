package io.forager.pmedian.internal.standard;

import io.forager.pmedian.internal.model.Candidates;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The best covers that annealing has found afresh. A search among just their sites recombines them,
 * as merging tours does for the travelling salesman. Safe to add to from any thread.
 */
final class Archive {
  private static final int KEPT = 16;

  /** The order is total, so what is kept does not depend on the order of arrival. */
  private final SortedSet<Entry> entries =
      new TreeSet<>(
          Comparator.comparingLong(Entry::shortfall).thenComparing(Entry::sites, Arrays::compare));

  private record Entry(long shortfall, int[] sites) {}

  /** Offers a set of these candidates. */
  void add(Candidates candidates, int[] sites) {
    Entry entry =
        new Entry(
            candidates.score(sites).shortfall(),
            Arrays.stream(candidates.original(sites)).sorted().toArray());
    synchronized (entries) {
      entries.add(entry);
      if (entries.size() > KEPT) {
        entries.remove(entries.last());
      }
    }
  }

  /** These sites, and those of all covers kept. */
  int[] sitesWith(int[] others) {
    synchronized (entries) {
      return entries.stream().map(Entry::sites).reduce(others, Pools::union);
    }
  }
}
