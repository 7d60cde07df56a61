package io.forager.knapsack.internal.method;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Presolve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A first set under ceilings and groups. It reads the rows sparsely, however many there are. */
final class Greedy {
  private record Use(int row, long weight) {}

  private Greedy() {}

  /** The forced items, and then others by profit per share of the budgets, while they fit. */
  static boolean[] fill(long[] profits, Presolve presolve) {
    List<Inequality> rows = presolve.bindingRows();
    long[] room = rows.stream().mapToLong(Inequality::capacity).toArray();
    List<List<Use>> uses =
        Stream.<List<Use>>generate(ArrayList::new).limit(profits.length).toList();
    for (int row = 0; row < room.length; row++) {
      int[] items = rows.get(row).items();
      for (int at = 0; at < items.length; at++) {
        uses.get(items[at]).add(new Use(row, rows.get(row).weights()[at]));
      }
    }
    boolean[] chosen = presolve.forced();
    int[] order =
        IntStream.range(0, profits.length)
            .filter(item -> profits[item] > 0 && !chosen[item] && !presolve.excludes(item))
            .toArray();
    double[] keys = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      for (Use use : uses.get(order[at])) {
        keys[at] += use.weight() / (room[use.row()] + 1.0) / profits[order[at]];
      }
    }
    KeyedSort.sort(keys, order, 0, order.length);
    for (int item : order) {
      if (uses.get(item).stream().allMatch(use -> use.weight() <= room[use.row()])) {
        chosen[item] = true;
        uses.get(item).forEach(use -> room[use.row()] -= use.weight());
      }
    }
    return chosen;
  }
}
