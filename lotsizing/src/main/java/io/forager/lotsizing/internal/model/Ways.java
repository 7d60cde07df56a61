package io.forager.lotsizing.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where one product can get to, by the lanes that are open to it in any period. */
public final class Ways {
  private final BitSet[] reached;

  /** Follows the lanes from every site. */
  public Ways(Instance instance, int product) {
    List<List<Integer>> next =
        Stream.<List<Integer>>generate(ArrayList::new).limit(instance.sites()).toList();
    for (int index = 0; index < instance.lanes().size(); index++) {
      Lane lane = instance.lanes().get(index);
      if (instance.isEverOpen(product, index)) {
        next.get(lane.from()).add(lane.to());
      }
    }
    reached =
        IntStream.range(0, instance.sites())
            .mapToObj(site -> follow(next, site))
            .toArray(BitSet[]::new);
  }

  /** Whether it can get from one site to another, or is there already. */
  public boolean leads(int from, int to) {
    return reached[from].get(to);
  }

  /** The sites that it can get to from one, that one included. */
  public IntStream from(int site) {
    return reached[site].stream();
  }

  /** Whether it can never leave a site. */
  public boolean endsAt(int site) {
    return reached[site].cardinality() == 1;
  }

  private static BitSet follow(List<List<Integer>> next, int start) {
    BitSet seen = new BitSet();
    seen.set(start);
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (int site : next.get(open.pop())) {
        if (!seen.get(site)) {
          seen.set(site);
          open.push(site);
        }
      }
    }
    return seen;
  }
}
