package io.forager.knapsack.internal.method;

import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Instance;
import java.util.stream.IntStream;

/** Brings projects forward where that loses nothing. Without discounting, many plans tie. */
final class EarlyStarts {
  private EarlyStarts() {}

  /** Offers the best set with each project at the earliest start that is as good and as cheap. */
  static void settle(Attempt attempt, boolean[] best) {
    Instance instance = attempt.instance();
    Ledger ledger = new Ledger(instance.size(), attempt.rows());
    IntStream.range(0, best.length).filter(item -> best[item]).forEach(ledger::turn);
    ledger.commit();
    boolean moved = true;
    while (moved && !attempt.search().timeIsUp()) {
      moved = false;
      for (int item = 0; item < best.length; item++) {
        moved |= ledger.chosen()[item] && advance(instance, ledger, item);
      }
    }
    attempt.offer(ledger.chosen());
  }

  private static boolean advance(Instance instance, Ledger ledger, int item) {
    for (int sooner = instance.items().of(instance.items().projectOf(item))[0];
        sooner < item;
        sooner++) {
      if (instance.values().get(sooner).compareTo(instance.values().get(item)) >= 0
          && instance.costs().get(sooner).compareTo(instance.costs().get(item)) <= 0) {
        ledger.turn(item);
        ledger.turn(sooner);
        if (ledger.commitUnlessWorse()) {
          return true;
        }
      }
    }
    return false;
  }
}
