package io.forager.knapsack.internal.whatif;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
import io.forager.knapsack.internal.method.Methods;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Instance;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Solves variants of a problem with the default solver, all within one time limit. */
public final class Variants {
  private final SolveOptions options;
  private final long startNanos = System.nanoTime();
  private boolean allProven = true;

  /** The clock starts now; the other limits hold for each solve. */
  public Variants(SolveOptions options) {
    this.options = options;
  }

  /** Whether every solve so far ended in a proof. */
  boolean allProven() {
    return allProven;
  }

  /** Whether the time is spent, or the caller cancelled. */
  boolean isOver() {
    return options.isCancelled()
        || Thread.currentThread().isInterrupted()
        || timeLeft().filter(Duration::isNegative).isPresent();
  }

  /** Solves one variant, of so many that are still to share the time. */
  public Result<boolean[]> solve(Instance instance, int sharers) {
    Result<boolean[]> result =
        solve(
            instance, sharers, attempt -> Methods.standard(attempt, Methods.usualMemory(), false));
    allProven &= result.stopReason() == StopReason.PROVEN;
    return result;
  }

  /** The same by another method. */
  Result<boolean[]> solve(Instance instance, int sharers, Consumer<Attempt> method) {
    SolveOptions.Builder own =
        SolveOptions.builder().seed(options.seed()).cancelWhen(options::isCancelled);
    options.evaluationLimit().ifPresent(own::evaluationLimit);
    options.stagnation().ifPresent(own::stagnation);
    timeLeft()
        .ifPresent(left -> own.timeLimit(Duration.ofNanos(Math.max(1, left.toNanos() / sharers))));
    return Methods.solve(instance, own.build(), method);
  }

  private Optional<Duration> timeLeft() {
    return options.timeLimit().map(limit -> limit.minusNanos(System.nanoTime() - startNanos));
  }
}
