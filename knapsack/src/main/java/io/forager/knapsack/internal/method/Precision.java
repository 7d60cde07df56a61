package io.forager.knapsack.internal.method;

import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Incumbent;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Limit;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.model.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a method once, or again where numbers had too many digits for 64 bits and that mattered. */
final class Precision {
  private Precision() {}

  /** Runs the method until its result holds for the user's own decimals, or says why it cannot. */
  static void run(Incumbent incumbent, Consumer<Attempt> method) {
    run(incumbent, incumbent.instance(), method);
  }

  private static void run(Incumbent incumbent, Instance instance, Consumer<Attempt> method) {
    Attempt attempt = Attempt.lenient(incumbent, instance);
    method.accept(attempt);
    if (attempt.hasRefused() && !attempt.isProven()) {
      attempt = attempt.strict();
      method.accept(attempt);
      if (!attempt.isProven()) {
        incumbent.search().warn(tooManyDigits("costs"));
      }
    }
    if (attempt.isProven() && !incumbent.isProven()) {
      Optional<Instance> finer = withoutHopelessItems(attempt);
      if (finer.isPresent()) {
        run(incumbent, finer.get(), method);
      } else {
        incumbent.search().warn(tooManyDigits("values"));
      }
    }
  }

  /**
   * The problem without the items that no best set can hold. Their values, however large, then no
   * longer set the digit at which the others are rounded. Empty if there are none.
   */
  private static Optional<Instance> withoutHopelessItems(Attempt proven) {
    long[] profits = proven.profits();
    Presolve presolve = new Presolve(profits, proven.instance().rows());
    // Rounding may have raised each profit by a unit.
    long losses = -profits.length;
    long gains = profits.length;
    for (int item = 0; item < profits.length; item++) {
      losses += presolve.excludes(item) ? 0 : Math.min(0, profits[item]);
      gains += presolve.excludes(item) ? 0 : Math.max(0, profits[item]);
    }
    List<BigDecimal> values = new ArrayList<>(proven.instance().values());
    List<Limit> bans = new ArrayList<>();
    for (int item = 0; item < profits.length; item++) {
      boolean tooGood = profits[item] + losses > proven.bestProfit();
      boolean tooBad = profits[item] + gains < proven.bestProfit();
      if (values.get(item).signum() != 0 && (presolve.excludes(item) || tooGood || tooBad)) {
        values.set(item, BigDecimal.ZERO);
        bans.add(Rule.banning(proven.instance().items(), item));
      }
    }
    return bans.isEmpty()
        ? Optional.empty()
        : Optional.of(proven.instance().with(bans).withValues(values));
  }

  private static String tooManyDigits(String numbers) {
    return "the "
        + numbers
        + " have too many digits for 64 bits, and the best set hangs on the last of them; round the"
        + " "
        + numbers
        + " to get a proof";
  }
}
