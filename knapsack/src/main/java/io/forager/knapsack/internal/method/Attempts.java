package io.forager.knapsack.internal.method;

import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Findings;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Limit;
import io.forager.knapsack.internal.model.Presolve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a method once, or again where numbers had too many digits for 64 bits and that mattered. */
public final class Attempts {
  private Attempts() {}

  /** Runs the method until its result holds for the user's own decimals, or says why it cannot. */
  public static void run(Findings findings, Consumer<Board> method) {
    run(findings, findings.instance(), method);
  }

  private static void run(Findings findings, Instance instance, Consumer<Board> method) {
    Board board = Board.lenient(findings, instance);
    method.accept(board);
    if (board.hasRefused() && !board.isProven()) {
      board = board.strict();
      method.accept(board);
      if (!board.isProven()) {
        findings.search().warn(tooManyDigits("costs"));
      }
    }
    if (board.isProven() && !findings.isProven()) {
      Optional<Instance> finer = withoutHopelessItems(board);
      if (finer.isPresent()) {
        run(findings, finer.get(), method);
      } else {
        findings.search().warn(tooManyDigits("values"));
      }
    }
  }

  /**
   * The problem without the items that no best set can hold. Their values, however large, then no
   * longer set the digit at which the others are rounded. Empty if there are none.
   */
  private static Optional<Instance> withoutHopelessItems(Board proven) {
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
        bans.add(Limit.forcing(item, false));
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
